/** Grids for the panel, cut to what a page can draw without delay. */
import { valuesOf } from '../../cnf/domain.js';
import { labelOnAxis, type Axis } from '../../cnf/families.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import { grouped } from '../../text/wording.js';
import type { Columns, Row } from '../models/columns.js';
import type { Group } from './groups.js';
import { elementAt, hasLayout, layoutsOf, type GridShape, type Layout } from './layout.js';

/** An axis that the shape lacks has one empty label. */
export interface Grid {
  readonly shape: GridShape;
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly choices: readonly string[];
  /** The variable for each row, column and choice, the last fastest. For a number or a choice it is a condition. */
  readonly names: readonly string[];
  /** If each cell is a number or a choice, their names. One with too many values has one empty choice. */
  readonly variables?: readonly string[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
}

export interface Drawing {
  readonly grids: readonly Grid[];
  /** For each grid, the column of each of its `names`. */
  readonly places: readonly (readonly number[])[];
  /** Whether a grid was left out altogether. */
  readonly isCut: boolean;
}

const MOST_GRIDS = 30;
const MOST_COLUMNS = 50;
const MOST_IN_SET = 500;
export const MOST_CHOICES = 200;
const MOST_CELLS = 2500;
const MOST_VARIABLES = 50_000;

/** The groups must have no missing element. `values` are a model's, and decide the shapes. */
export function drawingOf(
  groups: readonly Group[],
  columns: Columns,
  values: Row,
  spell = (column: number): string => columns.label(column),
): Drawing {
  const grids: Grid[] = [];
  const places: number[][] = [];
  let cellsLeft = MOST_CELLS;
  let variablesLeft = MOST_VARIABLES;
  let isCut = false;
  for (const group of groups.filter(hasLayout)) {
    for (const layout of layoutsOf(group, values)) {
      const { shape, title } = layout;
      const { domain } = group;
      const labels =
        domain && domain.size <= MOST_CHOICES
          ? valuesOf(domain).map((value) => scalarText(value))
          : undefined;
      const choices = labels ? { ...layout.choices, size: labels.length, labels } : layout.choices;
      const width = Math.min(layout.columns.size, shape === 'set' ? MOST_IN_SET : MOST_COLUMNS);
      const room = Math.min(cellsLeft, variablesLeft / choices.size);
      const height = Math.min(layout.rows.size, Math.floor(room / width));
      if (height === 0 || choices.size > MOST_CHOICES || grids.length === MOST_GRIDS) {
        isCut = true;
        break;
      }
      const drawn = placesIn(group, layout, height, width);
      cellsLeft -= height * width;
      variablesLeft -= height * width * choices.size;
      places.push(drawn);
      grids.push({
        shape,
        title,
        rows: labelsOn(layout.rows, height),
        columns: labelsOn(layout.columns, width),
        choices: labelsOn(choices, choices.size),
        names: drawn.flatMap(
          (column) => labels?.map((label) => `${spell(column)} = ${label}`) ?? columns.label(column),
        ),
        ...(domain && { variables: drawn.map((column) => columns.label(column)) }),
        note: cutNote(layout, height, width),
      });
    }
  }
  return { grids, places, isCut };
}

function placesIn(group: Group, layout: Layout, height: number, width: number): number[] {
  const perRow = width * layout.choices.size;
  return Array.from({ length: height * perRow }, (_, i) =>
    group.columnOf(elementAt(layout, Math.floor(i / perRow), 0) + (i % perRow)),
  );
}

function labelsOn(axis: Axis, count: number): string[] {
  return Array.from({ length: count }, (_, position) => labelOnAxis(axis, position));
}

function cutNote({ shape, rows, columns }: Layout, height: number, width: number): string | undefined {
  const cuts = [
    height < rows.size && `${grouped(height)} of ${grouped(rows.size)} rows`,
    width < columns.size &&
      `${width} of ${grouped(columns.size)} ${shape === 'set' ? 'elements' : 'columns'}`,
  ].filter(Boolean);
  return cuts.length > 0 ? `Only the first ${cuts.join(' and ')} are drawn.` : undefined;
}
