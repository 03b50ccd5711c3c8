import type { Model } from '../../cnf/clauses.js';
import { withDisplayNames } from '../../formula/problem.js';
import type { Progress, Search } from '../../questions/search.js';
import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { gridFormat, groupsOf } from '../grids/format.js';
import { columnsOf, keyColumns, settingsOf, type Columns } from './columns.js';
import {
  modelFormats,
  solveSummary,
  type ModelFormat,
  type ModelFormatName,
  type SolveJson,
  type WholeModelFormat,
} from './formats.js';

export interface SolutionStyle {
  readonly format: ModelFormatName;
  readonly helpers?: boolean;
  /** Called with all progress. What it returns is written too. */
  readonly observe?: (progress: Progress) => Chunks;
  /** Called if the format `grid` finds nothing to draw. */
  readonly onNoGrid?: () => void;
}

function formatFor(
  search: Search,
  { format, helpers, onNoGrid }: SolutionStyle,
): { columns: Columns; format: ModelFormat | WholeModelFormat } {
  const { problem, coins } = search;
  const { make, grids } = modelFormats[format];
  const isForPeople = grids !== undefined;
  // A formula's `show` says what its reader wants to see, of a single model too.
  const isProjected = search.isProjected || (isForPeople && problem.format === 'bool' && !helpers);
  const columns = columnsOf(isForPeople ? withDisplayNames(problem) : problem, {
    isProjected,
    helpers,
    coins,
  });
  const groups = isForPeople ? groupsOf(search, columns, grids === 'all') : [];
  if (groups.length > 0) return { columns, format: gridFormat(search, columns, groups) };
  if (grids === 'all') onNoGrid?.();
  return { columns, format: make(search, columns) };
}

/** Runs a search, and writes what it finds as it goes. One that has ended is written from its kept `history`. */
export async function* writeSolution(
  search: Search,
  style: SolutionStyle,
  history?: readonly Progress[],
): AsyncGenerator<Uint8Array | string> {
  const { columns, format } = formatFor(search, style);
  const out = new ByteWriter();
  let written = 0;

  function* write(texts: Iterable<string>): Chunks {
    for (const text of texts) {
      out.text(text);
      if (out.isFull) yield out.take();
    }
  }
  function* rows(models: readonly Model[]): Chunks {
    if (written === 0) yield* write(format.begin());
    for (const model of models) {
      const values = columns.values(model);
      if ('model' in format) {
        yield* write(format.model(values, ++written));
        continue;
      }
      if (written++ > 0) out.text(format.separator ?? '');
      if (columns.count === 0) out.text(format.emptyRow ?? '');
      for (let column = 0; column < values.length;) {
        column = writeCells(out, format, values, column);
        if (out.isFull) yield out.take();
      }
    }
    yield out.take();
  }

  for await (const progress of history ?? search) {
    yield* style.observe?.(progress) ?? [];
    if (progress.type === 'models') yield* rows(progress.models);
    else if (progress.type === 'score' && progress.isBetter) yield format.improved?.(progress.score) ?? '';
  }
  yield* rows([]);
  yield format.end();
}

function writeCells(out: ByteWriter, format: ModelFormat, values: Uint8Array, column: number): number {
  do format.cell(out, column, values[column]);
  while (++column < values.length && !out.isFull);
  return column;
}

export function modelObject(columns: Columns, model: Model): Record<string, boolean> {
  return Object.fromEntries(settingsOf(columns, model));
}

/** The JSON of `solve`, as an object, for a search that has ended. */
export function solveJson(search: Search, models: readonly Model[]): SolveJson {
  const columns = keyColumns(search.problem, search.isProjected);
  return { ...solveSummary(search), models: models.map((model) => modelObject(columns, model)) };
}
