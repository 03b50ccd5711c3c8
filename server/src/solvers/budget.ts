/** Why there is no answer. */
export type Reason = 'timeout' | 'cancelled' | 'memory' | 'incomplete' | 'crashed';

/** Ends work that has no answer. Whoever can make use of a partial result catches it. */
export class Interrupted extends Error {
  override readonly name: string = 'Interrupted';

  constructor(
    readonly reason: Reason,
    message = `No answer: ${reason}.`,
    /** The error in a worker, if that is why. */
    override readonly cause?: Error,
  ) {
    super(message);
  }
}

const TICKS_PER_CHECK = 1024;

/** How long a piece of work may go on. Work that blocks its thread polls it. */
export class Budget {
  private ticks = 0;

  constructor(
    /** On the clock of `Date.now()`. */
    readonly deadline = Infinity,
    private readonly isCancelled: () => boolean = () => false,
  ) {}

  /** Why the work has to stop, if it has to. */
  get stopReason(): 'timeout' | 'cancelled' | undefined {
    if (this.isCancelled()) return 'cancelled';
    return this.deadline !== Infinity && Date.now() >= this.deadline ? 'timeout' : undefined;
  }

  check(): void {
    const reason = this.stopReason;
    if (reason) throw new Interrupted(reason);
  }

  /** A `check` that is cheap enough for an inner loop. `work` is roughly the microseconds spent since the last. */
  tick(work = 1): void {
    this.ticks += work;
    if (this.ticks < TICKS_PER_CHECK) return;
    this.ticks = 0;
    this.check();
  }

  atMost(milliseconds: number): Budget {
    return new Budget(Math.min(this.deadline, Date.now() + milliseconds), this.isCancelled);
  }

  /** A budget that ends after this fraction of the time that is left. */
  share(fraction: number): Budget {
    const now = Date.now();
    return new Budget(now + (this.deadline - now) * fraction, this.isCancelled);
  }
}

/** Runs `work`, and returns the reason if it was interrupted. */
export function reasonIfInterrupted(work: () => void): Reason | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Interrupted) return error.reason;
    throw error;
  }
}
