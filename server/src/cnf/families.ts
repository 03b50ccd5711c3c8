/** Indexed variables. A family can have millions of elements, so their names are made only when asked for. */
import { onceEach } from '../text/once-each.js';

/** The values of one index, in order: whole numbers from `from` up, or else `labels`. */
export interface Axis {
  readonly size: number;
  readonly sort: 'number' | 'symbol' | 'other';
  /** How many indices a value takes up in a name. It is more than 1 for tuples. */
  readonly width: number;
  readonly from?: number;
  /** As they stand in a name: `3`, `red`, `"New York"` or `wa,nt`. */
  readonly labels?: readonly string[];
}

/** Its elements are the variables from `first` on, last index fastest. */
export interface Family {
  readonly name: string;
  readonly first: number;
  readonly axes: readonly Axis[];
}

/** The size of a Cartesian product. It is 0 if a set is empty, even if the other sizes multiply to infinity. */
export function productOfSizes(sets: readonly { readonly size: number }[]): number {
  return sets.reduce((product, { size }) => product && size && product * size, 1);
}

export function sizeOfFamily({ axes }: Pick<Family, 'axes'>): number {
  return productOfSizes(axes);
}

export function labelOnAxis({ from = 0, labels }: Axis, position: number): string {
  return labels ? labels[position] : String(from + position);
}

/** Of some ascending stretches of variables, the last that does not start after this one. */
export function lastStartingBy<T extends { first: number }>(
  families: readonly T[],
  variable: number,
): T | undefined {
  let low = 0;
  let high = families.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (families[middle].first <= variable) low = middle + 1;
    else high = middle;
  }
  return families[low - 1];
}

export function familyOf(families: readonly Family[], variable: number): Family | undefined {
  const family = lastStartingBy(families, variable);
  return family && variable < family.first + sizeOfFamily(family) ? family : undefined;
}

export function elementName({ name, first, axes }: Family, variable: number): string {
  let indices = '';
  for (let i = axes.length - 1, rest = variable - first; i >= 0; rest = Math.floor(rest / axes[i--].size))
    indices = (i > 0 ? ',' : '') + labelOnAxis(axes[i], rest % axes[i].size) + indices;
  return axes.length > 0 ? `${name}[${indices}]` : name;
}

const INDEX = /"(?:[^"\\]|\\.)*"|[^\s,"]+/gs;
const ELEMENT = new RegExp(
  `^(.+?)\\s*\\[\\s*((?:${INDEX.source})(?:\\s*,\\s*(?:${INDEX.source}))*)\\s*\\]$`,
  's',
);

/** `queen[2, 3]` as `queen` and its indices. */
export function splitElementName(label: string): { name: string; indices: string[] } | undefined {
  const match = label.endsWith(']') ? ELEMENT.exec(label) : null;
  return match ? { name: match[1], indices: match[2].match(INDEX) ?? [] } : undefined;
}

const positionsOn = onceEach((labels: readonly string[]) => new Map(labels.map((label, i) => [label, i])));

function positionOn({ size, from = 0, labels }: Axis, indices: readonly string[]): number {
  if (labels) {
    const positions = positionsOn(labels);
    const unquoted = indices.map((index) => index.replace(/^"(\p{L}[\p{L}\d_]*)"$/u, '$1'));
    return positions.get(indices.join(',')) ?? positions.get(unquoted.join(',')) ?? -1;
  }
  const position = /^-?\d+$/.test(indices[0]) ? Number(indices[0]) - from : -1;
  return position < size ? position : -1;
}

/** The variable that has these indices, or else the first axis that lacks its index. */
export function findElement(
  { first, axes }: Family,
  indices: readonly string[],
): number | { readonly axis: number } | 'wrong number' {
  if (indices.length !== axes.reduce((sum, { width }) => sum + width, 0)) return 'wrong number';
  let offset = 0;
  let taken = 0;
  for (const [axis, values] of axes.entries()) {
    const position = positionOn(values, indices.slice(taken, (taken += values.width)));
    if (position < 0) return { axis };
    offset = offset * values.size + position;
  }
  return first + offset;
}
