/** Claims, checked from outside a worker. */
import type { ClaimQuestion, ClaimVerdict } from '../analysis/consequences/claims.js';
import type { Problem } from '../formula/problem.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { pool, type Limits } from './pool.js';

/** A claim without a verdict is undecided once this is final, for the `reason`. */
export interface ClaimsKnown {
  readonly verdicts: ReadonlyMap<number, ClaimVerdict>;
  readonly isFinal: boolean;
  readonly reason?: Reason;
}

export type ClaimAsking = Limits & Pick<ClaimQuestion, 'only' | 'explainsAll'>;

/** Yields all that is known each time more is. The last is final. */
export async function* checkClaims(
  { logic, claims }: Problem,
  asking: ClaimAsking,
): AsyncGenerator<ClaimsKnown> {
  const { only, explainsAll } = asking;
  let known: ClaimsKnown = { verdicts: new Map(), isFinal: false };
  try {
    if (claims)
      for await (const news of pool.run('claims', { logic, claims, only, explainsAll }, asking))
        yield (known = { ...known, verdicts: new Map([...known.verdicts, ...news]) });
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    known = { ...known, reason: error.reason };
  }
  yield { ...known, isFinal: true };
}

export async function finalClaims(problem: Problem, asking: ClaimAsking): Promise<ClaimsKnown> {
  let known: ClaimsKnown = { verdicts: new Map(), isFinal: false };
  for await (known of checkClaims(problem, asking));
  return known;
}
