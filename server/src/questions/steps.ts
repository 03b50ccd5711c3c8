import { DEFAULT_SEED } from '../cnf/random.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { isOneOf, textbookSolverNames } from '../solvers/catalog.js';
import type { Moment } from '../solvers/textbook/trace.js';
import { UsageError } from '../text/errors.js';
import { questionOf, type Subject } from './subject.js';

export interface StepRequest extends Limits {
  readonly solver: string;
  /** -1 is the last step. */
  readonly index: number;
  /** How many of the clauses that are left to give. */
  readonly mostClauses?: number;
}

/** Where a textbook algorithm stands after one of its steps. */
export async function step(subject: Subject, request: StepRequest): Promise<Moment> {
  const { solver, index, mostClauses } = request;
  if (!isOneOf(textbookSolverNames, solver))
    throw new UsageError(`Only these solvers have steps: ${textbookSolverNames.join(', ')}.`);
  return pool.result(
    'moment',
    { ...questionOf(subject), seed: DEFAULT_SEED, solver, index, mostClauses },
    request,
  );
}
