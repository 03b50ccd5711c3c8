/** What a worker and its pool say to each other. */
import { Interrupted, type Reason } from '../solvers/budget.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { messageOf, SatlensError, UsageError } from '../text/errors.js';

export type Order =
  | {
      readonly type: 'start';
      readonly name: string;
      readonly input: unknown;
      readonly deadline: number;
      /** The token of the flag that cancels it. */
      readonly cancel: unknown;
    }
  /** An item has been taken. */
  | { readonly type: 'continue' }
  /** Wakes a worker that waits for its items to be taken. */
  | { readonly type: 'cancel' };

export type Report =
  | { readonly type: 'item'; readonly item: unknown }
  | { readonly type: 'end'; readonly failure?: Failure; readonly isReusable: boolean };

/** An error as data, because a structured clone forgets its class. */
export type Failure =
  | { readonly kind: 'interrupted'; readonly reason: Reason; readonly message: string }
  | {
      readonly kind: 'usage' | 'input';
      readonly message: string;
      readonly diagnostics: readonly Diagnostic[];
    };

const OUT_OF_MEMORY =
  /out of memory|\bOOM\b|allocation fail|bad_alloc|invalid (typed )?array (buffer )?length|maximum size/i;

export function toFailure(error: unknown, isHeapFull = false): Failure {
  const message = messageOf(error);
  if (error instanceof SatlensError) {
    return { kind: error instanceof UsageError ? 'usage' : 'input', message, diagnostics: error.diagnostics };
  }
  if (error instanceof Interrupted) return { kind: 'interrupted', reason: error.reason, message };
  return {
    kind: 'interrupted',
    reason: isHeapFull || OUT_OF_MEMORY.test(message) ? 'memory' : 'crashed',
    message,
  };
}

export function toError(failure: Failure): Error {
  if (failure.kind === 'interrupted') return new Interrupted(failure.reason, failure.message);
  return new (failure.kind === 'usage' ? UsageError : SatlensError)(failure.message, failure.diagnostics);
}
