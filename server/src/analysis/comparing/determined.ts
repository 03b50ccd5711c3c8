/**
 * Whether the chosen variables determine the others, by Padoa's method: they do unless two copies of the problem can
 * agree on them and differ elsewhere. A defined variable differs only if an input does, so only the free ones are asked.
 */
import type { Model } from '../../cnf/clauses.js';
import { compactCnf } from '../../formula/compact.js';
import { modelTest, type Logic } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { findDefinitions } from './definitions.js';
import { Miter, MiterSolver } from './miter.js';

export interface DeterminedQuestion {
  readonly logic: Logic;
  readonly chosen: readonly number[];
}

/** Two models that agree on the chosen variables, or none if there are no such two. */
export function findTwoCompletions(
  engine: CadicalEngine,
  { logic, chosen }: DeterminedQuestion,
  budget: Budget,
): Model[] {
  const definitions = findDefinitions(compactCnf(logic), chosen, 'every', budget);
  if (definitions.free.length === 0) return [];
  const miter = new Miter(logic.variableCount);
  using oracle = engine.oracle(logic.variableCount, budget);
  const solver = new MiterSolver(miter, oracle, logic.variableCount);
  const copies = [miter.add(definitions, budget), miter.add(definitions, budget)];
  for (const { constraints } of copies) solver.requireAll(constraints);
  const [one, other] = copies.map(({ wires }) => wires);
  solver.require(definitions.free.map((variable) => miter.gates.xor(one[variable], other[variable])));
  if (!oracle.solve()) return [];
  const models = [one, other].map((wires) =>
    Uint8Array.from(wires.subarray(0, logic.variableCount + 1), (wire) => Number(solver.holds(wire))),
  );
  const differ = models[0].some((value, variable) => value !== models[1][variable]);
  if (differ && models.every(modelTest(logic))) return models;
  throw new Error('The solver gave two completions that are not two models.');
}
