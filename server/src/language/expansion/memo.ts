/**
 * What each use of a definition came to. It also keeps recursion off the call stack: a use that is nested too deeply
 * unwinds the stack, and is then worked out first. The uses that were waiting for it start again, and find it here.
 * That at most doubles the work.
 */
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import type { Located } from '../syntax/nodes.js';
import { tooMany } from './work.js';

/** Outside a recursion the table is cleared at this size. That loses some sharing, and changes no meaning. */
const MOST_KEPT = 500_000;
const MOST_ON_STACK = 16;
/** It is made once, since taking a stack trace would cost more than the unwinding. */
const UNWIND = new Error('A recursion starts again further down');

interface Use {
  readonly key: string;
  readonly compute: () => unknown;
}

/** A use of a definition that uses itself. */
export interface RecursiveUse {
  readonly place: Located;
  readonly label: () => string;
}

export class Memo {
  /** Whether work was begun and given up, which leaves nodes that nothing uses. */
  hasUnwound = false;
  private readonly known = new Map<string, unknown>();
  /** The uses that have begun and not ended, outermost first. There are none outside a recursion. */
  private readonly waiting: Use[] = [];
  private readonly waitingKeys = new Set<string>();
  /** How many of those are not on the call stack. */
  private parked = 0;
  private sizeBefore = 0;

  get isRecursing(): boolean {
    return this.waiting.length > 0;
  }

  /** `compute` runs to its end only once for each key, and must give the same result whenever it runs. */
  of<T>(key: string, compute: () => T, recursive?: RecursiveUse): T {
    const known = this.known.get(key);
    if (known !== undefined) return known as T;
    if (!this.isRecursing && !recursive) {
      const result = compute();
      if (this.known.size >= MOST_KEPT) this.known.clear();
      this.known.set(key, result);
      return result;
    }
    const isOutermost = !this.isRecursing;
    if (isOutermost) this.sizeBefore = this.known.size;
    if (recursive) this.checkLimits(key, recursive);
    this.waiting.push({ key, compute });
    this.waitingKeys.add(key);
    if (isOutermost) this.finishAll();
    else if (this.waiting.length - this.parked > MOST_ON_STACK) throw UNWIND;
    else this.finishInnermost();
    return this.known.get(key) as T;
  }

  private checkLimits(key: string, { place, label }: RecursiveUse): void {
    const advice = "Let an argument move towards a case that a condition ends, as in 'n = 0 or f(n - 1)'.";
    if (this.waitingKeys.has(key))
      throw new StatementError(
        'definition-cycle',
        place,
        `'${label()}' is defined in terms of itself`,
        advice,
      );
    if (this.waiting.length >= limits.recursionDepth)
      throw tooMany(
        place,
        limits.recursionDepth,
        `uses inside each other, down to '${label()}'`,
        `${advice} A test of a variable ends nothing.`,
      );
    if (this.known.size - this.sizeBefore >= limits.recursiveCalls)
      throw tooMany(
        place,
        limits.recursiveCalls,
        'different uses in one recursion',
        'Give it fewer arguments.',
      );
  }

  private finishInnermost(): void {
    const { waiting } = this;
    const depth = waiting.length - 1;
    const { key, compute } = waiting[depth];
    try {
      this.known.set(key, compute());
    } catch (error) {
      // A mistake may be reported, and the work go on without this use.
      if (error !== UNWIND) this.forgetFrom(depth);
      throw error;
    }
    this.forgetFrom(depth);
  }

  private finishAll(): void {
    while (this.isRecursing) {
      this.parked = this.waiting.length - 1;
      try {
        this.finishInnermost();
      } catch (error) {
        if (error === UNWIND) this.hasUnwound = true;
        else this.forgetFrom(0);
        if (error !== UNWIND) throw error;
      }
    }
  }

  private forgetFrom(depth: number): void {
    for (const { key } of this.waiting.splice(depth)) this.waitingKeys.delete(key);
  }
}
