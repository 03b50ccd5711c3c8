import type { Model } from '../cnf/clauses.js';
import { withDisplayNames } from '../formula/problem.js';
import type { Progress, Search } from '../jobs/search.js';
import type { SolveJson } from '../protocol.js';
import { ByteWriter, type Chunks } from '../text/byte-writer.js';
import { columnsOf, keyColumns, settingsOf, type Columns } from './columns.js';
import { modelFormats, solveSummary, type ModelFormat, type ModelFormatName } from './model-formats.js';

export interface SolutionStyle {
  readonly format: ModelFormatName;
  readonly helpers?: boolean;
  /** Called with all progress. What it returns is written too. */
  readonly observe?: (progress: Progress) => Chunks;
}

/** Runs a search, and writes what it finds as it goes. */
export async function* writeSolution(
  search: Search,
  style: SolutionStyle,
): AsyncGenerator<Uint8Array | string> {
  const shown = style.format === 'text' ? withDisplayNames(search.problem) : search.problem;
  const columns = columnsOf(shown, { isProjected: search.isProjected, helpers: style.helpers });
  const format = modelFormats[style.format](search, columns);
  const out = new ByteWriter();
  let written = 0;

  function* begin(): Chunks {
    for (const text of format.begin()) {
      out.text(text);
      if (out.isFull) yield out.take();
    }
  }
  function* rows(models: readonly Model[]): Chunks {
    if (written === 0) yield* begin();
    for (const model of models) {
      if (written++ > 0) out.text(format.separator ?? '');
      if (columns.count === 0) out.text(format.emptyRow ?? '');
      const values = columns.values(model);
      for (let column = 0; column < values.length;) {
        column = writeCells(out, format, values, column);
        if (out.isFull) yield out.take();
      }
    }
    yield out.take();
  }

  for await (const progress of search) {
    yield* style.observe?.(progress) ?? [];
    if (progress.type === 'models') yield* rows(progress.models);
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
