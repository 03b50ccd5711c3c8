/** A model for a spreadsheet: its grids as they are drawn, and names without quotes. */
import type { Scalar } from '../../cnf/domain.js';
import { labelOnAxis, type Axis } from '../../cnf/families.js';
import { unquoted } from '../../formula/spelling.js';
import type { SearchState } from '../../questions/search.js';
import type { Output } from '../../text/byte-writer.js';
import { bytesOf } from '../../text/bytes.js';
import { csvValue } from '../csv.js';
import { valueOfColumn, type Columns, type Row } from '../models/columns.js';
import type { WholeModelFormat } from '../models/model-format.js';
import { statusWords } from '../verdicts.js';
import { columnsOutside, MISSING, type Group } from './groups.js';
import { elementAt, hasLayout, layoutsOf, type Layout } from './layout.js';

export interface SheetStyle {
  /** With tabs, a spreadsheet takes it from the clipboard. */
  readonly separator?: ',' | '\t';
  /** Only the grid with this title. */
  readonly grid?: string;
}

type Cells = readonly Scalar[];

const TRUE_MARK = 'X';

function withoutQuotes(label: string): string {
  return label.replace(/"(?:[^"\\]|\\.)*"/g, unquoted);
}

function cellOnAxis(axis: Axis, position: number): Scalar {
  const label = labelOnAxis(axis, position);
  return /^-?\d+$/.test(label) ? Number(label) : withoutQuotes(label);
}

function* gridRows(group: Group, layout: Layout, values: Row): Generator<Cells> {
  const { shape, title, rows, columns, choices } = layout;
  const cellAt = (row: number, column: number): Scalar => {
    const first = elementAt(layout, row, column);
    if (group.domain) return values[group.columnOf(first)];
    for (let choice = 0; choice < choices.size; choice++) {
      const found = group.columnOf(first + choice);
      if (found !== MISSING && values[found])
        return choices.width > 0 ? cellOnAxis(choices, choice) : TRUE_MARK;
    }
    return '';
  };
  const across = (cell: (column: number) => Scalar): Scalar[] =>
    Array.from({ length: columns.size }, (_, column) => cell(column));
  const isList = shape === 'set' || shape === 'lines';
  yield [withoutQuotes(title), ...(isList ? [] : across((column) => cellOnAxis(columns, column)))];
  if (shape === 'set')
    for (let column = 0; column < columns.size; column++)
      yield [cellOnAxis(columns, column), cellAt(0, column)];
  else
    for (let row = 0; row < rows.size; row++)
      yield [cellOnAxis(rows, row), ...across((column) => cellAt(row, column))];
}

/** Each grid, and then the other variables. */
function* tablesOf(
  columns: Columns,
  groups: readonly Group[],
  values: Row,
  only?: string,
): Generator<Iterable<Cells>> {
  const drawn = groups.filter(hasLayout);
  for (const group of drawn)
    for (const layout of layoutsOf(group, values))
      if (only === undefined || only === layout.title) yield gridRows(group, layout, values);
  const others = only === undefined ? columnsOutside(drawn, columns) : [];
  if (others.length === 0) return;
  yield others.map((column) => {
    const value = valueOfColumn(columns, column, values[column]);
    return [withoutQuotes(columns.label(column)), typeof value === 'boolean' ? String(value) : value];
  });
}

export function sheetFormat(
  { goal }: Pick<SearchState, 'goal'>,
  columns: Columns,
  groups: readonly Group[],
  { separator = ',', grid }: SheetStyle,
): WholeModelFormat {
  const line = (cells: Cells): string =>
    `${cells.map((cell) => (cell === '' ? '' : csvValue(cell, separator))).join(separator)}\n`;
  return {
    // An empty file would not tell that there is no model.
    begin: ({ status }) => (status === 'sat' ? [] : [line([statusWords[status]])]),
    *model(values, number) {
      let gap = number > 1 ? '\n' : '';
      if (goal !== 'one') yield gap + line([`model ${number}`]);
      if (goal !== 'one') gap = '';
      for (const table of tablesOf(columns, groups, values, grid)) {
        yield gap;
        for (const cells of table) yield line(cells);
        gap = '\n';
      }
    },
    end: () => '',
  };
}

const MOST_HELD_CHUNKS = 16;

/** Excel misreads the accents in a file without the mark. A short text that is all ASCII gets none. */
export async function* withByteOrderMark(output: Output): AsyncGenerator<Uint8Array | string> {
  let held: Uint8Array[] | undefined = [];
  for await (const chunk of output) {
    const bytes = bytesOf(chunk);
    if (!held) yield chunk;
    else if (
      (bytes.length > 0 && held.push(bytes.slice()) > MOST_HELD_CHUNKS) ||
      bytes.some((byte) => byte > 127)
    ) {
      yield* ['\ufeff', ...held];
      held = undefined;
    }
  }
  yield* held ?? [];
}
