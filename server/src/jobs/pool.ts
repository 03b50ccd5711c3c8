/** Runs jobs in workers. A worker that crashes, runs out of memory or does not stop is ended and replaced. */
import { host } from '#host';
import type { HostWorker, StartWorker } from '../host/host.js';
import { Interrupted } from '../solvers/budget.js';
import type { InputOf, ItemOf, JobName } from './catalog.js';
import { toError, toFailure, type Order, type Report } from './messages.js';

export interface Limits {
  readonly signal?: AbortSignal;
  /** In seconds. */
  readonly timeLimit?: number;
}

/** How long a worker gets to notice its deadline or a cancel. */
const GRACE_MILLISECONDS = 400;
const IDLE_MILLISECONDS = 60_000;
const MOST_IDLE = 2;
/** Further jobs wait their turn, so that a thousand calls at once do not start a thousand threads. */
const MOST_STARTING = 8;
const LONGEST_TIMER = 2 ** 31 - 1;

export function deadlineOf({ timeLimit }: Limits): number {
  return timeLimit === undefined ? Infinity : Date.now() + 1000 * timeLimit;
}

/** One worker, and the reports from it that have not been read. It keeps the process alive only while awaited. */
class Thread {
  isAlive = true;
  idleTimer?: Disposable;
  private readonly worker: HostWorker;
  private readonly reports: Report[] = [];
  private wake = (): void => {};

  constructor(start: StartWorker) {
    this.worker = start(
      (report) => this.receive(report as Report),
      (error) => this.die(error),
    );
  }

  send(order: Order): void {
    this.worker.post(order);
  }

  /** Throws `Interrupted` if the signal comes first, or the deadline has passed by more than the grace. */
  async next(deadline: number, signal?: AbortSignal, keepsAlive = true): Promise<Report> {
    if (signal?.aborted) throw new Interrupted('cancelled');
    if (this.reports.length === 0) {
      let wake = (): void => {};
      const woken = new Promise<void>((resolve) => (wake = this.wake = resolve));
      const wait = Math.max(deadline - Date.now(), 0) + GRACE_MILLISECONDS;
      using _timer = wait < LONGEST_TIMER ? host.startTimer(wait, wake) : undefined;
      signal?.addEventListener('abort', wake);
      this.worker.keepAlive(keepsAlive);
      await woken;
      this.worker.keepAlive(false);
      signal?.removeEventListener('abort', wake);
    }
    const report = this.reports.shift();
    if (report) return report;
    throw new Interrupted(signal?.aborted ? 'cancelled' : 'timeout');
  }

  end(): void {
    this.isAlive = false;
    this.worker.terminate();
  }

  private receive(report: Report): void {
    this.reports.push(report);
    this.wake();
  }

  private die(error: Error): void {
    this.isAlive = false;
    this.receive({ type: 'end', failure: toFailure(error), isReusable: false });
  }
}

export class Pool {
  private idle: Thread[] = [];
  private starting = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly startWorker = host.startWorker) {}

  /** Starts a worker ahead of need, so that it loads while the caller reads its input. */
  warm(): void {
    this.keep(this.take());
  }

  /** Yields what the job yields. Throws `Interrupted` if the job does not get to its end. */
  async *run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    limits: Limits,
  ): AsyncGenerator<ItemOf<Name>, void> {
    const endTurn = await this.awaitTurn(limits.signal);
    const thread = this.take();
    const deadline = deadlineOf(limits);
    const cancel = host.newFlag();
    let report: Report | undefined;
    try {
      thread.send({ type: 'start', name, input, deadline, cancel: cancel.token });
      while ((report = await thread.next(deadline, limits.signal)).type === 'item') {
        thread.send({ type: 'continue' });
        // The reader may start other jobs before it comes back, so this one must not hold them up.
        endTurn();
        yield report.item as ItemOf<Name>;
      }
      if (report.failure) throw toError(report.failure);
    } finally {
      endTurn();
      cancel.raise();
      if (report?.type === 'end') this.release(thread, report.isReusable);
      else void this.stop(thread);
    }
  }

  /** The last item of a job. */
  async result<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    limits: Limits,
  ): Promise<ItemOf<Name>> {
    const items: ItemOf<Name>[] = [];
    for await (const item of this.run(name, input, limits)) items[0] = item;
    return items[0];
  }

  /** Ends the idle workers, which frees their memory. */
  trim(): void {
    for (const thread of this.idle.splice(0)) thread.end();
  }

  private async awaitTurn(signal?: AbortSignal): Promise<() => void> {
    while (this.starting >= MOST_STARTING && !signal?.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          this.waiting.delete(wake);
          signal?.removeEventListener('abort', wake);
          resolve();
        };
        this.waiting.add(wake);
        signal?.addEventListener('abort', wake);
      });
    }
    if (signal?.aborted) throw new Interrupted('cancelled');
    this.starting++;
    let isOver = false;
    return () => {
      if (isOver) return;
      isOver = true;
      this.starting--;
      for (const wake of [...this.waiting]) wake();
    };
  }

  private take(): Thread {
    this.idle = this.idle.filter(({ isAlive }) => isAlive);
    const thread = this.idle.pop() ?? new Thread(this.startWorker);
    thread.idleTimer?.[Symbol.dispose]();
    return thread;
  }

  private keep(thread: Thread): void {
    thread.idleTimer = host.startTimer(IDLE_MILLISECONDS, () => thread.end());
    this.idle.push(thread);
  }

  private release(thread: Thread, isReusable: boolean): void {
    if (isReusable && thread.isAlive && this.idle.length < MOST_IDLE) this.keep(thread);
    else thread.end();
  }

  /** Asks a worker to stop its job, in the background, and ends the worker if it does not. */
  private async stop(thread: Thread): Promise<void> {
    thread.send({ type: 'cancel' });
    try {
      let report: Report;
      do report = await thread.next(0, undefined, false);
      while (report.type === 'item');
      this.release(thread, report.isReusable);
    } catch {
      thread.end();
    }
  }
}

export const pool = new Pool();
