/** What follows from a problem, and why. */
import type { Grounds, ValueStanding } from '../analysis/reasons/why.js';
import type { Analysis, Survey } from '../analysis/survey.js';
import type { Literal } from '../cnf/clauses.js';
import { valueIn, type CodedVariable, type Restriction } from '../cnf/coding.js';
import { ofValues } from '../cnf/domain.js';
import type { Problem } from '../formula/problem.js';
import { deadlineOf, secondsUntil, type Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted } from '../solvers/budget.js';
import { type Ending, merged } from './asking.js';
import { codedVariableCalled, withAtomsFor } from './restrictions.js';
import { solutionOf } from './search.js';
import { solve } from './solve.js';
import { affinityOf, meaningOf, questionOf, variableNamed, type Setting, type Subject } from './subject.js';

/** A survey so far. */
export type Knowledge = Survey & Ending;

/** Yields everything known so far after each new result. The last item is final. */
export function survey(
  subject: Subject,
  analyses: readonly Analysis[],
  limits: Limits,
): AsyncGenerator<Knowledge> {
  const { weights, featureTree, treeFacts = [] } = subject.problem;
  const wanted = analyses.filter((analysis) => analysis !== 'count' || !weights);
  const tree = featureTree && { groups: featureTree.groups, factCount: treeFacts.length };
  return merged(pool.run('survey', { ...questionOf(subject), wanted, tree }, limits, affinityOf(subject)));
}

/** A core and a repair, or what is forced, a feature model's anomalies, and what is redundant. */
export function explain(subject: Subject, limits: Limits): AsyncGenerator<Knowledge> {
  return survey(subject, ['core', 'repair', 'forced', 'anomalies', 'redundant'], limits);
}

export interface VariableStanding {
  /** The subject's problem, extended to hold the variable if it did not (see `Variables`). */
  readonly problem: Problem;
  readonly variable: number;
  readonly standing: Exclude<ValueStanding, { kind: 'no model' }>;
  /** The condition that was asked about, or for a number or a choice its value in the first model. */
  readonly restriction?: Restriction;
  readonly isCondition?: boolean;
  readonly hasAssumptions: boolean;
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
  const deadline = deadlineOf(limits);
  const coded = codedVariableCalled(subject.problem.variables, name[0]);
  const meaning = coded
    ? await someValue(subject, coded, limits)
    : meaningOf(subject.problem, [name[0], true, name[2]]);
  if (coded && !meaning) return undefined;
  const restriction = typeof meaning === 'object' ? meaning : undefined;
  const { problem, literal } = literalAsked(subject.problem, name, restriction);
  const standing = await pool.result(
    'standing',
    { ...questionOf({ ...subject, problem }), literal },
    { signal: limits.signal, timeLimit: secondsUntil(deadline) },
    affinityOf({ ...subject, problem }),
  );
  if (standing.kind === 'no model') return undefined;
  return {
    problem,
    variable: Math.abs(literal),
    standing,
    restriction,
    isCondition: restriction && !coded,
    hasAssumptions: Boolean(subject.assumptions?.length),
  };
}

function literalAsked(
  given: Problem,
  name: Setting,
  restriction?: Restriction,
): { problem: Problem; literal: Literal } {
  if (!restriction) {
    const { problem, variable } = variableNamed(given, name);
    return { problem, literal: variable };
  }
  const { problem, literals } = withAtomsFor(given, [restriction]);
  return { problem, literal: literals[0] };
}

/** That a variable has the value which it has in some model. Nothing if there is no model. */
async function someValue(
  subject: Subject,
  variable: CodedVariable,
  limits: Limits,
): Promise<Restriction | undefined> {
  const { models, reason } = await solutionOf(solve(subject, { ...limits, ignoreObjectives: true }));
  if (reason) throw new Interrupted(reason);
  return models.length > 0 ? { ...variable, values: ofValues([valueIn(models[0], variable)]) } : undefined;
}

/** For a literal that is known to be forced. Throws `Interrupted` as `why` does. */
export function whyForced(subject: Subject, literal: Literal, limits: Limits): Promise<Grounds> {
  return pool.result('whyForced', { ...questionOf(subject), literal }, limits, affinityOf(subject));
}
