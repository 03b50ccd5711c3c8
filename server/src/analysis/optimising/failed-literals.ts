/** Finds soft literals that are false in every model. Each is a unit core, and a CaDiCaL call for each is quadratic. */
import { holds, type Cnf, type Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import { NearbySolver } from '../../solvers/nearby.js';
import type { Race } from './race.js';

/** For each literal of the clauses. It keeps the search linear where one soft literal flips many variables. */
const MOST_VISITS = 20;

/** It may miss some. The race must have a model. */
export function findFailedLiterals({ softLiterals, best }: Race, cnf: Cnf, budget: Budget): Set<Literal> {
  const nearby = new NearbySolver(cnf, best, budget);
  const failedLiterals = new Set<Literal>();
  for (const { literal } of softLiterals) {
    if (nearby.visits > MOST_VISITS * cnf.clauses.literals.length) break;
    if (holds(literal, best) || nearby.attempt([literal]) !== false) continue;
    failedLiterals.add(literal);
    nearby.fix(-literal);
  }
  return failedLiterals;
}
