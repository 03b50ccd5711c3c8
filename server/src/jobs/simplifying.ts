import type { Simplified, Simplifying } from '../analysis/simplifying/simplify.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { pool, type Limits } from './pool.js';

export const SIMPLIFYING_SECONDS = 10;

/** With a `reason`, it is only the best so far. Throws `Interrupted` if the limits leave no result at all. */
export async function simplifiedOf(
  question: Simplifying,
  { signal, timeLimit = SIMPLIFYING_SECONDS }: Limits,
): Promise<Simplified & { reason?: Reason }> {
  let best: Simplified | undefined;
  try {
    for await (best of pool.run('simplify', question, { signal, timeLimit }));
  } catch (error) {
    if (!(error instanceof Interrupted) || error.reason === 'crashed' || !best) throw error;
    return { ...best, reason: error.reason };
  }
  if (!best) throw new Interrupted('incomplete');
  return best;
}
