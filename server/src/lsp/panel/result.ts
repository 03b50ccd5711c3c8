import { constraintCount, constraintNoun } from '../../formula/problem.js';
import type { Limits } from '../../jobs/pool.js';
import { assume, countOf, finalSurveyOf } from '../../jobs/questions.js';
import { Search, type SearchOptions } from '../../jobs/search.js';
import { settingsOfLiterals } from '../../output/explanation.js';
import { partQuotes, rangeOf } from '../../output/ranges.js';
import { solveJson } from '../../output/solution.js';
import { coreHeading, countText } from '../../output/verdicts.js';
import type { Insight, Pin, Result, Run, Solved } from '../../protocol.js';
import { Interrupted } from '../../solvers/budget.js';
import { grouped, plural } from '../../text/wording.js';
import { reasonInEditor } from '../requests.js';
import type { OpenRun } from '../runs.js';

const MOST_QUOTES = 200;
const LONGEST_EXACT_COUNT = 2000;

export function describeRun({ id, uri, problem }: OpenRun): Run {
  const { source, logic, findings } = problem;
  return {
    id,
    uri,
    title: source.name.replace(/^.*[\\/]/, ''),
    variables: problem.variables.total,
    constraints: plural(constraintCount(logic), constraintNoun(problem)),
    hasHelpers: logic.kind === 'formula' && !logic.projection,
    isProjected: logic.projection !== undefined,
    warnings: findings
      .filter(({ severity }) => severity === 'warning')
      .map((found) => ({ range: rangeOf(source, found), text: found.message })),
  };
}

function duration(seconds: number): string {
  return seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
}

export async function solveRun(run: OpenRun, options: SearchOptions): Promise<Solved> {
  const search = new Search(run.problem, options);
  const models = await search.collect();
  run.model = models[0];
  const noun = constraintNoun(run.problem);
  const summaries = {
    sat: `All the ${noun}s can hold together.`,
    unsat: `The ${noun}s cannot all hold.`,
    unknown: reasonInEditor(search.reason),
  };
  const encoded = `${plural(search.clauses, 'clause')}, ${plural(search.helpers, 'helper')}`;
  return {
    json: solveJson(search, models),
    summary: summaries[search.status],
    facts: [
      ['Input', `${plural(run.problem.variables.total, 'variable')}, ${describeRun(run).constraints}`],
      ...(run.problem.logic.kind === 'formula' && search.clauses > 0
        ? [['Encoded as', encoded] as const]
        : []),
      ['Solver', search.solverName],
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

/** What is forced under the pins, or what they clash with. */
export async function insightInto(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Insight> {
  const { problem, assumptions } = assume(run.problem, pins);
  const {
    status = 'unknown',
    forced,
    core,
    clash,
  } = await finalSurveyOf(problem, ['core', 'forced'], { ...limits, assumptions });
  return {
    status,
    forced: settingsOfLiterals(problem, forced?.literals),
    isForcedComplete: forced?.complete === true,
    core: core && {
      heading: coreHeading(core.parts.length, core.minimal),
      quotes: partQuotes(problem, core.parts.slice(0, MOST_QUOTES)),
      total: core.parts.length,
      minimal: core.minimal,
    },
    clashingPins: settingsOfLiterals(problem, clash?.assumptions ?? (status === 'unsat' ? assumptions : [])),
    arePinsMinimal: clash?.minimal ?? pins.length === 0,
  };
}

export async function countOfRun(
  run: OpenRun,
  pins: readonly Pin[],
  limits: Limits,
): Promise<Result<'satlens/count'>> {
  const { problem, assumptions } = assume(run.problem, pins);
  try {
    const count = await countOf(problem, { ...limits, assumptions });
    return {
      text: countText(problem, count),
      exact: count.length <= LONGEST_EXACT_COUNT ? grouped(count) : undefined,
    };
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return {
      text:
        error.reason === 'timeout'
          ? `models not counted within ${limits.timeLimit} s`
          : 'too hard to count the models',
    };
  }
}
