/** Verdicts in words, the same in the editor and on the command line. */
import type { Grounds } from '../analysis/reasons/why.js';
import { userVariablesAmong } from '../cnf/user-variables.js';
import { constraintCount, constraintNoun, type Problem } from '../formula/problem.js';
import type { Knowledge } from '../questions/explain.js';
import type { Reason } from '../solvers/budget.js';
import type { Answer } from '../solvers/solver.js';
import { grouped, modelCount, plural, readableNumber } from '../text/wording.js';

export const statusWords: Record<Answer['status'], string> = {
  sat: 'satisfiable',
  unsat: 'unsatisfiable',
  unknown: 'unknown',
};

/** Why there is no answer, and what to do. `timeLimit` names the setting or flag that gives more time. */
export function explainReason(reason: Reason = 'incomplete', timeLimit = 'the time limit'): string {
  const explanations: Record<Reason, string> = {
    timeout: `Time ran out. Raise ${timeLimit} to allow more.`,
    cancelled: 'It was cancelled.',
    memory: 'It ran out of memory. Try a smaller problem or, to solve it, another solver.',
    incomplete: "This solver gave up, or cannot decide the problem. Try another, such as 'cadical'.",
    crashed: 'The worker crashed. Try again, and report the input if it happens again.',
  };
  return explanations[reason];
}

/** A note for a problem without constraints, since "satisfiable" alone would hide that it is empty. */
export function emptinessNote(problem: Problem): string | undefined {
  if (constraintCount(problem.logic) > 0 || problem.claims || problem.objectives?.weights.length)
    return undefined;
  return `There are no ${constraintNoun(problem)}s, so every assignment is a model.`;
}

/** The heading of a core. If the core is not minimal, some of its lines may play no part, and the heading says so. */
export function coreHeading({ parts: { length: size }, minimal, shortage }: Grounds): string {
  if (!minimal && !shortage && size > 1)
    return `Time ran out. The clash is somewhere among these ${grouped(size)}`;
  return size === 1 ? 'This cannot hold' : 'These cannot hold together';
}

export function projectionNote({ logic }: Problem): string {
  return logic.projection
    ? `projected on ${plural(userVariablesAmong(logic, logic.projection).length, 'variable')}`
    : '';
}

/** For a command that looks at all variables. `what` is its result. */
export function ignoredProjectionNote({ logic, format }: Problem, what: string): string | undefined {
  const projection = format === 'bool' ? "'show'" : 'A projection';
  return (
    logic.projection &&
    `${projection} applies only to counting and listing, so the ${what} is over all variables.`
  );
}

/** How a projection or a factor changes the count, if there is one. */
export function countNote(problem: Problem): string {
  const { countFactor = 1n } = problem.logic;
  const factor = countFactor === 1n ? '' : `multiplied by ${readableNumber(String(countFactor))}`;
  return [projectionNote(problem), factor].filter(Boolean).join(' and ');
}

/** `27 models`, and how the file's comments change that. */
export function countText(problem: Problem, decimal: string): string {
  return [modelCount(decimal), countNote(problem)].filter(Boolean).join(', ');
}

const LONGEST_EXACT_COUNT = 20_000;

/** A count with all its digits, unless they would fill pages. */
export function exactText(decimal: string): string | undefined {
  return decimal.length <= LONGEST_EXACT_COUNT ? grouped(decimal) : undefined;
}

/** The text of the lens: `satisfiable · 27 models`. */
export function verdictText(
  problem: Problem,
  { status, valid, count, isFinal, reason }: Knowledge,
  timeLimit: number,
): string {
  if (status === 'unsat') return statusWords.unsat;
  if (status === 'sat') {
    const isEmpty = constraintCount(problem.logic) === 0;
    if (valid && !isEmpty) return 'valid';
    const verdict = isEmpty ? `no ${constraintNoun(problem)}s` : statusWords.sat;
    return count === undefined || (isEmpty && problem.variables.total === 0)
      ? verdict
      : `${verdict} · ${countText(problem, count)}`;
  }
  if (!isFinal) return 'checking…';
  return reason === 'timeout'
    ? `undecided after ${timeLimit} s`
    : `undecided: ${reason === 'memory' ? 'out of memory' : 'the worker crashed'}`;
}
