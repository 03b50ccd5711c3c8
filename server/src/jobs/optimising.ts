import { listModels } from '../analysis/listing/models.js';
import { Optimiser, type Advance } from '../analysis/optimising/optimise.js';
import type { Goal } from '../analysis/optimising/race.js';
import { Session } from '../analysis/session.js';
import { clausesFrom, concatClauses, type Model } from '../cnf/clauses.js';
import { encodeCompactAnd, wholeCnf } from '../formula/compact.js';
import { objectiveValues } from '../formula/objectives.js';
import { encodeReaching } from '../formula/wishes.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';
import { listInBatches } from './listing.js';
import { encodedEvent, type SolveEvent, type SolveInput } from './solving.js';

/** Finds a best model and, if a listing is asked for, then all that are as good. */
export function* optimise(
  engine: CadicalEngine,
  input: SolveInput & Goal,
  budget: Budget,
): Generator<SolveEvent, void> {
  const started = performance.now();
  const { logic, assumptions, objectives, listing } = input;
  let best: (Advance & { model: Model }) | undefined;
  {
    using optimiser = new Optimiser(engine, input, budget);
    yield encodedEvent(logic, wholeCnf(optimiser.session.compact), started);
    for (const advance of optimiser.advances()) {
      if (advance.model) best = { ...advance, model: advance.model };
      yield { type: 'advance', ...advance };
    }
  }
  if (!best) yield { type: 'exhausted' };
  if (!best || !listing) return;

  const { values, model } = best;
  const [compact, reaching] = encodeCompactAnd(logic, (gates) => encodeReaching(objectives, values, gates));
  const assertions = concatClauses(compact.assertions, clausesFrom(reaching.map((literal) => [literal])));
  using session = new Session(engine, logic, assumptions, budget, { ...compact, assertions });
  yield* listInBatches(session, listing, {
    models: listModels(session, model),
    check(listed) {
      if (objectiveValues(objectives, listed).some((value, i) => value !== values[i]))
        throw new Error('A listed model is not a best one');
    },
  });
}
