/** The workers of a pool. One that crashes, runs out of memory or does not stop is ended, and the others are reused. */
import { host } from '#host';
import type { HostWorker, StartWorker } from '../host/host.js';
import { toFailure, type Order, type Report } from './messages.js';

/** How long a worker gets to notice its deadline or a cancel. */
export const GRACE_MILLISECONDS = 400;
const IDLE_MILLISECONDS = 60_000;
const MOST_IDLE = 2;

export class Thread {
  isAlive = true;
  /** Whether it has loaded. */
  isReady = false;
  private onReport?: (report: Report) => void;
  private readonly worker: HostWorker;
  private timer?: Disposable;

  constructor(start: StartWorker) {
    this.worker = start(
      (report) => this.receive(report as Report),
      (error) => this.die(error),
    );
  }

  send(order: Order): void {
    this.worker.post(order);
  }

  keepAlive(isAwaited: boolean): void {
    this.worker.keepAlive(isAwaited);
  }

  /** Sets who gets its reports from now on, and after how long it is ended unless it is handed over again. */
  handOver(onReport: ((report: Report) => void) | undefined, milliseconds?: number): void {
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

  private receive(report: Report): void {
    this.isReady ||= report.type === 'ready';
    this.onReport?.(report);
  }

  private die(error: Error): void {
    this.isAlive = false;
    this.receive({ type: 'end', failure: toFailure(error), isReusable: false });
  }
}

export class Threads {
  private idle: Thread[] = [];

  constructor(private readonly startWorker: StartWorker) {}

  take(): Thread {
    this.idle = this.idle.filter(({ isAlive }) => isAlive);
    return this.idle.pop() ?? new Thread(this.startWorker);
  }

  /** Takes back a thread that has no job. */
  release(thread: Thread, isReusable = true): void {
    if (!isReusable || !thread.isAlive || this.idle.length >= MOST_IDLE) return thread.end();
    thread.handOver(undefined, IDLE_MILLISECONDS);
    this.idle.push(thread);
  }

  /** Asks a thread to stop its job, in the background, and ends it if it does not. */
  recall(thread: Thread): void {
    thread.send({ type: 'cancel' });
    thread.handOver((report) => {
      if (report.type === 'end') this.release(thread, report.isReusable);
    }, GRACE_MILLISECONDS);
  }

  trim(): void {
    for (const thread of this.idle.splice(0)) thread.end();
  }
}
