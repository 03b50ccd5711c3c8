import type { Simplified, Simplifying } from '../analysis/simplifying/simplify.js';
import { formulaOf } from '../formula/normal-forms.js';
import { hasTerms, withFreeNames, type Problem } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { SatlensError } from '../text/errors.js';

export const SIMPLIFYING_SECONDS = 10;
export const NO_TERMS =
  'Only a formula over true and false can be simplified, and this has numbers, choices or sums. To see what is redundant in it, have it explained.';

/** With a `reason`, it is only the best so far. */
export type BestForm = Simplified & { readonly reason?: Reason };

/** Throws `Interrupted` if the limits leave no result at all. */
export async function simplifyFormula(
  question: Simplifying,
  { signal, timeLimit = SIMPLIFYING_SECONDS }: Limits,
): Promise<BestForm> {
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

export interface SimplifyRequest extends Limits {
  readonly form?: Simplifying['form'];
  /** Whether the problem's only claim is the don't-care formula (see `Additions`). */
  readonly hasDontCare: boolean;
}

/** All constraints as one formula. */
export function simplify(
  problem: Problem,
  { form, hasDontCare, ...limits }: SimplifyRequest,
): Promise<BestForm> {
  if (hasTerms(problem.logic) || (hasDontCare && problem.claims?.formula.terms))
    throw new SatlensError(NO_TERMS);
  const question = {
    variableCount: withFreeNames(problem).variables.count,
    formula: formulaOf(problem.logic),
    dontCare: hasDontCare ? problem.claims?.formula : undefined,
    form,
  };
  return simplifyFormula(question, limits);
}
