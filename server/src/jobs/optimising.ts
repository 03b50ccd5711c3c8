import { cursorOnBest, type Optimum } from '../analysis/listing/best-models.js';
import { Optimiser } from '../analysis/optimising/optimise.js';
import type { Goal } from '../analysis/optimising/maxsat-state.js';
import { wholeCnf } from '../formula/compact.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';
import { listUpTo } from './listing.js';
import { encodedEvent, type SolveEvent, type SolveInput } from './solving.js';

/** Finds a best model and, if a listing is asked for, then all that are as good. */
export function* optimise(
  engine: CadicalEngine,
  input: SolveInput & Goal,
  budget: Budget,
): Generator<SolveEvent, void> {
  const started = performance.now();
  const { logic, limit } = input;
  let best: Optimum | undefined;
  {
    using optimiser = new Optimiser(engine, input, budget);
    yield encodedEvent(logic, wholeCnf(optimiser.session.compact), started);
    for (const advance of optimiser.advances()) {
      if (advance.model) best = { values: advance.values, model: advance.model };
      yield { type: 'advance', ...advance };
    }
  }
  if (!best) yield { type: 'exhausted' };
  if (!best || limit === undefined) return;
  using cursor = cursorOnBest(engine, input, best, budget);
  yield* listUpTo(cursor, limit);
}
