import { upTo } from '../../analysis/session.js';
import type { Model } from '../../cnf/clauses.js';
import type { FeatureGroup } from '../../formula/feature-tree.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import { type Columns, columnsOf } from '../../output/models/columns.js';
import type { ModelPage, Params, Result } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { solutionOf } from '../../questions/search.js';
import { onceEach } from '../../text/once-each.js';
import type { Best } from '../knowledge/store.js';
import { runToBest } from '../objectives/searching.js';
import { scoreView } from '../objectives/views.js';
import { reasonInEditor } from '../requests.js';
import { type OpenRun, subjectOf } from '../runs.js';

/** An export has all columns. */
const MOST_COLUMNS = 100_000;
const ZERO = 48;

export function tableColumns(problem: Problem, helpers: boolean): Columns {
  return columnsOf(withDisplayNames(problem), { isProjected: true, helpers, heldOnly: true });
}

/** The variable of each column that can be pinned. */
export const columnVariables = onceEach(({ logic }: Problem): readonly number[] =>
  (logic.projection ?? upTo(logic.variableCount, 1)).slice(0, MOST_COLUMNS),
);

export function rowWriter(problem: Problem, helpers: boolean): (model: Model) => string {
  const columns = tableColumns(problem, helpers);
  const decoder = new TextDecoder();
  return (model) =>
    decoder.decode(
      columns
        .values(model)
        .subarray(0, MOST_COLUMNS)
        .map((value) => ZERO + value),
    );
}

export function columnNames({ problem }: OpenRun, helpers: boolean): Result<'columns'> {
  const columns = tableColumns(problem, helpers);
  const names = Array.from({ length: Math.min(columns.count, MOST_COLUMNS) }, (_, column) =>
    columns.label(column),
  );
  const groups = problem.featureTree?.groups.map((group) => ({
    parent: group.parent - 1,
    children: group.children.map((child) => child - 1),
    rule: ruleOf(group),
  }));
  return { names, pinnable: Math.min(columns.userCount, names.length), total: columns.count, groups };
}

function ruleOf({ kind, fewest, most, children }: FeatureGroup): string {
  if (kind === 'mandatory' || kind === 'optional') return kind;
  const [least, greatest] = [fewest, most].map((count) => (count === 1 ? 'one' : count));
  if (fewest === most && kind !== 'or') return `choose exactly ${least}`;
  if (fewest === 0) return most >= children.length ? 'optional' : `choose at most ${greatest}`;
  return most >= children.length ? `choose at least ${least}` : `choose ${fewest} to ${most}`;
}

export async function modelPage(
  run: OpenRun,
  { pins, helpers, skip, take, ignoreObjectives }: Params<'models'>,
  limits: Limits,
): Promise<ModelPage> {
  const subject = subjectOf(run, pins);
  const { problem } = subject;
  const rowOf = rowWriter(problem, helpers);
  let best: Best | undefined;
  if (problem.objectives && !ignoreObjectives) {
    best = pins.length === 0 ? run.store.known.best : undefined;
    let reason = run.cutShort;
    // The search that has just run out of time, or was cancelled, is not repeated.
    if (!best || !(best.isOptimal || reason)) {
      const search = ask.solve(subject, limits);
      const found = await (pins.length === 0 ? runToBest(run.store, search) : solutionOf(search));
      best = found.score && { ...found.score, model: found.models[0] };
      reason = found.reason;
    }
    if (!best?.isOptimal)
      return {
        rows: best && skip === 0 ? [rowOf(best.model)] : [],
        score: scoreView(problem, best),
        end: reason ? { problem: reasonInEditor(reason) } : 'all',
      };
    if (pins.length === 0) best = run.store.known.best;
  }
  const page = await ask.page(subject, { ...limits, skip, limit: take, best });
  if (skip === 0) run.store.learnFrom(page);
  return {
    rows: page.models.map(rowOf),
    score: scoreView(problem, best),
    end: page.isComplete ? 'all' : page.reason ? { problem: reasonInEditor(page.reason) } : 'more',
  };
}

/** A model that agrees with a row of the table, which may not show every variable. */
export async function modelOfRow(
  { problem }: OpenRun,
  row: string,
  limits: Limits,
): Promise<Model | undefined> {
  const assumptions = columnVariables(problem)
    .slice(0, row.length)
    .map((variable, column) => (row[column] === '1' ? variable : -variable));
  return (await solutionOf(ask.solve({ problem, assumptions }, { ...limits, ignoreObjectives: true })))
    .models[0];
}
