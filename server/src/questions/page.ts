import type { Optimum } from '../analysis/listing/best-models.js';
import { DEFAULT_SEED } from '../cnf/random.js';
import type { Limits } from '../jobs/limits.js';
import { listingKey } from '../jobs/listing.js';
import { pool } from '../jobs/pool.js';
import { type Search, searchOf } from './search.js';
import { affinityOf, questionOf, type Subject } from './subject.js';

export interface PageRequest extends Limits {
  readonly skip: number;
  readonly limit: number;
  /** Lists only the models that are as good as this one. Each page of a listing must be given the same. */
  readonly best?: Optimum;
}

/** Some of the models. Their order is always the same, so pages neither overlap nor leave gaps. */
export function page(subject: Subject, request: PageRequest): Search {
  const { problem } = subject;
  const { skip, limit } = request;
  const objectives = request.best && problem.objectives;
  const best = request.best &&
    objectives && { model: request.best.model, values: request.best.values, objectives };
  const input = { ...questionOf(subject), skip, limit, best };
  const score = best && { values: best.values, bounds: best.values, isOptimal: true };
  return searchOf(
    {
      problem,
      assumptions: input.assumptions,
      goal: 'all',
      objectives,
      score,
      solverName: 'cadical',
      seed: DEFAULT_SEED,
    },
    pool.run('page', input, request, affinityOf(subject, listingKey(input))),
  );
}
