import { listModels } from '../analysis/listing/models.js';
import type { Session } from '../analysis/session.js';
import type { Model } from '../cnf/clauses.js';
import { Budget, reasonIfInterrupted } from '../solvers/budget.js';
import type { SolveEvent, SolveInput } from './solving.js';

const BATCH_BYTES = 1 << 16;
/** A model waits for others no longer than this, plus the time that the next one takes to find. */
const BATCH_MILLISECONDS = 50;
/** After the last model that was asked for, how long to look for another, so as to tell whether there are more. */
const LOOK_AHEAD_MILLISECONDS = 100;

/** Lists models in batches, because a message for each would cost more than finding it. */
export function* listInBatches(
  session: Session,
  { skip, limit }: NonNullable<SolveInput['listing']>,
  { models = listModels(session), check }: { models?: Iterator<Model>; check?: (model: Model) => void } = {},
): Generator<SolveEvent> {
  const width = session.logic.variableCount + 1;
  const batch = new Uint8Array(width * Math.ceil(BATCH_BYTES / width));
  let filled = 0;
  let due = 0;
  function* flush(): Generator<SolveEvent> {
    if (filled > 0) yield { type: 'models', values: batch.slice(0, filled) };
    filled = 0;
    due = Date.now() + BATCH_MILLISECONDS;
  }

  let isExhausted = false;
  try {
    for (let found = 0; found < skip + limit; found++) {
      const next = models.next();
      if (next.done) {
        isExhausted = true;
        break;
      }
      if (found < skip) continue;
      check?.(next.value);
      batch.set(next.value, filled);
      if ((filled += width) === batch.length || Date.now() >= due) yield* flush();
    }
  } finally {
    yield* flush();
  }
  session.budget = new Budget(Date.now() + LOOK_AHEAD_MILLISECONDS);
  reasonIfInterrupted(() => (isExhausted ||= models.next().done === true));
  if (isExhausted) yield { type: 'exhausted' };
}
