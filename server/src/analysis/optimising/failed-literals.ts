/** Finds soft literals that are false in every model. Each is a unit core, and a CaDiCaL call for each is quadratic. */
import { holds, type Cnf, type Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import { NearbySolver } from '../../solvers/nearby.js';
import type { MaxSatState } from './maxsat-state.js';

/**
 * The watch visits allowed for each literal in the clauses. This keeps the search linear where one soft literal flips
 * many variables.
 */
const MOST_VISITS = 20;

/** Returns the failed literals that it can find cheaply, which may not be all. `state` must have an incumbent. */
export function findFailedLiterals(
  { softLiterals, incumbent }: MaxSatState,
  cnf: Cnf,
  budget: Budget,
): Set<Literal> {
  const nearby = new NearbySolver(cnf, incumbent, budget);
  const failedLiterals = new Set<Literal>();
  for (const { literal } of softLiterals) {
    if (nearby.visits > MOST_VISITS * cnf.clauses.literals.length) break;
    if (holds(literal, incumbent) || nearby.attempt([literal]) !== false) continue;
    failedLiterals.add(literal);
    nearby.fix(-literal);
  }
  return failedLiterals;
}
