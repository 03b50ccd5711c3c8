import type { Model } from '../../cnf/clauses.js';
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import type { Limits } from '../../jobs/pool.js';
import { assume } from '../../jobs/questions.js';
import { Search } from '../../jobs/search.js';
import { columnsOf, type Columns } from '../../output/columns.js';
import type { ModelPage, Params, Result } from '../../protocol.js';
import { bestKnown } from '../best-known.js';
import { runToBest } from '../objectives/searching.js';
import { scoreView } from '../objectives/views.js';
import { reasonInEditor } from '../requests.js';
import type { OpenRun } from '../runs.js';

/** An export has all columns. */
const MOST_COLUMNS = 100_000;
const ZERO = 48;

export function tableColumns(problem: Problem, helpers: boolean): Columns {
  return columnsOf(withDisplayNames(problem), { isProjected: true, helpers, heldOnly: true });
}

export function columnNames({ problem }: OpenRun, helpers: boolean): Result<'satlens/columns'> {
  const columns = tableColumns(problem, helpers);
  const names = Array.from({ length: Math.min(columns.count, MOST_COLUMNS) }, (_, column) =>
    columns.label(column),
  );
  return { names, pinnable: columns.userCount, total: columns.count };
}

/** Models come in the same order on every run, so a page needs nothing kept from the one before. */
export async function modelPage(
  run: OpenRun,
  { pins, helpers, skip, take, ignoreObjectives }: Params<'satlens/models'>,
  limits: Limits,
): Promise<ModelPage> {
  const { problem, assumptions } = assume(run.problem, pins);
  const columns = tableColumns(problem, helpers);
  const decoder = new TextDecoder();
  const rowOf = (model: Model): string =>
    decoder.decode(
      columns
        .values(model)
        .subarray(0, MOST_COLUMNS)
        .map((value) => ZERO + value),
    );
  const isWhole = pins.length === 0 && skip === 0;
  const best = isWhole && !ignoreObjectives ? bestKnown.bestOf(problem) : undefined;
  // The listing would first repeat the search that has just run out of time, or was cancelled.
  if (run.cutShort && best?.isOptimal === false)
    return {
      rows: [rowOf(best.model)],
      score: scoreView(problem, best),
      end: { problem: reasonInEditor(run.cutShort) },
    };

  const search = new Search(problem, {
    ...limits,
    assumptions,
    ignoreObjectives,
    listing: { skip, limit: take },
  });
  // Without pins, a search that is cut short must not show less than the other views.
  const rows = (await (isWhole ? runToBest(search) : search.collect())).map(rowOf);
  bestKnown.learnFrom(run.problem, search);
  return {
    rows,
    score: scoreView(problem, search.score),
    end: search.isComplete ? 'all' : search.reason ? { problem: reasonInEditor(search.reason) } : 'more',
  };
}

/** A model that agrees with a row of the table, which may not show every variable. */
export async function modelOfRow(
  { problem }: OpenRun,
  row: string,
  limits: Limits,
): Promise<Model | undefined> {
  const { projection, variableCount } = problem.logic;
  const shown = projection ?? Array.from({ length: variableCount }, (_, i) => i + 1);
  const assumptions = shown
    .slice(0, row.length)
    .map((variable, column) => (row[column] === '1' ? variable : -variable));
  return (await new Search(problem, { ...limits, assumptions, ignoreObjectives: true }).collect())[0];
}
