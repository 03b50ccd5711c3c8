/** What a comparison on some variables says of the others. */
import { upTo } from '../../analysis/session.js';
import type { Model } from '../../cnf/clauses.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { forDisplay, labelOf } from '../../cnf/variables.js';
import type { Problem } from '../../formula/problem.js';
import type { Comparison } from '../../questions/compare.js';
import type { Others } from '../../questions/determined.js';
import type { Reason } from '../../solvers/budget.js';
import { listed, plural } from '../../text/wording.js';
import { settingsAmong, userValueText } from '../models/columns.js';

const MOST_SETTINGS = 24;

type Assignment<Value> = Readonly<Record<string, Value>>;

/** The variables of one problem that are not compared, and whether those that are determine them. */
export type OtherVariables<Value = boolean> = { readonly count: number } & (
  | { readonly determined: true }
  | {
      readonly determined: false;
      /** Of the variables that are compared. */
      readonly assignment: Assignment<Value>;
      /** Two assignments of the others. Each makes it a model. */
      readonly completions: readonly Assignment<Value>[];
    }
  | { readonly determined: null; readonly reason?: Reason }
);

function hiddenIn({ variables }: Problem, { chosen }: Others): number[] {
  const isChosen = new Set(chosen);
  return upTo(variables.count, 1).filter((variable) => !isChosen.has(variable));
}

export function otherVariablesOf(problem: Problem, others: Others): OtherVariables<UserValue> {
  const { count, chosen, completions, reason } = others;
  if (!completions) return { count, determined: null, ...(reason && { reason }) };
  if (completions.length === 0) return { count, determined: true };
  const valuesIn = (model: Model, variables: readonly number[]): Assignment<UserValue> =>
    Object.fromEntries(settingsAmong(problem.variables, variables, model));
  return {
    count,
    determined: false,
    assignment: valuesIn(completions[0], chosen),
    completions: completions.map((model) => valuesIn(model, hiddenIn(problem, others))),
  };
}

export interface OthersNote {
  readonly sentence: string;
  readonly details: readonly string[];
}

/** `remedy` gives the advice for an answer that is missing. One that was not looked for gets no note. */
export function othersNotes(comparison: Comparison, remedy: (reason: Reason) => string): OthersNote[] {
  return (comparison.others ?? []).flatMap((others): OthersNote[] => {
    const problem = comparison[others.version];
    const { count, completions, reason } = others;
    const subject = `the ${plural(count, 'other variable')} of ${problem.source.name}`;
    const are = count === 1 ? 'is' : 'are';
    if (reason)
      return [
        { sentence: `Whether ${subject} ${are} determined is not known. ${remedy(reason)}`, details: [] },
      ];
    if (!completions) return [];
    if (completions.length === 0) return [{ sentence: `These determine ${subject}.`, details: [] }];
    return [
      { sentence: `These do not determine ${subject}.`, details: exampleLines(problem, others, completions) },
    ];
  });
}

/** The completions are shown only where they differ. */
function exampleLines(problem: Problem, others: Others, completions: readonly Model[]): string[] {
  const { chosen } = others;
  const [one, other] = completions;
  const name = (variable: number): string => labelOf(forDisplay(problem.variables), variable);
  const settings = (model: Model, variables: readonly number[]): string =>
    listed(
      settingsAmong(forDisplay(problem.variables), variables, model).map(
        ([each, value]) => `${each} = ${userValueText(value)}`,
      ),
      MOST_SETTINGS,
    );
  const trueOnes = chosen.filter((variable) => one[variable]).map(name);
  const given =
    chosen.length <= MOST_SETTINGS || problem.variables.coded
      ? settings(one, chosen) || 'any values'
      : trueOnes.length > 0
        ? `only ${listed(trueOnes, MOST_SETTINGS)} true`
        : 'all false';
  const differing = hiddenIn(problem, others).filter((variable) => one[variable] !== other[variable]);
  return [
    `With ${given},`,
    `one completion has ${settings(one, differing)},`,
    `and another has ${settings(other, differing)}.`,
  ];
}
