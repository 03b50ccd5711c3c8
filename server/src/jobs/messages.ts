/** What a worker and its pool say to each other. */
import { host } from '#host';
import type { IncrementChange } from '../analysis/growing-solver.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { messageOf, SatlensError, stackOf, UsageError } from '../text/errors.js';

export type Order =
  | {
      readonly type: 'start';
      readonly name: string;
      readonly input: unknown;
      /** The id of the problem's handle. The input has no `logic` if the worker holds that already. */
      readonly handle?: number;
      readonly change?: IncrementChange;
      readonly deadline: number;
      /** The token of the flag that cancels it. */
      readonly cancel: unknown;
    }
  /** An item has been taken. */
  | { readonly type: 'continue' }
  /** Wakes a worker that waits for its items to be taken. */
  | { readonly type: 'cancel' }
  /** Drop the resident problem, whose handle is closed. It is sent only to an idle worker. */
  | { readonly type: 'evict' };

export type WorkerMessage =
  /** The worker has loaded. An order that came earlier has waited for that. */
  | { readonly type: 'ready' }
  | { readonly type: 'item'; readonly item: unknown }
  /** A worker that must not be reused reports `heldBytes` as `Infinity`. */
  | { readonly type: 'end'; readonly failure?: Failure; readonly heldBytes: number };

interface Bug {
  readonly name: string;
  readonly stack: string;
}

/** An error as data, because a structured clone forgets its class. */
export type Failure =
  | { readonly kind: 'interrupted'; readonly reason: Reason; readonly message: string; readonly bug?: Bug }
  | {
      readonly kind: 'usage' | 'input';
      readonly message: string;
      readonly diagnostics: readonly Diagnostic[];
    };

const OUT_OF_MEMORY = /out of memory|\bOOM\b|allocation fail|bad_alloc/i;
/** A large problem can cause these, but so can a bug. */
const TOO_LARGE = /invalid (typed )?array (buffer )?length(?!: -)|maximum size/i;

export function toFailure(error: unknown, isHeapFull = false): Failure {
  const message = messageOf(error);
  if (error instanceof SatlensError) {
    return { kind: error instanceof UsageError ? 'usage' : 'input', message, diagnostics: error.diagnostics };
  }
  if (error instanceof Interrupted) return { kind: 'interrupted', reason: error.reason, message };
  if (isHeapFull || OUT_OF_MEMORY.test(message)) return { kind: 'interrupted', reason: 'memory', message };
  const bug = { name: error instanceof Error ? error.name : 'Error', stack: stackOf(error) };
  return { kind: 'interrupted', reason: TOO_LARGE.test(message) ? 'memory' : 'crashed', message, bug };
}

export function toError(failure: Failure): Error {
  if (failure.kind === 'interrupted') {
    const { reason, message, bug } = failure;
    const cause =
      bug && Object.assign(new Error(message), { name: bug.name, stack: host.inSources(bug.stack) });
    return new Interrupted(reason, message, cause);
  }
  return new (failure.kind === 'usage' ? UsageError : SatlensError)(failure.message, failure.diagnostics);
}
