/** Questions about a problem that grows, for one solver that keeps what it has learned. */
import type { Increment } from '../analysis/growing-solver.js';
import { DEFAULT_SEED } from '../cnf/random.js';
import { FormulaBuilder } from '../formula/formula-builder.js';
import type { Handle } from '../jobs/handle.js';
import { pool } from '../jobs/pool.js';
import type { GrowingProblem } from '../language/given/growing-problem.js';
import type { Limits } from './asking.js';
import { searchOf, type Search } from './search.js';
import { assume, type Setting } from './subject.js';

/** Whether `solveGrown` can answer. If not, the whole problem is asked. */
export function canKeepSolver({ base, additions }: GrowingProblem): boolean {
  return (
    !base.objectives &&
    !base.variables.numbers &&
    !(base.shown && additions.length > 0) &&
    !additions.some(({ hasObjective }) => hasObjective)
  );
}

/** `handle` is that of the base, and `increments` are those of the additions. */
export function solveGrown(
  growing: GrowingProblem,
  { handle, increments }: { handle: Handle; increments: readonly Increment[] },
  settings: readonly Setting[],
  limits: Limits,
): Search {
  const { problem, assumptions } = assume(growing.vocabulary, settings);
  const { atoms, variableCount } = problem.logic;
  // A condition such as `seats >= 10` may need a variable of its own, for this question only.
  const forAtoms: Increment[] = atoms
    ? [
        {
          logic: { kind: 'formula', formula: new FormulaBuilder().build(), variableCount, coded: [], atoms },
          isTemporary: true,
        },
      ]
    : [];
  const events = pool.run('solveGrown', { logic: handle.logic, assumptions }, limits, {
    handle,
    increments: [...increments, ...forAtoms],
  });
  return searchOf({ problem, assumptions, goal: 'one', solverName: 'cadical', seed: DEFAULT_SEED }, events);
}
