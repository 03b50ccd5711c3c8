/**
 * One job, from waiting for a worker to its end. It enforces its limits and releases its worker by itself, since its
 * reader may stop reading at any time.
 */
import { host } from '#host';
import type { Flag } from '../host/host.js';
import { Interrupted } from '../solvers/budget.js';
import type { JobName } from './catalog.js';
import { incrementChange, type Affinity } from './handle.js';
import { deadlineOf, type Limits, onAbort, timerUntil } from './limits.js';
import { type WorkerMessage, toError } from './messages.js';
import type { Question } from './solving.js';
import { GRACE_MILLISECONDS, type Thread, type Threads } from './threads.js';
import type { Contender, Turns } from './turns.js';

/** What the jobs of a pool share. */
export interface Workshop {
  readonly threads: Threads;
  readonly turns: Turns;
  /** Is told the error of each job that a bug has ended. */
  onCrash(bug: Error): void;
}

const LONGEST_LOADING_MILLISECONDS = 30_000;
/** These jobs must not be stopped and restarted, since they may read a pipe, which cannot be read twice. */
const UNREPEATABLE: readonly JobName[] = [
  'load',
  'loadAlone',
  'loadModel',
  'loadPins',
  'loadText',
  'checkProof',
];

export class RunningJob implements Contender, Disposable {
  private readonly items: unknown[] = [];
  private ending?: { readonly error?: Error };
  /** Set while the reader waits for an item. */
  private wake?: () => void;
  private deadline: number;
  private timer?: Disposable;
  private readonly listening?: Disposable;
  private thread?: Thread;
  private loadingSince = 0;
  /** Set once the `start` order has been sent. */
  private cancel?: Flag;

  constructor(
    private readonly workshop: Workshop,
    private readonly name: JobName,
    private readonly input: unknown,
    private readonly limits: Limits,
    private readonly affinity?: Affinity,
  ) {
    this.deadline = deadlineOf(limits);
    this.timeOutAt(this.deadline);
    this.listening = limits.signal && onAbort(limits.signal, () => this.end(new Interrupted('cancelled')));
    workshop.turns.enter(this);
  }

  /** The next item, or nothing after the last. Throws `Interrupted` if the job does not get to its end. */
  async next(): Promise<{ item: unknown } | undefined> {
    if (this.limits.signal?.aborted) throw new Interrupted('cancelled');
    if (this.items.length === 0 && !this.ending) {
      // A worker keeps the process alive only while it is awaited.
      this.thread?.keepAlive(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
      this.wake = undefined;
      this.thread?.keepAlive(false);
    }
    if (this.items.length > 0) {
      this.thread?.send({ type: 'continue' });
      return { item: this.items.shift() };
    }
    if (this.ending?.error) throw this.ending.error;
    return undefined;
  }

  start(): void {
    this.endOnError(() => {
      const thread = (this.thread = this.workshop.threads.take(this.affinity));
      thread.handOver((report) => this.receive(thread, report));
      thread.keepAlive(this.wake !== undefined);
      this.loadingSince = Date.now();
      if (this.limits.excludesLoading) this.timeOutAt(this.deadline + LONGEST_LOADING_MILLISECONDS);
      else this.order(thread);
      if (thread.isReady) this.begin(thread);
    });
  }

  stop(): void {
    const { thread, cancel } = this;
    this.thread = this.cancel = undefined;
    cancel?.raise();
    if (thread && cancel) this.workshop.threads.recall(thread);
    else if (thread) this.workshop.threads.release(thread);
  }

  [Symbol.dispose](): void {
    this.end();
  }

  private order(thread: Thread): void {
    const { name, affinity, deadline } = this;
    const isHeld = affinity !== undefined && thread.holding?.handle === affinity.handle;
    const input = isHeld ? { ...(this.input as Question), logic: undefined } : this.input;
    this.cancel = host.newFlag();
    thread.send({
      type: 'start',
      name,
      input,
      handle: affinity?.handle.id,
      change:
        affinity?.increments &&
        incrementChange((isHeld && thread.holding?.increments) || [], affinity.increments),
      deadline,
      cancel: this.cancel.token,
    });
    if (affinity && (!isHeld || affinity.listing !== undefined || affinity.increments))
      thread.holding = affinity;
  }

  /** The thread has loaded. */
  private begin(thread: Thread): void {
    if (this.limits.excludesLoading) {
      this.deadline += Date.now() - this.loadingSince;
      this.timeOutAt(this.deadline);
      this.order(thread);
    }
    if (!UNREPEATABLE.includes(this.name)) this.workshop.turns.startClock(this);
  }

  private receive(thread: Thread, report: WorkerMessage): void {
    if (report.type === 'ready') return this.endOnError(() => this.begin(thread));
    if (report.type === 'item') {
      // Give up the turn at the first item: the reader may wait for other jobs before it reads on, and this one must
      // not block them.
      this.workshop.turns.leave(this);
      this.items.push(report.item);
      return this.wake?.();
    }
    this.thread = undefined;
    this.workshop.threads.release(thread);
    const error = report.failure && toError(report.failure);
    this.end(error);
    if (error?.cause instanceof Error) this.workshop.onCrash(error.cause);
  }

  private timeOutAt(deadline: number): void {
    this.timer?.[Symbol.dispose]();
    this.timer = timerUntil(deadline + GRACE_MILLISECONDS, () => this.end(new Interrupted('timeout')));
  }

  /** Starting a thread or copying the input can throw. That ends the job, so that the reader gets the error. */
  private endOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.end(error as Error);
    }
  }

  private end(error?: Error): void {
    if (this.ending) return;
    this.ending = { error };
    this.stop();
    this.workshop.turns.leave(this);
    this.timer?.[Symbol.dispose]();
    this.listening?.[Symbol.dispose]();
    this.wake?.();
  }
}
