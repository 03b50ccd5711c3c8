import { cursorOnBest, type Optimum } from '../analysis/listing/best-models.js';
import type { Goal } from '../analysis/optimising/maxsat-state.js';
import { Optimiser } from '../analysis/optimising/optimise.js';
import { wholeCnf } from '../formula/compact.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';
import type { LoadLp } from '../solvers/linear-solver.js';
import { listUpTo } from './listing.js';
import { encodedEvent, type SolveEvent, type SolveInput } from './solving.js';

/** Finds a best model and, if a listing is asked for, then all that are as good. */
export async function* optimise(
  engine: CadicalEngine,
  input: SolveInput & Goal,
  budget: Budget,
  loadLp: LoadLp,
): AsyncGenerator<SolveEvent, void> {
  const started = performance.now();
  const { logic, limit } = input;
  let best: Optimum | undefined;
  {
    using optimiser = new Optimiser(engine, input, budget);
    yield encodedEvent(logic, wholeCnf(optimiser.session.compact), started);
    for await (const advance of optimiser.advances(loadLp)) {
      if (advance.model) best = { values: advance.values, model: advance.model };
      yield { type: 'advance', ...advance };
    }
    if (!best) yield { type: 'exhausted', shortage: optimiser.shortage };
  }
  if (!best || limit === undefined) return;
  using cursor = cursorOnBest(engine, input, best, budget);
  yield* listUpTo(cursor, limit);
}
