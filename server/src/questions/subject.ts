/** What a question is about: a problem, and the values that are assumed in it. */
import type { Literal } from '../cnf/clauses.js';
import type { Restriction } from '../cnf/coding.js';
import { elementName, sizeOfFamily } from '../cnf/families.js';
import type { UserValue } from '../cnf/user-variables.js';
import { holding, type LabelReading, numberFinder, variableOf, type Variables } from '../cnf/variables.js';
import { isWrittenInNames, withVariables, type Problem } from '../formula/problem.js';
import { spelled } from '../formula/spelling.js';
import type { Affinity, Handle } from '../jobs/handle.js';
import type { Question } from '../jobs/solving.js';
import { readCondition } from '../language/given/conditions.js';
import { definesFormula } from '../language/given/definitions.js';
import { UsageError } from '../text/errors.js';
import { textOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { Refusal } from './refusal.js';
import { restrictionFor, withAtomsFor } from './restrictions.js';

/** A variable with its value. A label that is no variable may be a condition, such as `seats >= 10`, with its truth. */
export type Setting = readonly [label: string, value: UserValue, reading?: LabelReading];

export interface Subject {
  readonly problem: Problem;
  readonly assumptions?: readonly Literal[];
  /** From `ask.open`. It makes many questions about one problem quicker, and changes no answer. */
  readonly handle?: Handle;
}

/** What a worker gets of a subject. */
export function questionOf({ problem, assumptions = [] }: Subject): Question {
  return { logic: problem.logic, assumptions };
}

/** The handle applies only if the logic is unchanged. An assumption on an unheld variable makes a new one. */
export function affinityOf({ problem, handle }: Subject, listing?: string): Affinity | undefined {
  return handle?.logic === problem.logic ? { handle, listing } : undefined;
}

export function settingFinder(problem: Problem): ReturnType<typeof numberFinder> {
  const find = numberFinder(problem.variables);
  return (label, reading) => find(label, isWrittenInNames(problem) ? 'name-only' : reading);
}

/** The settings whose variables and values the problem has. */
export function assumable<T extends Setting>(problem: Problem, settings: readonly T[]): T[] {
  if (settings.length === 0) return [];
  const find = settingFinder(problem);
  return settings.filter(([label, value, reading]) => {
    if (find(label, reading) !== undefined) return typeof value === 'boolean';
    try {
      return restrictionFor(problem.variables, label, value) !== undefined;
    } catch (error) {
      if (error instanceof UsageError) return false;
      throw error;
    }
  });
}

const WITH_TRUTH = /^(\S+?) ?==? ?(?:true|false)$/i;

/** The literal of a setting in the user's numbers, or what it says of a number or a choice. Nothing if it names neither. */
export function meaningOf(
  problem: Problem,
  [label, value, reading]: Setting,
): Literal | Restriction | undefined {
  const find = settingFinder(problem);
  const number = find(label, reading);
  if (number !== undefined && typeof value === 'boolean') return value ? number : -number;
  const restriction = number === undefined ? restrictionFor(problem.variables, label, value) : undefined;
  const name = number === undefined ? (readCondition(label)?.name ?? WITH_TRUTH.exec(label)?.[1]) : label;
  if (restriction || name === undefined || find(name, reading) === undefined) return restriction;
  const advice = name === label ? ', and has no other value.' : `. Write '${name}' or '!${name}'.`;
  throw new UsageError(`'${name}' is true or false${advice}`);
}

/** Turns the user's names into literals. The problem returned holds their variables, if it did not before. */
export function assume(
  problem: Problem,
  settings: readonly Setting[],
): { problem: Problem; assumptions: Literal[] } {
  if (settings.length === 0) return { problem, assumptions: [] };
  const meanings = settings.map((setting) => {
    const meaning = meaningOf(problem, setting);
    if (meaning !== undefined) return meaning;
    const [written, , reading] = setting;
    const label = (problem.variables.coded && readCondition(written)?.name) ?? written;
    if (problem.variables.coded && label === written && /[<=>]/.test(label))
      throw new UsageError(
        `'${label}' cannot be assumed. Write one variable, a sign, and a whole number or a symbol, as in 'x>=10'. Anything else can be a constraint.`,
      );
    if (isDefinition(problem, label))
      throw new UsageError(
        `'${label}' is a definition, not a variable. Write '${spelled(label)}' or 'not ${spelled(label)}' as a constraint.`,
      );
    throw new UsageError(
      `There is no variable ${reading === 'name-only' ? 'named ' : ''}'${label}' to assume. ${describeVariables(problem.variables)}`,
    );
  });
  const numbers = meanings.filter((meaning) => typeof meaning === 'number').map(Math.abs);
  const variables = holding(problem.variables, numbers);
  const restrictions = meanings.filter((meaning) => typeof meaning === 'object');
  const extended = withAtomsFor(withVariables(problem, variables), restrictions);
  let next = 0;
  const assumptions = meanings.map((meaning) =>
    typeof meaning === 'number'
      ? Math.sign(meaning) * variableOf(variables, Math.abs(meaning))
      : extended.literals[next++],
  );
  return { problem: extended.problem, assumptions: [...new Set(assumptions)] };
}

export function isDefinition({ format, source }: Problem, name: string): boolean {
  return format === 'bool' && definesFormula(textOf(source), name);
}

export function describeVariables({ names, families, coded, total, prefix }: Variables): string {
  if (total === 0) return 'The problem has no variables.';
  if (!families && !coded && names.size < total) return `The variables are ${prefix}1 to ${prefix}${total}.`;
  const ranges = [...(families ?? []), ...(coded ?? [])].map((family) =>
    family.axes.length === 0
      ? family.name
      : `${elementName(family, family.first)} to ${elementName(family, family.first + sizeOfFamily(family) - 1)}`,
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
    if (isDefinition(problem, label))
      throw new Refusal(`'${label}' is a definition, not a variable.`, {
        code: 'why-of-definition',
        name: label,
      });
    throw new UsageError(`There is no variable '${label}'. ${describeVariables(problem.variables)}`);
  }
  const variables = holding(problem.variables, [number]);
  return { problem: withVariables(problem, variables), variable: variableOf(variables, number) };
}
