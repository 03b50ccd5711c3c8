/** Rows that every model satisfies, and that a point of the relaxation breaks. Floating point only picks them. */
import type { ColumnBounds, LpRow } from '../../solvers/linear-solver.js';
import { upTo } from '../session.js';

const LEAST_VIOLATION = 0.01;
/** Lifting takes the size of the cover times this. */
const MOST_ITEMS = 2000;

/** A part of the places must not be a round of its own. The parts are the cuts of Stoer and Wagner's phases. */
export function subtourCuts(arcs: readonly (readonly number[])[], point: Float64Array): LpRow[] {
  const flow = (from: number, to: number): number =>
    from === to || arcs[from][to] < 0 ? 0 : point[arcs[from][to]];
  const all = upTo(arcs.length);
  const ties = all.map((a) => all.map((b) => flow(a, b) + flow(b, a)));
  const members = all.map((place) => [place]);
  const cuts = new Map<string, LpRow>();
  for (let left = all; left.length > 1;) {
    const pulls = new Float64Array(arcs.length);
    let [before, last] = [left[0], left[0]];
    for (let rest = left.slice(1); rest.length > 0; rest = rest.filter((place) => place !== last)) {
      for (const place of rest) pulls[place] += ties[last][place];
      [before, last] = [last, rest.reduce((a, b) => (pulls[b] > pulls[a] ? b : a))];
    }
    if (pulls[last] < 2 - LEAST_VIOLATION) {
      const part = members[last];
      const inside = 2 * part.length <= all.length ? part : all.filter((place) => !part.includes(place));
      const columns = inside.flatMap((from) =>
        inside.flatMap((to) => (from === to || arcs[from][to] < 0 ? [] : arcs[from][to])),
      );
      const cut = { columns, weights: columns.map(() => 1), lower: -Infinity, upper: inside.length - 1 };
      if (new Set(columns).size === columns.length && isBroken(cut, point))
        cuts.set(inside.toSorted().join(), cut);
    }
    members[before].push(...members[last]);
    for (const place of left) ties[place][before] = ties[before][place] += ties[last][place];
    left = left.filter((place) => place !== last);
  }
  return [...cuts.values()];
}

function isBroken({ columns, weights, upper }: LpRow, point: Float64Array): boolean {
  return columns.reduce((sum, column, i) => sum + weights[i] * point[column], 0) > upper + LEAST_VIOLATION;
}

/** A column of 0 or 1, or with `sign` -1 its complement, in a knapsack. */
interface Item {
  readonly column: number;
  readonly sign: number;
  readonly weight: number;
  /** At the point. */
  readonly value: number;
}

/** Lifted cover inequalities, for the ends of a row that are knapsacks. They hold within `bounds`. */
export function coverCuts(
  { columns, weights, lower, upper }: LpRow,
  bounds: ColumnBounds,
  point: Float64Array,
): LpRow[] {
  if (columns.length > MOST_ITEMS || weights.every((weight) => Math.abs(weight) === Math.abs(weights[0])))
    return [];
  return [1, -1].flatMap((side) => {
    let capacity = side > 0 ? upper : -lower;
    const items: Item[] = [];
    columns.forEach((column, i) => {
      const weight = side * weights[i];
      capacity -= weight * (weight > 0 ? bounds.lower : bounds.upper)[column];
      if (bounds.lower[column] === 0 && bounds.upper[column] === 1)
        items.push({
          column,
          sign: Math.sign(weight),
          weight: Math.abs(weight),
          value: weight > 0 ? point[column] : 1 - point[column],
        });
    });
    const cut = capacity >= 0 && capacity < Infinity && liftedCover(items, capacity);
    return cut && isBroken(cut, point) ? [cut] : [];
  });
}

function liftedCover(items: Item[], capacity: number): LpRow | undefined {
  items.sort((a, b) => b.value - a.value || b.weight - a.weight);
  let load = 0;
  const size = items.findIndex(({ weight }) => (load += weight) > capacity) + 1;
  if (size === 0) return undefined;
  const cover = items
    .slice(0, size)
    .reverse()
    .filter(({ weight }) => load - weight <= capacity || ((load -= weight), false));
  const most = cover.length - 1;
  // `lightest[v]` is the least weight of the items so far whose coefficients add up to v or more.
  const lightest = [0];
  for (const { weight } of cover.toSorted((a, b) => a.weight - b.weight).slice(0, most))
    lightest.push(lightest[lightest.length - 1] + weight);
  const coefficients = new Map(cover.map((item) => [item, 1]));
  for (const item of items) {
    if (coefficients.has(item)) continue;
    const coefficient =
      most -
      Math.max(
        0,
        lightest.findLastIndex((weight) => weight <= capacity - item.weight),
      );
    if (coefficient === 0) continue;
    coefficients.set(item, coefficient);
    for (let value = most; value > 0; value--)
      lightest[value] = Math.min(lightest[value], lightest[Math.max(0, value - coefficient)] + item.weight);
  }
  const all = [...coefficients];
  return {
    columns: all.map(([{ column }]) => column),
    weights: all.map(([{ sign }, coefficient]) => sign * coefficient),
    lower: -Infinity,
    upper: all.reduce((rest, [{ sign }, coefficient]) => (sign < 0 ? rest - coefficient : rest), most),
  };
}
