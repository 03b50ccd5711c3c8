/** What follows from a problem, and why. */
import type { Grounds, ValueStanding } from '../analysis/reasons/why.js';
import type { Analysis, Survey } from '../analysis/survey.js';
import type { Literal } from '../cnf/clauses.js';
import type { Problem } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { type Ending, merged } from './asking.js';
import { affinityOf, questionOf, type Setting, type Subject, variableNamed } from './subject.js';

/** A survey so far. */
export type Knowledge = Survey & Ending;

/** Yields everything known so far after each new result. The last item is final. */
export function survey(
  subject: Subject,
  analyses: readonly Analysis[],
  limits: Limits,
): AsyncGenerator<Knowledge> {
  const wanted = analyses.filter((analysis) => analysis !== 'count' || !subject.problem.weights);
  return merged(pool.run('survey', { ...questionOf(subject), wanted }, limits, affinityOf(subject)));
}

/** A core and a repair, or what is forced and what is redundant. */
export function explain(subject: Subject, limits: Limits): AsyncGenerator<Knowledge> {
  return survey(subject, ['core', 'repair', 'forced', 'redundant'], limits);
}

export interface VariableStanding {
  /** The subject's problem, extended to hold the variable if it did not (see `Variables`). */
  readonly problem: Problem;
  readonly variable: number;
  readonly standing: Exclude<ValueStanding, { kind: 'no model' }>;
}

/**
 * Why a variable is forced, or two models that show that it is not. Nothing if there is no model. Throws
 * `Interrupted` if there is no answer within the limits.
 */
export async function why(
  subject: Subject,
  name: Setting,
  limits: Limits,
): Promise<VariableStanding | undefined> {
  const { problem, variable } = variableNamed(subject.problem, name);
  const standing = await pool.result(
    'standing',
    { ...questionOf({ ...subject, problem }), variable },
    limits,
    affinityOf({ ...subject, problem }),
  );
  return standing.kind === 'no model' ? undefined : { problem, variable, standing };
}

/** For a literal that is known to be forced. Throws `Interrupted` as `why` does. */
export function whyForced(subject: Subject, literal: Literal, limits: Limits): Promise<Grounds> {
  return pool.result('whyForced', { ...questionOf(subject), literal }, limits, affinityOf(subject));
}
