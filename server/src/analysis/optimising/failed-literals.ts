/** Finds soft literals that are false in every model. Each is a unit core, and a CaDiCaL call for each is quadratic. */
import { holds, type Cnf, type Literal, type Model } from '../../cnf/clauses.js';
import type { SoftLiteral } from '../../formula/soft-literals.js';
import type { Budget } from '../../solvers/budget.js';
import { NearbySolver } from '../../solvers/nearby.js';

/**
 * The watch visits allowed for each literal in the clauses. This keeps the search linear where one soft literal flips
 * many variables.
 */
const MOST_VISITS = 20;

/** Returns the failed literals that it can find cheaply, which may not be all. `model` has the helpers too. */
export function findFailedLiterals(
  softLiterals: readonly SoftLiteral[],
  model: Model,
  cnf: Cnf,
  budget: Budget,
): Set<Literal> {
  const nearby = new NearbySolver(cnf, model, budget);
  const failedLiterals = new Set<Literal>();
  for (const { literal } of softLiterals) {
    if (nearby.visits > MOST_VISITS * cnf.clauses.literals.length) break;
    if (holds(literal, model) || nearby.attempt([literal]) !== false) continue;
    failedLiterals.add(literal);
    nearby.fix(-literal);
  }
  return failedLiterals;
}
