/**
 * Decides which jobs run, so that a thousand calls at once do not start a thousand threads. Most wait their turn. One
 * more runs on trial, so that a small question is answered while long ones hold every turn. If the trial takes long
 * and others wait, its job is stopped, and later starts again with more time.
 */
import { host } from '#host';

export interface Contender {
  start(): void;
  /** It goes back to waiting. */
  stop(): void;
}

interface Trial {
  readonly contender: Contender;
  /** From when it may be stopped, by `Date.now()`. */
  since: number;
}

const MOST_TURNS = 8;
const FIRST_TRIAL_MILLISECONDS = 250;

export class Turns {
  /** In the order in which they came, each with the milliseconds that its next trial is due. */
  private readonly waiting = new Map<Contender, number>();
  private readonly running = new Set<Contender>();
  private trial?: Trial;
  private timer?: Disposable;
  private isDealing = false;

  enter(contender: Contender): void {
    this.waiting.set(contender, FIRST_TRIAL_MILLISECONDS);
    this.dealSoon();
  }

  /** Tells that its work has begun, and can be done again. A trial is not stopped before that. */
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

  /** Not at once, since a job may leave while it is being started, and many come or go together. */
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
    // The one that has been tried least goes next, and of those the newest, lest it wait for a whole batch.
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
