/** Finds the wishes that no model grants. Each is a core of its own, and a call to CaDiCaL for each is quadratic. */
import { holds, type Cnf, type Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import { NearbySolver } from '../../solvers/nearby.js';
import type { Race } from './race.js';

/** For each literal of the clauses. It keeps the search linear where granting one wish changes many variables. */
const MOST_VISITS = 20;

/** It may miss some. The race must have a model. */
export function hopelessWishes({ wishes, best }: Race, cnf: Cnf, budget: Budget): Set<Literal> {
  const nearby = new NearbySolver(cnf, best, budget);
  const hopeless = new Set<Literal>();
  for (const { literal } of wishes) {
    if (nearby.visits > MOST_VISITS * cnf.clauses.literals.length) break;
    if (holds(literal, best) || nearby.attempt([literal]) !== false) continue;
    hopeless.add(literal);
    nearby.fix(-literal);
  }
  return hopeless;
}
