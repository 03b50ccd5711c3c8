/** What the questions share: their limits, and results that come in parts. */
import { Interrupted, type Reason } from '../solvers/budget.js';

export type { Handle } from '../jobs/handle.js';
export { deadlineOf, type Limits, secondsUntil } from '../jobs/limits.js';

/** How a search for something that comes in parts has ended, if it has. */
export interface Ending {
  readonly isFinal: boolean;
  /** Why it was cut short, if it was. */
  readonly reason?: Reason;
}

/** Yields all that is known each time that a job has found more. The last is final. */
export async function* accumulated<Part, Known>(
  job: AsyncIterable<Part> | Iterable<Part>,
  known: Known,
  add: (known: Known, part: Part) => Known,
): AsyncGenerator<Known & Ending> {
  try {
    for await (const part of job) yield { ...(known = add(known, part)), isFinal: false };
    yield { ...known, isFinal: true };
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    yield { ...known, isFinal: true, reason: error.reason };
  }
}

/** The same for parts that are fields of the whole. */
export function merged<Part extends object>(
  job: AsyncIterable<Part>,
): AsyncGenerator<Partial<Part> & Ending> {
  return accumulated<Part, Partial<Part>>(job, {}, (known, part) => ({ ...known, ...part }));
}

/** Waits for the final result, and ignores the partial ones. */
export async function final<Known extends Ending>(parts: AsyncIterable<Known>): Promise<Known> {
  for await (const known of parts) if (known.isFinal) return known;
  throw new Error('A question has no final result');
}
