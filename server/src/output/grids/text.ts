/** Grids for the terminal. They come in small pieces, since one row can have millions of cells. */
import { labelOnAxis, sizeOfFamily, type Axis } from '../../cnf/families.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import { printable } from '../../text/wording.js';
import type { Columns, Row } from '../models/columns.js';
import { MISSING, type Group } from './groups.js';
import { elementAt, hasLayout, layoutsOf, type GridShape, type Layout } from './layout.js';

type CellText = (row: number, column: number) => string;

const marks = { true: 'X', false: '.', missing: '-' };
/** One very long label must not pad every line. */
const WIDEST_PADDING = 40;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** Each of a group's grids, as the pieces of its text. */
export function* gridTexts(group: Group, columns: Columns, values: Row): Generator<Iterable<string>> {
  if (!hasLayout(group)) {
    yield trueElements(group, columns, values);
    return;
  }
  for (const layout of layoutsOf(group, values))
    yield writers[layout.shape](layout, cellTexts(group, layout, values), widestValue(group, values));
}

function widestValue(group: Group, values: Row): number {
  let widest = 0;
  for (let element = group.domain ? sizeOfFamily(group) - 1 : -1; element >= 0; element--)
    widest = Math.max(widest, widthOf(scalarText(values[group.columnOf(element)])));
  return widest;
}

function cellTexts(group: Group, layout: Layout, values: Row): CellText {
  return (row, column) => {
    const first = elementAt(layout, row, column);
    if (group.domain) return printable(scalarText(values[group.columnOf(first)]));
    let text = marks.missing;
    for (let choice = 0; choice < layout.choices.size; choice++) {
      const found = group.columnOf(first + choice);
      if (found === MISSING) continue;
      if (values[found]) return label(layout.choices, choice) || marks.true;
      text = marks.false;
    }
    return text;
  };
}

const writers: Record<GridShape, (layout: Layout, cell: CellText, widest: number) => Iterable<string>> = {
  *set({ title, columns }, cell) {
    yield `${printable(title)} = {`;
    for (let column = 0, before = ''; column < columns.size; column++) {
      if (cell(0, column) !== marks.true) continue;
      yield before + (columns.width > 1 ? `(${label(columns, column)})` : label(columns, column));
      before = ', ';
    }
    yield '}\n';
  },
  *lines({ title, rows }, cell) {
    yield `${printable(title)}\n`;
    for (let row = 0; row < rows.size; row++) yield `  ${label(rows, row)}: ${cell(row, 0)}\n`;
  },
  board: aligned,
  table: aligned,
};

function* aligned(
  { title, rows, columns, choices }: Layout,
  cell: CellText,
  widest: number,
): Generator<string> {
  const margin = Math.max(widthOf(title), widestOn(rows));
  // Numbered columns are all as wide, so that a board's diagonals are straight.
  const least = Math.max(widest, widestOn(choices), columns.sort === 'number' ? widestOn(columns) : 1);
  const widths = Uint8Array.from({ length: columns.size }, (_, column) =>
    Math.min(Math.max(least, widthOf(label(columns, column))), WIDEST_PADDING),
  );
  yield `${printable(title)}${padding(title, margin)} `;
  for (let column = 0; column < columns.size; column++)
    yield ` ${toRight(label(columns, column), widths[column])}`;
  for (let row = 0; row < rows.size; row++) {
    yield `\n${toRight(label(rows, row), margin)} `;
    for (let column = 0; column < columns.size; column++)
      yield ` ${toRight(cell(row, column), widths[column])}`;
  }
  yield '\n';
}

function* trueElements(group: Group, columns: Columns, values: Row): Generator<string> {
  let isAnyTrue = false;
  yield printable(group.name);
  for (let element = 0, size = sizeOfFamily(group); element < size; element++) {
    const column = group.columnOf(element);
    if (!values[column] && !group.domain) continue;
    isAnyTrue = true;
    yield `\n  ${printable(columns.label(column) + (group.domain ? ` = ${scalarText(values[column])}` : ''))}`;
  }
  yield isAnyTrue ? '\n' : ' = {}\n';
}

function label(axis: Axis, position: number): string {
  return axis.labels ? printable(axis.labels[position]) : labelOnAxis(axis, position);
}

/** In a terminal's columns. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '  ')].length;
}

function widestOn(axis: Axis): number {
  const labels = axis.labels ?? [label(axis, 0), label(axis, axis.size - 1)];
  return Math.min(
    labels.reduce((most, text) => Math.max(most, widthOf(text)), 0),
    WIDEST_PADDING,
  );
}

function padding(text: string, width: number): string {
  return ' '.repeat(Math.max(width - widthOf(text), 0));
}

function toRight(text: string, width: number): string {
  return padding(text, width) + text;
}
