import { constraintCount, constraintNoun, type Problem, withDisplayNames } from '../../formula/problem.js';
import { columnsOf, settingsOf } from '../../output/models/columns.js';
import { solveJson } from '../../output/models/solution.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import { countText, emptinessNote, exactText } from '../../output/verdicts.js';
import type { Count, Pin, Run, RunKnown, Solved } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { SolveRequest } from '../../questions/solve.js';
import { assumable } from '../../questions/subject.js';
import { Interrupted } from '../../solvers/budget.js';
import { isOneOf, textbookSolverNames } from '../../solvers/catalog.js';
import { baseName, grouped, plural } from '../../text/wording.js';
import { claimsKnown } from '../claims/checking.js';
import type { Studied } from '../knowledge/store.js';
import { runToBest } from '../objectives/searching.js';
import { scoreView } from '../objectives/views.js';
import { reasonInEditor } from '../requests.js';
import { type OpenRun, subjectOf } from '../runs.js';
import { listedClaims } from './claims.js';
import { gridsOfRun } from './grids.js';

export function describeRun({ id, uri, problem, store }: OpenRun, pins: readonly Pin[] = []): Run {
  const { source, logic, findings } = problem;
  return {
    id,
    uri,
    title: baseName(source.name),
    variables: problem.variables.total,
    constraints: plural(constraintCount(logic), constraintNoun(problem)),
    hasHelpers: logic.kind === 'formula' && !logic.projection,
    hasObjectives: problem.objectives !== undefined,
    isProjected: logic.projection !== undefined,
    algorithms: textbookSolverNames,
    warnings: findings
      .filter(({ severity }) => severity === 'warning' || severity === 'information')
      .map((found) => ({ range: rangeOf(source, found), text: found.message })),
    known: knownAbout({ problem, store }),
    pins: assumable(problem, pins),
  };
}

export function knownAbout({ problem, store }: Studied): RunKnown {
  const { status, valid, count } = store.known.survey;
  const noun = constraintNoun(problem);
  const summaries = {
    sat:
      emptinessNote(problem) ??
      (constraintCount(problem.logic) === 0
        ? `There are no ${noun}s, so ${problem.objectives ? 'every assignment is a model' : 'the claims stand alone'}.`
        : undefined) ??
      (valid ? `It is valid: the ${noun}s hold in every assignment.` : `All the ${noun}s can hold together.`),
    unsat: `The ${noun}s cannot all hold.`,
  };
  return {
    status,
    summary: status && summaries[status],
    count: count === undefined ? undefined : describeCount(problem, count),
    claims: listedClaims(problem, claimsKnown(problem, store.known)),
  };
}

function describeCount(problem: Problem, decimal: string): Count {
  return {
    text: countText(problem, decimal),
    exact: exactText(decimal),
  };
}

function duration(seconds: number): string {
  return seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
}

export async function solveRun(
  run: OpenRun,
  options: SolveRequest,
  onProgress: (text: string) => void,
): Promise<Solved> {
  const search = await runToBest(run.store, ask.solve(subjectOf(run, []), options), onProgress);
  run.model = search.models[0];
  run.cutShort = search.score?.isOptimal === false ? search.reason : undefined;
  run.ignoreObjectives = options.ignoreObjectives;
  // A textbook solver takes what is CNF already as it is, which is what the compact encoding does.
  const encoding =
    isOneOf(textbookSolverNames, search.solverName) && search.helpers > 0 ? 'classic' : 'compact';
  const encoded = `${plural(search.clauses, 'clause')}, ${plural(search.helpers, 'helper')}, in the ${encoding} encoding`;
  return {
    json: solveJson(search),
    grids: gridsOfRun(run),
    namedModel:
      run.model &&
      run.problem.variables.displayNames &&
      settingsOf(columnsOf(withDisplayNames(run.problem), { heldOnly: true }), run.model),
    score: scoreView(run.problem, search.score),
    reason:
      search.status === 'unknown' || search.score?.isOptimal === false
        ? reasonInEditor(search.reason)
        : undefined,
    facts: [
      ['Input', `${plural(run.problem.variables.total, 'variable')}, ${describeRun(run).constraints}`],
      ...(run.problem.logic.kind === 'formula' && search.clauses > 0
        ? [['Encoded as', encoded] as const]
        : []),
      ['Solver', search.solverName],
      ...(search.isVerified ? [['Proof', 'verified'] as const] : []),
      [
        'Time',
        `${duration(search.encodeSeconds)} to encode, ${duration(search.seconds - search.encodeSeconds)} to solve`,
      ],
      ...Object.entries(search.counters).map(
        ([name, count]) => [name[0].toUpperCase() + name.slice(1), grouped(count)] as const,
      ),
    ],
  };
}

export async function countOfRun(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Count> {
  const subject = subjectOf(run, pins);
  try {
    const known = pins.length === 0 ? run.store.known.survey.count : undefined;
    const count = known ?? (await ask.count(subject, limits));
    if (pins.length === 0) run.store.learn({ count, status: count === '0' ? undefined : 'sat' });
    return describeCount(subject.problem, count);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return {
      isUnknown: true,
      text:
        error.reason === 'timeout'
          ? `models not counted within ${limits.timeLimit} s`
          : 'too hard to count the models',
    };
  }
}
