/** Whether the claims hold. */
import type { ClaimQuestion, ClaimVerdict } from '../analysis/consequences/claims.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { accumulated, type Ending } from './asking.js';
import type { Subject } from './subject.js';

/** A claim without a verdict is undecided once this is final, for the `reason`. */
export interface ClaimsKnown extends Ending {
  readonly verdicts: ReadonlyMap<number, ClaimVerdict>;
}

export type ProveRequest = Limits & Pick<ClaimQuestion, 'only' | 'explainsAll'>;

/** Yields all verdicts so far after each new one. The last item is final. */
export function prove(
  { problem, assumptions = [] }: Subject,
  request: ProveRequest,
): AsyncGenerator<ClaimsKnown> {
  const { only, explainsAll } = request;
  const { logic, claims } = problem;
  return accumulated(
    claims ? pool.run('claims', { logic, claims, assumptions, only, explainsAll }, request) : [],
    { verdicts: new Map<number, ClaimVerdict>() },
    ({ verdicts }, news) => ({ verdicts: new Map([...verdicts, ...news]) }),
  );
}
