/** Explaining, proving and comparing. */
import { finalClaims } from '../jobs/claims.js';
import { compare, withEffects } from '../jobs/comparing.js';
import { finalSurveyOf, standingOf, variableNamed } from '../jobs/questions.js';
import { withOutsideClaims } from '../language/given/claims.js';
import { claimResults, type ClaimResult } from '../output/reasons/claims.js';
import { equivalenceOf, type Equivalence } from '../output/comparing/json.js';
import { explainedAnalyses, explanationOf, type Explanation } from '../output/reasons/explanation.js';
import { whyOf, type Why } from '../output/reasons/why.js';
import { Interrupted } from '../solvers/budget.js';
import { UsageError } from '../text/errors.js';
import { analysisKeys, limitKeys, type AnalysisOptions, type Limits } from './options.js';
import { unwrap, type Problem } from './problem.js';
import { decided } from './undecided.js';
import { warnOfUnknownOptions } from './unknown-options.js';

/** A core and a repair, or the forced variables and the redundant constraints. */
export async function explain(problem: Problem, options?: AnalysisOptions): Promise<Explanation>;
/** Why one variable is forced, or two models that show that it is not. Without a model, the core as above. */
export async function explain(
  problem: Problem,
  options: AnalysisOptions & { why: string },
): Promise<Why | Exclude<Explanation, { status: 'sat' }>>;
export async function explain(
  problem: Problem,
  options: AnalysisOptions & { why?: string } = {},
): Promise<Explanation | Why> {
  warnOfUnknownOptions('explain', options, [...analysisKeys, 'why']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const asking = { ...options, assumptions };
  try {
    const named = options.why === undefined ? undefined : variableNamed(inner, [options.why, true]);
    const standing = named && (await standingOf(named.problem, named.variable, asking));
    if (named && standing && standing.kind !== 'no model')
      return whyOf(named.problem, named.variable, standing);
  } catch (error) {
    if (error instanceof Interrupted) return { status: 'unknown', reason: error.reason };
    throw error;
  }
  return explanationOf(inner, await finalSurveyOf(inner, explainedAnalyses, asking));
}

/** The verdict of each `prove` and `possible`, with its reason. `claims` are checked in place of the text's own. */
export async function prove(
  problem: Problem,
  options: Limits & { claims?: readonly string[] } = {},
): Promise<{ claims: ClaimResult[] }> {
  warnOfUnknownOptions('prove', options, ['claims', ...limitKeys]);
  const { claims = [] } = options;
  if (!Array.isArray(claims)) throw new UsageError("'claims' is a list of formulas, such as ['a -> b'].");
  let inner = unwrap(problem, options).problem;
  if (claims.length > 0) inner = withOutsideClaims(inner, { claims });
  return { claims: claimResults(inner, await finalClaims(inner, { ...options, explainsAll: true })) };
}

/**
 * What changed from the first problem to the second. Variables are matched by name. Throws `UndecidedError` if it is
 * not known within the limits whether they are equivalent. Counts that take longer than `countTimeLimit` are left out.
 */
export async function equivalent(
  first: Problem,
  second: Problem,
  options: Limits & { countTimeLimit?: number; varnames?: boolean } = {},
): Promise<Equivalence> {
  warnOfUnknownOptions('equivalent', options, ['countTimeLimit', 'varnames', ...limitKeys]);
  const { countTimeLimit } = options;
  if (countTimeLimit !== undefined && !(countTimeLimit >= 0))
    throw new UsageError("'countTimeLimit' is a number of seconds, from 0 up.");
  const comparison = await decided(compare(unwrap(first, options).problem, unwrap(second).problem, options));
  return equivalenceOf(await withEffects(comparison, countTimeLimit));
}
