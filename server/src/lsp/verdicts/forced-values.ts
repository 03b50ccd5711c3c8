import { numberOf } from '../../cnf/variables.js';
import type { Literal } from '../../cnf/clauses.js';
import type { Snapshot } from '../documents/snapshot.js';

const NONE: ReadonlyMap<number, Literal> = new Map();

/** The literals known to be forced, by the user's number of their variable. */
export function forcedLiterals(snapshot: Snapshot): ReadonlyMap<number, Literal> {
  const { problem } = snapshot;
  const forced = snapshot.known?.forced;
  if (!problem || !forced) return NONE;
  return snapshot.cached(
    forced,
    () =>
      new Map(forced.literals.map((literal) => [numberOf(problem.variables, Math.abs(literal)), literal])),
  );
}
