/** How many models there are. Each throws `Interrupted` if that is not found within the limits. */
import type { Shares } from '../analysis/counting/shares.js';
import type { Problem } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { finding } from '../text/diagnostic.js';
import { inputError } from '../text/errors.js';
import { affinityOf, questionOf, type Subject } from './subject.js';

export function refuseWeights({ weights, source }: Problem): void {
  if (!weights) return;
  const message =
    'This comment gives weights for counting, and satlens counts in whole numbers, without weights. Remove them to count the models.';
  throw inputError(source, [finding('unsupported-dialect', weights, message)]);
}

/** In decimal. */
export function count(subject: Subject, limits: Limits): Promise<string> {
  refuseWeights(subject.problem);
  return pool.result('count', questionOf(subject), limits, affinityOf(subject));
}

/** The count, and in how many of the models each variable is true. */
export function shares(subject: Subject, limits: Limits): Promise<Shares> {
  refuseWeights(subject.problem);
  return pool.result('shares', questionOf(subject), limits, affinityOf(subject));
}
