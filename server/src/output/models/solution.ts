import type { Model } from '../../cnf/clauses.js';
import { Random } from '../../cnf/random.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { withDisplayNames } from '../../formula/problem.js';
import type { Search, SearchState, Solution } from '../../questions/search.js';
import type { Step } from '../../solvers/textbook/steps.js';
import { ByteWriter, inChunks, type Chunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { gridFormat, groupsOf } from '../grids/format.js';
import { sheetFormat, type SheetStyle } from '../grids/sheet.js';
import { traceJson } from '../runs/trace-json.js';
import { traceWriter } from '../runs/trace-lines.js';
import { breakdownJson, breakdownLines } from './breakdown.js';
import { columnsOf, keyColumns, settingsOf, type Columns, type Row } from './columns.js';
import { coverageJson } from './coverage.js';
import { type ModelFormatName, modelFormats } from './formats.js';
import { type SolveJson, solveSummary } from './json.js';
import type { ModelFormat, WholeModelFormat } from './model-format.js';
import { nestedWriter } from './nested.js';

export interface SolutionStyle extends SheetStyle {
  readonly format: ModelFormatName;
  readonly helpers?: boolean;
  /** For JSON: families as objects. */
  readonly nested?: boolean;
  /** Adds what each item of an objective adds. */
  readonly breakdown?: boolean;
  /** Gets the lines that the format has no room for. */
  readonly onAside?: (lines: Iterable<string>) => void;
  /** Gets the lines of a trace that the format has no room for. */
  readonly onTrace?: (lines: readonly string[]) => void;
  /** Called if the format `grid` finds nothing to draw. */
  readonly onNoGrid?: () => void;
}

/** For samples: draws the values of the variables that no clause uses, and that the engine does not hold. */
export function coinsOf({ goal, seed }: SearchState): Random | undefined {
  // Their seed differs from the worker's, so that they are independent of the other values.
  return goal === 'samples' ? new Random(~seed) : undefined;
}

function formatFor(
  search: SearchState,
  style: SolutionStyle,
): { columns: Columns; format: ModelFormat | WholeModelFormat } {
  const { format, helpers, onNoGrid } = style;
  const { problem } = search;
  const { make, grids, isClausal } = modelFormats[format];
  const isForPeople = grids !== undefined;
  // In output for people, `show` also limits the variables of a single model.
  const isProjected = search.isProjected || (isForPeople && problem.format === 'bool' && !helpers);
  const columns = columnsOf(isForPeople ? withDisplayNames(problem) : problem, {
    isProjected,
    isClausal,
    helpers,
    definitions: true,
    coins: coinsOf(search),
  });
  const groups = isForPeople ? groupsOf(search, columns, grids === 'all') : [];
  if (format === 'sheet') return { columns, format: sheetFormat(search, columns, groups, style) };
  if (style.nested)
    return { columns, format: nestedFormat(make(search, columns), nestedWriter(problem.variables, columns)) };
  if (groups.length > 0) return { columns, format: gridFormat(search, columns, groups) };
  if (grids === 'all') onNoGrid?.();
  return { columns, format: make(search, columns) };
}

function nestedFormat(json: ModelFormat, write: (values: Row) => Iterable<string>): WholeModelFormat {
  return {
    ...json,
    *model(values, number) {
      yield `${number > 1 ? ',' : ''}\n  `;
      yield* write(values);
    },
  };
}

/** Throws unless the options go together. */
export function checkStyle({ format, nested }: Partial<SolutionStyle>, advice: string): void {
  if (nested && format !== 'json') throw new UsageError(`Only JSON can be nested. ${advice}`);
}

/** Writes what a search finds, as it is found. */
export async function* writeSolution(
  { start, progress: stream }: Search,
  style: SolutionStyle,
): AsyncGenerator<Uint8Array | string> {
  const { columns, format } = formatFor(start, style);
  const out = new ByteWriter();
  let written = 0;
  let state = start;
  let last: Model | undefined;
  const isJson = style.format === 'json';
  const trace: Step[] = [];
  const linesOf = traceWriter(start.problem);

  function* write(texts: Iterable<string>): Chunks {
    for (const text of texts) {
      out.text(text);
      if (out.isFull) yield out.take();
    }
  }
  function* rows(models: readonly Model[]): Chunks {
    if (written === 0) yield* write(format.begin(state));
    for (const model of models) {
      const values = columns.values((last = model));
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
  function* told(steps: readonly Step[]): Chunks {
    if (isJson) return void trace.push(...steps);
    const { tracePrefix } = modelFormats[style.format];
    const lines = steps.flatMap((step) => [...linesOf(step)]);
    if (tracePrefix === undefined) style.onTrace?.(lines);
    else yield* inChunks(lines.map((line) => tracePrefix + line));
  }

  for await (const progress of stream) {
    state = progress.state;
    if (progress.type === 'models') yield* rows(progress.models);
    else if (progress.type === 'steps') yield* told(progress.steps);
    else if (progress.type === 'score' && progress.isBetter) yield format.improved?.(progress.score) ?? '';
  }
  yield* rows([]);
  const model = style.breakdown ? last : undefined;
  const breakdown = model && isJson ? { breakdown: breakdownJson(state.problem, model) } : undefined;
  yield format.end(state, {
    ...breakdown,
    ...(state.coverage && coverageJson(state.coverage)),
    ...(trace.length > 0 && traceJson(state.problem, state.solverName, trace)),
  });
  if (!model || isJson) return;
  const lines = breakdownLines(state.problem, model);
  if (style.format === 'text' || style.format === 'grid') yield* inChunks(lines);
  else style.onAside?.(lines);
}

function writeCells(out: ByteWriter, format: ModelFormat, values: Row, column: number): number {
  do format.cell(out, column, values[column]);
  while (++column < values.length && !out.isFull);
  return column;
}

export function modelObject(columns: Columns, model: Model): Record<string, UserValue> {
  return Object.fromEntries(settingsOf(columns, model));
}

/** The JSON of `solve`, as an object. */
export function solveJson(solution: Solution): SolveJson {
  const columns = keyColumns(solution.problem, solution.isProjected, { definitions: true });
  return { ...solveSummary(solution), models: solution.models.map((model) => modelObject(columns, model)) };
}
