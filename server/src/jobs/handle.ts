import type { Increment, IncrementChange } from '../analysis/growing-solver.js';
import type { Logic } from '../formula/problem.js';

/**
 * Lets workers keep a problem between jobs, so that it is not copied, encoded and loaded for each question. It is only
 * a cache: if a worker ends, by a crash or from idling, the next question sends the problem to another.
 */
export class Handle implements Disposable {
  private static count = 0;
  readonly id = ++Handle.count;
  isOpen = true;

  constructor(
    readonly logic: Logic,
    private readonly onClose: () => void,
  ) {}

  [Symbol.dispose](): void {
    this.isOpen = false;
    this.onClose();
  }
}

/** What a job prefers its worker to hold from earlier jobs. */
export interface Affinity {
  readonly handle: Handle;
  /** The key of the listing that the job continues. */
  readonly listing?: string;
  /** What has been added to the handle's problem. A worker is sent only those that it lacks. */
  readonly increments?: readonly Increment[];
}

export function incrementChange(held: readonly Increment[], wanted: readonly Increment[]): IncrementChange {
  let kept = 0;
  while (kept < held.length && held[kept] === wanted[kept]) kept++;
  return { kept, added: wanted.slice(kept) };
}
