import { ClauseBuilder, literalIn, type Model } from '../cnf/clauses.js';
import { Interrupted, type Budget } from './budget.js';
import { solveChecked } from './check.js';
import type { Solver, Task } from './solver.js';

/** Lists models with any solver, by excluding each one found and solving again. */
export async function* listByBlocking(solver: Solver, task: Task, budget: Budget): AsyncGenerator<Model> {
  const { projection, variableCount } = task.logic;
  const shown = projection ?? Array.from({ length: variableCount }, (_, i) => i + 1);
  const extra = new ClauseBuilder();
  extra.addAll(task.extra);
  for (let found = 0; found < 2 ** shown.length; found++) {
    const outcome = await solveChecked(solver, { ...task, extra: extra.build() }, budget);
    if (outcome.status === 'unsat') return;
    if (outcome.status === 'unknown') throw new Interrupted(outcome.reason);
    yield outcome.model;
    budget.check();
    extra.add(shown.map((variable) => -literalIn(outcome.model, variable)));
  }
}
