import type { Literal } from '../../cnf/clauses.js';
import { numberOf } from '../../cnf/variables.js';
import type { Snapshot } from '../documents/snapshot.js';
import { shownSurvey } from './views.js';

const NONE: ReadonlyMap<number, Literal> = new Map();

/** The literals known to be forced, by the user's number of their variable. */
export function forcedLiterals(snapshot: Snapshot): ReadonlyMap<number, Literal> {
  const { problem } = snapshot;
  const forced = shownSurvey(snapshot.store.known)?.forced;
  if (!problem || !forced) return NONE;
  return snapshot.cached(
    forced,
    () =>
      new Map(forced.literals.map((literal) => [numberOf(problem.variables, Math.abs(literal)), literal])),
  );
}
