/** The analyses, asked of a problem from outside a worker. */
import type { Shares } from '../analysis/counting/shares.js';
import type { Standing } from '../analysis/reasons/why.js';
import type { Analysis, Survey } from '../analysis/survey.js';
import type { Literal } from '../cnf/clauses.js';
import { elementName, sizeOfFamily } from '../cnf/families.js';
import { holding, numberFinder, variableOf, type LabelReading, type Variables } from '../cnf/variables.js';
import { isWrittenInNames, type Problem } from '../formula/problem.js';
import { spelled } from '../formula/spelling.js';
import { definesFormula } from '../language/given/definitions.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { finding } from '../text/diagnostic.js';
import { inputError, UsageError } from '../text/errors.js';
import { textOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { pool, type Limits } from './pool.js';
import { Search } from './search.js';
import type { Question } from './solving.js';

export type Setting = readonly [label: string, value: boolean, reading?: LabelReading];

export interface Asking extends Limits {
  readonly assumptions?: readonly Literal[];
}

function withVariables(problem: Problem, variables: Variables): Problem {
  const { count, total } = variables;
  return {
    ...problem,
    variables,
    logic: { ...problem.logic, variableCount: count, unheldCount: total - count },
  };
}

function settingFinder(problem: Problem): ReturnType<typeof numberFinder> {
  const find = numberFinder(problem.variables);
  return (label, reading) => find(label, isWrittenInNames(problem) ? 'name-only' : reading);
}

/** The settings whose variables the problem has. */
export function assumable<T extends Setting>(problem: Problem, settings: readonly T[]): T[] {
  if (settings.length === 0) return [];
  const find = settingFinder(problem);
  return settings.filter(([label, , reading]) => find(label, reading) !== undefined);
}

/** Turns the user's names into literals. The problem returned holds their variables, if it did not before. */
export function assume(
  problem: Problem,
  settings: readonly Setting[],
): { problem: Problem; assumptions: Literal[] } {
  if (settings.length === 0) return { problem, assumptions: [] };
  const find = settingFinder(problem);
  const numbers = settings.map(([label, , reading]) => {
    const number = find(label, reading);
    if (number !== undefined) return number;
    refuseDefinition(problem, label, `Write '${spelled(label)}' or 'not ${spelled(label)}' as a constraint.`);
    throw new UsageError(
      `There is no variable ${reading === 'name-only' ? 'named ' : ''}'${label}' to assume. ${describeVariables(problem.variables)}`,
    );
  });
  const variables = holding(problem.variables, numbers);
  const assumptions = numbers.map((number, i) => variableOf(variables, number) * (settings[i][1] ? 1 : -1));
  return { problem: withVariables(problem, variables), assumptions: [...new Set(assumptions)] };
}

function refuseDefinition({ format, source }: Problem, name: string, advice: string): void {
  if (format === 'bool' && definesFormula(textOf(source), name))
    throw new UsageError(`'${name}' is a definition, not a variable. ${advice}`);
}

function describeVariables({ names, families, total, prefix }: Variables): string {
  if (total === 0) return 'The problem has no variables.';
  if (!families && names.size < total) return `The variables are ${prefix}1 to ${prefix}${total}.`;
  const ranges = (families ?? []).map(
    (family) =>
      `${elementName(family, family.first)} to ${elementName(family, family.first + sizeOfFamily(family) - 1)}`,
  );
  return `The variables are ${listed([...ranges, ...names.values()])}.`;
}

/** The problem returned holds the variable, if it did not before. */
export function variableNamed(
  problem: Problem,
  [label, , reading]: Setting,
): { problem: Problem; variable: number } {
  const number = settingFinder(problem)(label, reading);
  if (number === undefined) {
    refuseDefinition(
      problem,
      label,
      `To see whether it follows, and why, use 'prove --claim ${spelled(label)}'.`,
    );
    throw new UsageError(`There is no variable '${label}'. ${describeVariables(problem.variables)}`);
  }
  const variables = holding(problem.variables, [number]);
  return { problem: withVariables(problem, variables), variable: variableOf(variables, number) };
}

/** Throws `Interrupted` if there is no answer within the limits. */
export function standingOf({ logic }: Problem, variable: number, asking: Asking): Promise<Standing> {
  return pool.result('standing', { logic, assumptions: asking.assumptions ?? [], variable }, asking);
}

function refuseWeights({ weights, source }: Problem): void {
  if (!weights) return;
  const message =
    'This comment gives weights for counting, and satlens counts in whole numbers, without weights. Remove them to count the models.';
  throw inputError(source, [finding('unsupported-dialect', weights, message)]);
}

function countingQuestion(problem: Problem, { assumptions = [] }: Asking): Question {
  refuseWeights(problem);
  return { logic: problem.logic, assumptions };
}

/** The number of models, in decimal. Throws `Interrupted` if it is not found within the limits. */
export function countOf(problem: Problem, asking: Asking): Promise<string> {
  return pool.result('count', countingQuestion(problem, asking), asking);
}

/** In how many models each variable is true. Throws `Interrupted` if that is not found within the limits. */
export function sharesOf(problem: Problem, asking: Asking): Promise<Shares> {
  return pool.result('shares', countingQuestion(problem, asking), asking);
}

/** A search that draws `limit` models uniformly, with replacement, whatever the objectives. */
export function samplingOf(
  problem: Problem,
  { limit, ...options }: Asking & { readonly limit: number; readonly seed?: number },
): Search {
  refuseWeights(problem);
  return new Search(problem, { ...options, listing: { skip: 0, limit }, isSampling: true });
}

/** A survey so far. `reason` says why it was cut short, if it was. */
export interface Knowledge extends Survey {
  readonly isFinal: boolean;
  readonly reason?: Reason;
}

/** Yields all that is known each time more is. The last is final. */
export async function* surveyOf(
  problem: Problem,
  analyses: readonly Analysis[],
  asking: Asking,
): AsyncGenerator<Knowledge> {
  const wanted = analyses.filter((analysis) => analysis !== 'count' || !problem.weights);
  let known: Knowledge = { isFinal: false };
  try {
    for await (const part of pool.run(
      'survey',
      { logic: problem.logic, assumptions: asking.assumptions ?? [], wanted },
      asking,
    )) {
      yield (known = { ...known, ...part });
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    known = { ...known, reason: error.reason };
  }
  yield { ...known, isFinal: true };
}

export async function finalSurveyOf(
  problem: Problem,
  analyses: readonly Analysis[],
  asking: Asking,
): Promise<Knowledge> {
  let known: Knowledge = { isFinal: false };
  for await (known of surveyOf(problem, analyses, asking));
  return known;
}
