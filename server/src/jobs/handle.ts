import type { Logic } from '../formula/problem.js';

/**
 * Lets a problem stay with the workers that answer questions about it, so that it is not copied, encoded and loaded
 * for each. It is only ever a shortcut: a worker that has ended, by a crash or from idling, takes its copy along, and
 * the next question brings the problem to another.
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

/** What a job would like its worker to have from the jobs before. */
export interface Affinity {
  readonly handle: Handle;
  /** The listing that it goes on with. */
  readonly listing?: string;
}
