import type { Optimum } from '../analysis/listing/best-models.js';
import type { Cursor } from '../analysis/listing/cursor.js';
import type { Objectives } from '../formula/objectives.js';
import { Budget, reasonIfInterrupted } from '../solvers/budget.js';
import type { Question, SolveEvent } from './solving.js';

const BATCH_BYTES = 1 << 16;
/** A batch of models is sent after this long, or as soon after that as the next model is found. */
const BATCH_MILLISECONDS = 50;
/** After the last model that was asked for, how long to look for another, so as to tell whether there are more. */
const LOOK_AHEAD_MILLISECONDS = 100;

export interface PageInput extends Question {
  readonly skip: number;
  readonly limit: number;
  /** Lists only the models that are as good as this one, which must be optimal. It comes first. */
  readonly best?: Optimum & { readonly objectives: Objectives };
}

/** It is the same for the pages of one listing, and for no others. */
export function listingKey({ assumptions, best }: PageInput): string {
  return `${assumptions.join()} ${best?.values.join() ?? ''} ${best?.model.join('') ?? ''}`;
}

export function* listUpTo(cursor: Cursor, limit: number): Generator<SolveEvent> {
  yield* inBatches(cursor, limit);
  yield* lookAhead(cursor);
}

/** The cursor must not be past the page's start. */
export function* listPage(cursor: Cursor, { skip, limit }: PageInput): Generator<SolveEvent> {
  while (cursor.position < skip && cursor.next());
  const started = Date.now();
  yield* inBatches(cursor, limit);
  // Skip the look-ahead if models are slow to find, since one that times out breaks the cursor.
  if (cursor.position < skip + limit || Date.now() - started < LOOK_AHEAD_MILLISECONDS)
    yield* lookAhead(cursor);
}

/** A message for each model would cost more than finding it. */
function* inBatches(cursor: Cursor, limit: number): Generator<SolveEvent> {
  const width = cursor.session.logic.variableCount + 1;
  const batch = new Uint8Array(width * Math.ceil(BATCH_BYTES / width));
  let filled = 0;
  let due = 0;

  function* flush(): Generator<SolveEvent> {
    if (filled > 0) yield { type: 'models', values: batch.slice(0, filled) };
    filled = 0;
    due = Date.now() + BATCH_MILLISECONDS;
  }

  try {
    for (let found = 0; found < limit; found++) {
      const model = cursor.next();
      if (!model) return;
      batch.set(model, filled);
      if ((filled += width) === batch.length || Date.now() >= due) yield* flush();
    }
  } finally {
    yield* flush();
  }
}

function* lookAhead(cursor: Cursor): Generator<SolveEvent> {
  let isAtEnd = false;
  cursor.session.budget = new Budget(Date.now() + LOOK_AHEAD_MILLISECONDS);
  reasonIfInterrupted(() => (isAtEnd = cursor.isAtEnd()));
  if (isAtEnd) yield { type: 'exhausted' };
}
