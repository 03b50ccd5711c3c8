/** Runs jobs in workers. */
import { host } from '#host';
import type { Logic } from '../formula/problem.js';
import { Interrupted } from '../solvers/budget.js';
import type { InputOf, ItemOf, JobName } from './catalog.js';
import { type Affinity, Handle } from './handle.js';
import type { Limits } from './limits.js';
import { RunningJob, type Workshop } from './running-job.js';
import { Threads } from './threads.js';
import { Turns } from './turns.js';

/** Ends the job of an iterator that was dropped before its end. */
const dropped = new FinalizationRegistry<Disposable>((job) => job[Symbol.dispose]());

export class Pool {
  private readonly workshop: Workshop;

  constructor(startWorker = host.startWorker, idleMilliseconds?: number) {
    this.workshop = { threads: new Threads(startWorker, idleMilliseconds), turns: new Turns(), onCrash() {} };
  }

  /** Sets who is told of a bug in a worker. Most results only have the reason `crashed`, and no place for the error. */
  onCrash(listener: (bug: Error) => void): void {
    this.workshop.onCrash = listener;
  }

  /** Starts a worker ahead of need, so that it loads while the caller reads its input. */
  warm(): void {
    const { threads } = this.workshop;
    threads.release(threads.take());
  }

  open(logic: Logic): Handle {
    return new Handle(logic, () => this.workshop.threads.evict());
  }

  /**
   * Yields what the job yields. Throws `Interrupted` if the job does not get to its end. With an `affinity`, the input
   * must be a `Question` about the handle's logic.
   */
  async *run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    limits: Limits,
    affinity?: Affinity,
  ): AsyncGenerator<ItemOf<Name>, void> {
    if (limits.signal?.aborted) throw new Interrupted('cancelled');
    using job = new RunningJob(this.workshop, name, input, limits, affinity);
    // Only this generator refers to `reader`, so the job ends if the generator is garbage-collected.
    const reader = {};
    dropped.register(reader, job, reader);
    try {
      for (let next; (next = await job.next());) yield next.item as ItemOf<Name>;
    } finally {
      dropped.unregister(reader);
    }
  }

  /** The last item of a job. */
  async result<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    limits: Limits,
    affinity?: Affinity,
  ): Promise<ItemOf<Name>> {
    const items: ItemOf<Name>[] = [];
    for await (const item of this.run(name, input, limits, affinity)) items[0] = item;
    return items[0];
  }

  /** Ends the idle workers, which frees their memory. */
  trim(): void {
    this.workshop.threads.trim();
  }
}

export const pool = new Pool();
