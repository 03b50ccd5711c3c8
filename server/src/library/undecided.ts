import { host } from '#host';
import { explainReason } from '../output/verdicts.js';
import { workers } from '../questions/workers.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { SatlensError } from '../text/errors.js';
import { errorForCaller } from './advice.js';

/** How messages name the option that gives more time. */
export const TIME_LIMIT = "'timeLimit'";

// A crash is reported as a process warning, since most results are plain data and have no field for an error.
workers.onCrash(({ stack }) =>
  host.warn('satlens: a worker crashed. Please report it, with the input and these lines:', {
    code: 'SATLENS_WORKER_CRASH',
    detail: stack,
  }),
);

/** Thrown when there is no answer, by functions whose result has no `unknown` status. */
export class UndecidedError extends SatlensError {
  override readonly name: string = 'UndecidedError';

  /** `cause` is the error in a worker, if that is why. */
  constructor(
    readonly reason: Reason,
    cause?: Error,
  ) {
    super(`There is no answer. ${explainReason(reason, TIME_LIMIT)}`, [], cause && { cause });
  }
}

export async function decided<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof Interrupted
      ? new UndecidedError(error.reason, error.cause)
      : errorForCaller(error);
  }
}
