/** What `explain` says: a core and a repair, or what is forced and what is redundant. */
import type { Literal } from '../../cnf/clauses.js';
import { labelOf } from '../../cnf/variables.js';
import { constraintSpan, isTreeFact, type Problem } from '../../formula/problem.js';
import type { Knowledge } from '../../questions/explain.js';
import type { Reason } from '../../solvers/budget.js';
import { argued, type Argued } from './arguments.js';
import { excerptOfPart, type Excerpt, excerptsOf } from './citing.js';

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
    core: excerptsOf(problem, core?.parts),
    minimal: core?.minimal === true,
    repair: excerptsOf(problem, repair),
    ...argued(problem, core?.argument),
    ...(clash &&
      clash.assumptions.length > 0 && {
        assumptions: Object.fromEntries(settingsOfLiterals(problem, clash.assumptions)),
        minimalAssumptions: clash.minimal,
      }),
  };
}
