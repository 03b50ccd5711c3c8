import { clauseAt, clauseCount, type Model } from '../../cnf/clauses.js';
import { setValues } from '../../cnf/coding.js';
import { valueAt } from '../../cnf/domain.js';
import { modelTest } from '../../formula/problem.js';
import type { Session } from '../session.js';

/** Whether every assignment is a model: no asserted clause can be broken. */
export function isValid(session: Session): boolean {
  const { logic, compact } = session;
  const { definitions, assertions } = compact;
  // Almost every problem fails one of these, and needs no solver.
  const satisfies = modelTest(logic);
  const extreme = (truth: number): Model =>
    setValues(logic, new Uint8Array(logic.variableCount + 1).fill(truth), ({ coding: { domain } }) =>
      valueAt(domain, truth * (domain.size - 1)),
    );
  if (![0, 1].map(extreme).every(satisfies)) return false;
  using oracle = session.newOracle(0, (fresh) => fresh.addAll(definitions));
  for (let i = 0; i < clauseCount(assertions); i++) {
    if (oracle.solve(Array.from(clauseAt(assertions, i), (literal) => -literal))) return false;
  }
  return true;
}
