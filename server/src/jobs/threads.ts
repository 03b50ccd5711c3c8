/** The workers of a pool. One that crashes, runs out of memory or does not stop is ended, and the others are reused. */
import { host } from '#host';
import type { HostWorker, StartWorker } from '../host/host.js';
import type { Affinity } from './handle.js';
import { type Order, type WorkerMessage, toFailure } from './messages.js';

/** How long a worker gets to notice its deadline or a cancel. */
export const GRACE_MILLISECONDS = 400;
const IDLE_MILLISECONDS = 60_000;
const MOST_IDLE = 2;
/** WebAssembly memory is freed only with its worker, so one that has grown is not kept. */
const MOST_REUSED_BYTES = 100_000_000;
/** The limit for a worker that holds a problem. It is higher, since loading the problem again would be costly. */
const MOST_RESIDENT_BYTES = 400_000_000;

export class Thread {
  isAlive = true;
  /** Whether it has loaded. */
  isReady = false;
  /** The problem that it holds, and the listing that it continued last. */
  holding?: Affinity;
  /** As of the end of its last job. */
  heldBytes = 0;
  private onReport?: (report: WorkerMessage) => void;
  private readonly worker: HostWorker;
  private timer?: Disposable;

  constructor(start: StartWorker) {
    this.worker = start(
      (report) => this.receive(report as WorkerMessage),
      (error) => this.die(error),
    );
  }

  send(order: Order): void {
    this.worker.post(order);
  }

  keepAlive(isAwaited: boolean): void {
    this.worker.keepAlive(isAwaited);
  }

  /**
   * Sets the receiver of the worker's messages. With `milliseconds`, the worker is ended after that time unless this is
   * called again.
   */
  handOver(onReport: ((report: WorkerMessage) => void) | undefined, milliseconds?: number): void {
    this.onReport = onReport;
    this.keepAlive(false);
    this.timer?.[Symbol.dispose]();
    this.timer = milliseconds === undefined ? undefined : host.startTimer(milliseconds, () => this.end());
  }

  end(): void {
    this.isAlive = false;
    this.handOver(undefined);
    this.worker.terminate();
  }

  private receive(report: WorkerMessage): void {
    this.isReady ||= report.type === 'ready';
    if (report.type === 'end') this.heldBytes = report.heldBytes;
    this.onReport?.(report);
  }

  private die(error: Error): void {
    this.isAlive = false;
    this.receive({ type: 'end', failure: toFailure(error), heldBytes: Infinity });
  }
}

/** How costly it is to lose what a thread holds: nothing, a problem, or a problem and a listing. */
function worthOf({ holding }: Thread): number {
  return holding ? (holding.listing === undefined ? 1 : 2) : 0;
}

/**
 * Higher is better. A thread that holds what the job needs ranks first, and then one that holds the least for other
 * jobs.
 */
function fitOf(thread: Thread, wanted: Affinity | undefined): number {
  const { holding } = thread;
  if (!wanted || holding?.handle !== wanted.handle) return -worthOf(thread);
  return wanted.listing !== undefined && holding.listing === wanted.listing ? 3 : 3 - worthOf(thread);
}

export class Threads {
  private idle: Thread[] = [];

  constructor(
    private readonly startWorker: StartWorker,
    private readonly idleMilliseconds = IDLE_MILLISECONDS,
  ) {}

  take(wanted?: Affinity): Thread {
    this.idle = this.idle.filter(({ isAlive }) => isAlive);
    return (
      this.idle.sort((a, b) => fitOf(a, wanted) - fitOf(b, wanted)).pop() ?? new Thread(this.startWorker)
    );
  }

  /** Takes back a thread that has no job. */
  release(thread: Thread): void {
    if (thread.holding?.handle.isOpen === false) {
      thread.holding = undefined;
      thread.send({ type: 'evict' });
    }
    if (!thread.isAlive || thread.heldBytes > (thread.holding ? MOST_RESIDENT_BYTES : MOST_REUSED_BYTES))
      return thread.end();
    thread.handOver(undefined, this.idleMilliseconds);
    this.idle = [...this.idle.filter(({ isAlive }) => isAlive), thread];
    if (this.idle.length > MOST_IDLE)
      this.idle
        .sort((a, b) => worthOf(a) - worthOf(b))
        .shift()
        ?.end();
  }

  /** Frees what the idle threads hold for handles that are closed. A busy one does that when it is released. */
  evict(): void {
    for (const thread of this.idle.splice(0)) this.release(thread);
  }

  /** Asks a thread to stop its job, in the background, and ends it if it does not. */
  recall(thread: Thread): void {
    thread.send({ type: 'cancel' });
    thread.handOver((report) => {
      if (report.type === 'end') this.release(thread);
    }, GRACE_MILLISECONDS);
  }

  trim(): void {
    for (const thread of this.idle.splice(0)) thread.end();
  }
}
