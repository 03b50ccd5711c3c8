/** A slice is checked in both directions before it is given out. Nothing here relies on how its rules were found. */
import { clauseAt, clauseCount, type Cnf } from '../../cnf/clauses.js';
import type { Logic } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import { clausesMissingFrom, encodePair } from '../comparing/pair.js';
import type { Session } from '../session.js';
import { filledOracle } from '../shared-solver.js';
import type { Elimination } from './elimination.js';
import { SubsumingSet } from './subsuming-set.js';

export function implies({ engine, budget }: Session, first: Logic, second: Logic): boolean {
  const pair = encodePair({ first, second });
  using oracle = filledOracle(engine, pair.variableCount, budget, (fresh) => {
    fresh.addAll(pair.definitions);
    fresh.addAll(pair.first);
  });
  return clausesMissingFrom(pair.first, pair.second).every(
    (clause) => !oracle.solve(Array.from(clause, (literal) => -literal)),
  );
}

/**
 * Whether each model of the remainder becomes one of the CNF by new values for the eliminated variables. The steps are
 * undone from the last. If no later clause has the variable, and all its resolvents hold, one of its values satisfies
 * all its clauses.
 */
export function isCompletable(
  cnf: Cnf,
  { steps, remainder }: Elimination,
  kept: ReadonlySet<number>,
  budget: Budget,
): boolean {
  const holding = new SubsumingSet(cnf.variableCount, budget);
  const settled = new Set(kept);
  const restore = (clauses: readonly Clause[]): void => {
    for (const clause of clauses) {
      holding.add(clause);
      for (const literal of clause) settled.add(Math.abs(literal));
    }
  };
  const holds = (clause: Clause): boolean => {
    budget.tick();
    const literals = new Set(clause);
    return clause.some((literal) => literals.has(-literal)) || holding.subsumes([...literals]);
  };
  restore(remainder);
  for (const { variable, clauses } of steps.toReversed()) {
    const [positive, negative] = [variable, -variable].map((literal) =>
      clauses
        .filter((clause) => clause.includes(literal))
        .map((clause) => clause.filter((other) => other !== literal)),
    );
    if (settled.has(variable) || positive.length + negative.length !== clauses.length) return false;
    if (!positive.every((one) => negative.every((other) => holds([...one, ...other])))) return false;
    restore(clauses);
  }
  for (let index = 0; index < clauseCount(cnf.clauses); index++)
    if (!holds(Array.from(clauseAt(cnf.clauses, index)))) return false;
  return true;
}
