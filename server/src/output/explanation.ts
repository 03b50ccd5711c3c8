/** What `explain` says: a core and a repair, or what is forced and what is redundant. */
import type { Analysis } from '../analysis/survey.js';
import type { Literal } from '../cnf/clauses.js';
import { labelOf } from '../cnf/variables.js';
import {
  constraintNoun,
  constraintSpan,
  isTreeFact,
  partSpans,
  withDisplayNames,
  type Problem,
} from '../formula/problem.js';
import type { Knowledge } from '../jobs/questions.js';
import type { Reason } from '../solvers/budget.js';
import { plural, printable } from '../text/wording.js';
import { argued, argumentLines, type Argued } from './arguments.js';
import { excerptLine, excerptOfPart, type Excerpt } from './citing.js';
import { coreHeading, statusWords } from './verdicts.js';

export const explainedAnalyses: readonly Analysis[] = ['core', 'repair', 'forced', 'redundant'];

export type Explanation =
  | (Argued & {
      readonly status: 'unsat';
      /** These cannot hold together, under `assumptions`. */
      readonly core: readonly Excerpt[];
      /** Whether without any one of the core the rest can hold. */
      readonly minimal: boolean;
      /** Without these, all the others can hold. Empty if time ran out, or the assumptions contradict each other. */
      readonly repair: readonly Excerpt[];
      /** The assumptions that take part in the clash. */
      readonly assumptions?: Readonly<Record<string, boolean>>;
      /** Whether without any one of `assumptions` the problem has a model. If false, time ran out. */
      readonly minimalAssumptions?: boolean;
    })
  | {
      readonly status: 'sat';
      readonly forced: Readonly<Record<string, boolean>>;
      /** All of these can be removed together. */
      readonly redundant: readonly Excerpt[];
      /** If false, time ran out, and there may be more of either. */
      readonly complete: boolean;
    }
  | { readonly status: 'unknown'; readonly reason: Reason };

export function settingsOfLiterals(
  { variables }: Problem,
  literals: readonly Literal[] = [],
): [string, boolean][] {
  return literals.map((literal) => [labelOf(variables, Math.abs(literal)), literal > 0]);
}

export function explanationOf(problem: Problem, known: Knowledge): Explanation {
  const { status, core, repair = [], clash, forced, redundant } = known;
  const excerptsOf = (parts?: readonly number[]): Excerpt[] =>
    partSpans(problem, parts).map((span) => excerptOfPart(problem, span));
  if (!status) return { status: 'unknown', reason: known.reason ?? 'timeout' };
  if (status === 'sat') {
    return {
      status,
      forced: Object.fromEntries(settingsOfLiterals(problem, forced?.literals)),
      redundant: (redundant?.constraints ?? [])
        .filter((constraint) => !isTreeFact(problem, constraint))
        .map((constraint) => excerptOfPart(problem, constraintSpan(problem, constraint))),
      complete: forced?.complete === true && redundant?.complete === true,
    };
  }
  return {
    status,
    core: excerptsOf(core?.parts),
    minimal: core?.minimal === true,
    repair: excerptsOf(repair),
    ...argued(problem, core?.argument),
    ...(clash &&
      clash.assumptions.length > 0 && {
        assumptions: Object.fromEntries(settingsOfLiterals(problem, clash.assumptions)),
        minimalAssumptions: clash.minimal,
      }),
  };
}

export function* section(title: string, lines: readonly string[]): Generator<string> {
  yield `\n${title}\n`;
  for (const line of lines) yield `  ${printable(line)}\n`;
}

export function* explanationText(
  given: Problem,
  known: Knowledge,
  hasAssumptions: boolean,
): Generator<string> {
  const problem = withDisplayNames(given);
  const explanation = explanationOf(problem, known);
  const noun = constraintNoun(problem);
  const excerpts = (all: readonly Excerpt[]): string[] => all.map(excerptLine);
  const settings = (all: Readonly<Record<string, boolean>>): string[] =>
    Object.entries(all).map(([name, value]) => `${name} = ${value}`);

  yield `${statusWords[explanation.status]}\n`;
  if (explanation.status === 'unsat') {
    const { core, minimal, repair, assumptions, minimalAssumptions } = explanation;
    if (core.length > 0) yield* section(`${coreHeading(core.length, minimal)}:`, excerpts(core));
    const partial = minimalAssumptions ? '' : ' (time ran out, so some may play no part)';
    if (assumptions && core.length > 0)
      yield* section(`Under the assumptions${partial}:`, settings(assumptions));
    else if (assumptions) yield* section('Assumed to be both true and false:', Object.keys(assumptions));
    if (repair.length > 0)
      yield* section(
        `Without ${repair.length === 1 ? 'this' : 'these'}, the rest can hold:`,
        excerpts(repair),
      );
    else if (core.length > 0) yield '\nTime ran out before a repair was found.\n';
    if (known.core?.argument) yield* section('Why:', argumentLines(problem, known.core.argument));
  } else if (explanation.status === 'sat') {
    const forced = settings(explanation.forced);
    const { redundant, complete } = explanation;
    const given = hasAssumptions ? ' under the assumptions' : '';
    const none = complete ? 'is' : 'is known to be';
    yield* section(
      forced.length > 0
        ? `${plural(forced.length, 'forced variable')}${given}:`
        : `No variable ${none} forced.`,
      forced,
    );
    yield* section(
      redundant.length > 0
        ? `${plural(redundant.length, `redundant ${noun}`)}, implied by the rest${given}:`
        : `No ${noun} ${none} redundant.`,
      excerpts(redundant),
    );
    if (!complete) yield '\nTime ran out, so there may be more.\n';
  }
}
