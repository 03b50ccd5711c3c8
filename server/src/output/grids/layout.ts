/** Chooses how a group is shown. The terminal and the panel both draw what is chosen here. */
import { labelOnAxis, sizeOfFamily, type Axis } from '../../cnf/families.js';
import type { Row } from '../models/columns.js';
import type { Group } from './groups.js';

/**
 * In `lines` and `table` a cell shows which of its choices is true, or else the value of a number or a choice. In the
 * others it is one Boolean variable.
 */
export type GridShape = 'set' | 'board' | 'lines' | 'table';

/** A longer family with one index, or one that symbols index, gets a line for each element. */
const LONGEST_ROW = 20;

/** Rows of cells, each with a variable for each choice. An axis that the shape lacks has one empty label. */
export interface Layout {
  readonly shape: GridShape;
  readonly title: string;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly choices: Axis;
  /** The group's element that it starts with. */
  readonly first: number;
}

const NO_AXIS: Axis = { size: 1, sort: 'other', width: 0, labels: [''] };

/** The group's element for the first choice of a cell. The other choices follow it. */
export function elementAt({ first, columns, choices }: Layout, row: number, column: number): number {
  return first + (row * columns.size + column) * choices.size;
}

/** Past three indices, no grid helps, and the true elements are listed. */
export function hasLayout({ axes }: Group): boolean {
  return axes.length <= 3;
}

/** For a group that has a layout. `values` are a model's, by column. */
export function* layoutsOf(group: Group, values: Row): Generator<Layout> {
  const [a, b, c] = group.axes;
  const plain = { title: group.name, rows: NO_AXIS, columns: NO_AXIS, choices: NO_AXIS, first: 0 };
  if (group.domain && group.axes.length === 1) {
    const isRow = a.sort === 'number' && a.size <= LONGEST_ROW;
    yield isRow ? { ...plain, shape: 'table', columns: a } : { ...plain, shape: 'lines', rows: a };
  } else if (group.domain && group.axes.length === 2) yield { ...plain, shape: 'table', rows: a, columns: b };
  else if (group.axes.length === 1) yield { ...plain, shape: 'set', columns: a };
  else if (group.axes.length === 2) {
    yield b.sort === 'symbol' && isAlongLastIndex(group, values, (trues) => trues === 1)
      ? { ...plain, shape: 'lines', rows: a, choices: b }
      : { ...plain, shape: 'board', rows: a, columns: b };
  } else if (!group.domain && isAlongLastIndex(group, values, (trues) => trues <= 1)) {
    yield { ...plain, shape: 'table', rows: a, columns: b, choices: c };
  } else {
    for (let position = 0; position < a.size; position++) {
      const title = `${group.name}[${labelOnAxis(a, position)}]`;
      yield {
        ...plain,
        shape: group.domain ? 'table' : 'board',
        title,
        rows: b,
        columns: c,
        first: position * b.size * c.size,
      };
    }
  }
}

/** Whether the number of true elements fits, in each run of elements that differ only in the last index. */
function isAlongLastIndex(group: Group, values: Row, fits: (trues: number) => boolean): boolean {
  const size = sizeOfFamily(group);
  const run = group.axes[group.axes.length - 1].size;
  for (let first = 0; first < size; first += run) {
    let trues = 0;
    for (let element = first; element < first + run; element++)
      if (values[group.columnOf(element)] === 1) trues++;
    if (!fits(trues)) return false;
  }
  return true;
}
