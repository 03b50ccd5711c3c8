/**
 * Decides which jobs run, so that a thousand calls at once do not start a thousand threads. Up to `MOST_TURNS` jobs
 * run, and the rest wait. One extra job runs on trial, so that a small question is answered while long ones hold every
 * turn. If it takes long and others wait, it is stopped, and later restarted with more time.
 */
import { host } from '#host';

export interface Contender {
  start(): void;
  /** Stops the job, which then waits to be started again. */
  stop(): void;
}

interface Trial {
  readonly contender: Contender;
  /** When its work began, by `Date.now()`. It is `Infinity` as long as the job must not be stopped. */
  since: number;
}

const MOST_TURNS = 8;
const FIRST_TRIAL_MILLISECONDS = 250;

export class Turns {
  /** The waiting jobs in order of arrival, each with the length of its next trial in milliseconds. */
  private readonly waiting = new Map<Contender, number>();
  private readonly running = new Set<Contender>();
  private trial?: Trial;
  private timer?: Disposable;
  private isDealing = false;

  enter(contender: Contender): void {
    this.waiting.set(contender, FIRST_TRIAL_MILLISECONDS);
    this.dealSoon();
  }

  /** Tells that a job's work has begun and can be repeated. A job on trial is never stopped before this call. */
  startClock(contender: Contender): void {
    if (this.trial?.contender !== contender) return;
    this.trial.since = Date.now();
    this.dealSoon();
  }

  leave(contender: Contender): void {
    const isOnTrial = this.trial?.contender === contender;
    if (isOnTrial) this.trial = undefined;
    if (isOnTrial || this.running.delete(contender) || this.waiting.delete(contender)) this.dealSoon();
  }

  /** Schedules in a microtask, since a job may leave while it is being started, and many jobs come or go together. */
  private dealSoon(): void {
    if (this.isDealing) return;
    this.isDealing = true;
    queueMicrotask(() => {
      this.isDealing = false;
      this.dealTurns();
      this.dealTrial();
    });
  }

  private dealTurns(): void {
    if (this.trial && this.running.size < MOST_TURNS) {
      this.running.add(this.trial.contender);
      this.trial = undefined;
    }
    for (const contender of this.waiting.keys()) {
      if (this.running.size === MOST_TURNS) return;
      this.waiting.delete(contender);
      this.running.add(contender);
      contender.start();
    }
  }

  private dealTrial(): void {
    this.timer?.[Symbol.dispose]();
    if (this.waiting.size === 0 || this.trial?.since === Infinity) return;
    // The job with the shortest trial goes next. Among equals it is the newest, so that it does not wait behind a whole
    // batch.
    const [contender, due] = [...this.waiting].reduce((best, next) => (next[1] <= best[1] ? next : best));
    if (this.trial) {
      const spent = Date.now() - this.trial.since;
      if (spent < due) {
        this.timer = host.startTimer(due - spent, () => this.dealSoon());
        return;
      }
      this.trial.contender.stop();
      this.waiting.set(this.trial.contender, 2 * spent);
    }
    this.waiting.delete(contender);
    this.trial = { contender, since: Infinity };
    contender.start();
  }
}
