/** Finds the columns of a model that belong together in a grid. */
import { widthOf, type CodedRun } from '../../cnf/coding.js';
import type { Domain } from '../../cnf/domain.js';
import { sizeOfFamily, type Axis, type Family } from '../../cnf/families.js';
import type { Variables } from '../../cnf/variables.js';
import type { Columns } from '../models/columns.js';

export interface Group {
  readonly name: string;
  readonly axes: readonly Axis[];
  /** Of its elements, unless they are Boolean. */
  readonly domain?: Domain;
  /** The column of an element, counted with the last index fastest, or `MISSING`. */
  columnOf(element: number): number;
}

export const MISSING = -1;

/** The families whose elements are all among the columns. Of any other, a grid would be mostly gaps. */
export function declaredGroups({ families = [], coded = [] }: Variables, columns: Columns): Group[] {
  const all: (Family & Partial<CodedRun>)[] = [...families, ...coded.filter(({ axes }) => axes.length > 0)];
  let column = 0;
  return all
    .sort((a, b) => a.first - b.first)
    .flatMap((family): Group[] => {
      const { name, axes, coding } = family;
      while (column < columns.userCount && columns.number(column) < family.first) column++;
      const first = column;
      const size = sizeOfFamily(family);
      const isWhole =
        first + size <= columns.userCount &&
        columns.number(first + size - 1) === family.first + (size - 1) * (coding ? widthOf(coding) : 1);
      return isWhole ? [{ name, axes, domain: coding?.domain, columnOf: (element) => first + element }] : [];
    });
}

/** The columns that are in none of the groups. */
export function columnsOutside(groups: readonly Group[], columns: Columns): number[] {
  const isInside = new Uint8Array(columns.count);
  for (const group of groups) {
    for (let element = sizeOfFamily(group) - 1; element >= 0; element--) {
      const column = group.columnOf(element);
      if (column !== MISSING) isInside[column] = 1;
    }
  }
  const outside: number[] = [];
  for (let column = 0; column < columns.count; column++) if (!isInside[column]) outside.push(column);
  return outside;
}
