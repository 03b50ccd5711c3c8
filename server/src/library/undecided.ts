import { explainReason } from '../output/verdicts.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { SatlensError } from '../text/errors.js';

/** How messages name the option that gives more time. */
export const TIME_LIMIT = "'timeLimit'";

/** Work that has no answer: thrown where the result has no `unknown` of its own. */
export class UndecidedError extends SatlensError {
  override readonly name: string = 'UndecidedError';

  constructor(readonly reason: Reason) {
    super(`There is no answer. ${explainReason(reason, TIME_LIMIT)}`);
  }
}

export async function decided<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof Interrupted ? new UndecidedError(error.reason) : error;
  }
}
