/** The answer under the pins: a model, a best model, or that there is none. */
import type { Survey } from '../../analysis/survey.js';
import type { Model } from '../../cnf/clauses.js';
import { DEFAULT_SEED } from '../../cnf/random.js';
import { userTotalOf } from '../../cnf/variables.js';
import type { Objectives } from '../../formula/objectives.js';
import { constraintCount, constraintNoun, hasTerms, type Problem } from '../../formula/problem.js';
import { breakdownLists } from '../../output/models/breakdown.js';
import { keyColumns, settingsOf, userValueText } from '../../output/models/columns.js';
import { objectiveName } from '../../output/models/scores.js';
import { solveJson } from '../../output/models/solution.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import { emptinessNote } from '../../output/verdicts.js';
import type { BreakdownView } from '../../protocol/models.js';
import type { Solved, Solving } from '../../protocol/runs.js';
import type { Limits } from '../../questions/asking.js';
import { type Solution, solutionWith } from '../../questions/search.js';
import type { SolveRequest } from '../../questions/solve.js';
import type { Subject } from '../../questions/subject.js';
import type { Reason } from '../../solvers/budget.js';
import { isOneOf, textbookSolverNames } from '../../solvers/catalog.js';
import { grouped, plural } from '../../text/wording.js';
import { bestUnder, isRefuted, modelUnder, wasOptimised } from '../knowledge/outcomes.js';
import { scoreView } from '../knowledge/scores.js';
import { search } from '../knowledge/searching.js';
import type { Store } from '../knowledge/store.js';
import { reasonInEditor } from '../requests.js';
import type { OpenRun } from './runs.js';
import { panelValuesOf } from './values.js';

export interface Seeking extends SolveRequest {
  readonly onProgress: (text: string) => void;
}

/** What the store knows, unless a search could tell more. One that has run out of time is not repeated unasked. */
export function recalled(
  { known }: Store,
  { problem, assumptions }: Required<Subject>,
  objectives: Objectives | undefined,
  preferred?: Model,
): Solution | undefined {
  const { outcomes, survey } = known;
  const setup = {
    problem,
    assumptions,
    goal: 'one',
    objectives,
    solverName: 'cadical',
    seed: DEFAULT_SEED,
  } as const;
  if (survey.status === 'unsat' || isRefuted(outcomes, assumptions)) return solutionWith(setup, undefined);
  if (!objectives) {
    const model = modelUnder(outcomes, assumptions, preferred);
    return model && solutionWith(setup, model);
  }
  const best = bestUnder(outcomes, objectives, assumptions, preferred);
  const stands = best && (best.isOptimal || wasOptimised(outcomes, assumptions));
  return stands ? solutionWith({ ...setup, score: best }, best.model) : undefined;
}

export async function solveRun(run: OpenRun, { pins, occasion }: Solving, request: Seeking): Promise<Solved> {
  const subject = run.under(pins);
  const store = run.storeFor(subject);
  const isKept = store === run.store;
  const preferred = isKept ? run.shown : undefined;
  const objectives = request.ignoreObjectives ? undefined : subject.problem.objectives;
  const solution =
    (occasion === 'asked' ? undefined : recalled(store, subject, objectives, preferred)) ??
    (run.searched = await search(store, subject, { ...request, preferred, start: run.start }));
  const { status, score, reason } = solution;
  const model = solution.models.at(0);
  if (model && isKept) run.shown = model;
  return {
    status,
    summary: summaryOf(solution, store.known.survey),
    model: model && panelValuesOf(subject.problem, model),
    score: scoreView(run.problem, score),
    breakdown: model && score && breakdownViews(run.problem, model),
    shown: model && shownSettings(run.problem, model),
    reason:
      reason && (status === 'unknown' || score?.isOptimal === false)
        ? reasonOf(reason, occasion, request)
        : undefined,
    solver: run.searched?.solverName ?? solution.solverName,
    facts: factsOf(run),
    json: occasion === 'asked' ? solveJson(solution) : undefined,
  };
}

const MOST_ROWS = 1000;

function breakdownViews(problem: Problem, model: Model): BreakdownView[] {
  const objectives = problem.objectives?.list ?? [];
  return breakdownLists(problem, model, MOST_ROWS).flatMap((lists, i) =>
    lists.map(({ title, rows, total }) => ({
      title: objectives.length > 1 ? `${title}, of ${objectiveName(problem, objectives[i])}` : title,
      rows: rows.map(({ amount, text, span }) => ({
        amount,
        text,
        range: span && rangeOf(problem.source, span),
      })),
      total,
    })),
  );
}

function shownSettings(problem: Problem, model: Model): Solved['shown'] {
  if (!problem.shown) return undefined;
  return settingsOf(keyColumns(problem, true, { definitions: true }), model)
    .slice(-problem.shown.list.length)
    .map(([name, value]) => [name, userValueText(value)]);
}

function reasonOf(reason: Reason, occasion: Solving['occasion'], { timeLimit }: Limits): string {
  return occasion === 'typed' && reason === 'timeout' ? tooSlowText(timeLimit) : reasonInEditor(reason);
}

export function tooSlowText(seconds: number | undefined): string {
  return `It needs more than the ${seconds} s that an edit gets.`;
}

function summaryOf({ problem, assumptions, status }: Solution, { valid }: Survey): string {
  const noun = constraintNoun(problem);
  const withPins = assumptions.length > 0 ? ` with the ${assumptions.length === 1 ? 'pin' : 'pins'}` : '';
  if (status !== 'sat') return status === 'unsat' ? `The ${noun}s cannot all hold${withPins}.` : '';
  if (constraintCount(problem.logic) === 0)
    return (
      emptinessNote(problem) ??
      `There are no ${noun}s, so ${problem.objectives ? 'every assignment is a model' : 'the claims stand alone'}.`
    );
  return valid
    ? `It is valid: the ${noun}s hold in every assignment.`
    : `All the ${noun}s can hold together${withPins}.`;
}

function duration(seconds: number): string {
  return seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
}

function factsOf({ problem, searched }: OpenRun): Solved['facts'] {
  const { variables, logic } = problem;
  const input = [
    'Input',
    `${plural(userTotalOf(variables), 'variable')}, ${plural(constraintCount(logic), constraintNoun(problem))}`,
  ] as const;
  if (!searched) return [input];
  const { solverName, helpers, clauses, encodeSeconds, seconds, counters } = searched;
  // A textbook solver that needs no helpers has the user's own clauses.
  const isTextbook = isOneOf(textbookSolverNames, solverName);
  const encoding = isTextbook && helpers > 0 && !hasTerms(logic) ? 'classic' : 'compact';
  const named = isTextbook && helpers === 0 ? '' : `, in the ${encoding} encoding`;
  const encoded = `${plural(clauses, 'clause')}, ${plural(helpers, 'helper')}${named}`;
  return [
    input,
    ...(logic.kind === 'formula' && clauses > 0 ? [['Encoded as', encoded] as const] : []),
    ['Solver', solverName],
    ...(searched.isVerified ? [['Proof', 'verified'] as const] : []),
    ['Time', `${duration(encodeSeconds)} to encode, ${duration(seconds - encodeSeconds)} to solve`],
    ...Object.entries(counters).map(
      ([name, count]) => [name[0].toUpperCase() + name.slice(1), grouped(count)] as const,
    ),
  ];
}
