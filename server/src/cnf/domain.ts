/** Sets of whole numbers, or of symbols. A range costs the same whatever its size. */
import { onceEach } from '../text/once-each.js';

/** A string is a symbol. */
export type Scalar = number | string;

/** The whole numbers from one to the other, both included. */
export type Interval = readonly [from: number, to: number];

/** It has intervals or symbols, and never both. It is plain data. */
export interface Domain {
  readonly size: number;
  /** Ascending, with a gap between any two. */
  readonly intervals: readonly Interval[];
  /** In the order written. */
  readonly symbols: readonly string[];
}

const NONE: readonly never[] = [];

export function range(from: number, to: number): Domain {
  return from > to ? ofIntervals([]) : { size: to - from + 1, intervals: [[from, to]], symbols: NONE };
}

/** The intervals may come in any order, and overlap. */
export function ofIntervals(given: readonly Interval[]): Domain {
  const intervals: [number, number][] = [];
  for (const [from, to] of given.toSorted(([a], [b]) => a - b)) {
    const last = intervals.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else if (from <= to) intervals.push([from, to]);
  }
  return {
    size: intervals.reduce((size, [from, to]) => size + (to - from + 1), 0),
    intervals,
    symbols: NONE,
  };
}

/** The values must all be of one sort. */
export function ofValues(values: readonly Scalar[]): Domain {
  if (typeof values[0] !== 'string') return ofIntervals((values as number[]).map((value) => [value, value]));
  const symbols = [...new Set(values as string[])];
  return { size: symbols.length, intervals: NONE, symbols };
}

export function isSymbolic({ symbols }: Domain): boolean {
  return symbols.length > 0;
}

/** Of a domain of numbers that is not empty. */
export function leastOf({ intervals }: Domain): number {
  return intervals[0][0];
}

export function mostOf({ intervals }: Domain): number {
  return intervals[intervals.length - 1][1];
}

export function firstOf(domain: Domain): Scalar {
  return isSymbolic(domain) ? domain.symbols[0] : leastOf(domain);
}

/** In order. It is only for a domain that is small enough to list. */
export const valuesOf = onceEach((domain: Domain): readonly Scalar[] =>
  isSymbolic(domain)
    ? domain.symbols
    : domain.intervals.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i)),
);

const positionsIn = onceEach((domain: Domain) => new Map(valuesOf(domain).map((value, i) => [value, i])));

/** The place of a value in `valuesOf`, or -1. */
export function positionIn(domain: Domain, value: Scalar): number {
  return positionsIn(domain).get(value) ?? -1;
}

export function valueAt(domain: Domain, position: number): Scalar {
  let rest = position;
  for (const [from, to] of domain.intervals) {
    if (rest <= to - from) return from + rest;
    rest -= to - from + 1;
  }
  return domain.symbols[position];
}

export function hasValue(domain: Domain, value: Scalar): boolean {
  if (typeof value === 'string') return isSymbolic(domain) && positionIn(domain, value) >= 0;
  const { intervals } = domain;
  let low = 0;
  let high = intervals.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (intervals[middle][1] < value) low = middle + 1;
    else high = middle;
  }
  return low < intervals.length && intervals[low][0] <= value;
}

/** Symbols keep the order of the first. */
export function intersection(a: Domain, b: Domain): Domain {
  if (isSymbolic(a)) return ofValues(a.symbols.filter((symbol) => hasValue(b, symbol)));
  const intervals: Interval[] = [];
  for (let i = 0, j = 0; i < a.intervals.length && j < b.intervals.length;) {
    const from = Math.max(a.intervals[i][0], b.intervals[j][0]);
    const to = Math.min(a.intervals[i][1], b.intervals[j][1]);
    if (from <= to) intervals.push([from, to]);
    if (a.intervals[i][1] === to) i++;
    else j++;
  }
  return ofIntervals(intervals);
}

export function difference(a: Domain, b: Domain): Domain {
  if (isSymbolic(a)) return ofValues(a.symbols.filter((symbol) => !hasValue(b, symbol)));
  const starts = [-Infinity, ...b.intervals.map(([, to]) => to + 1)];
  const gaps = starts.map((from, i): Interval => [
    from,
    i < b.intervals.length ? b.intervals[i][0] - 1 : Infinity,
  ]);
  return intersection(a, { size: Infinity, intervals: gaps, symbols: NONE });
}

/** They must all be of one sort, or empty. */
export function unionOf(domains: readonly Domain[]): Domain {
  const distinct = [...new Set(domains)];
  if (distinct.length === 1) return distinct[0];
  return distinct.some(isSymbolic)
    ? ofValues(distinct.flatMap(({ symbols }) => symbols))
    : ofIntervals(distinct.flatMap(({ intervals }) => intervals));
}

export function isSubset(a: Domain, b: Domain): boolean {
  return a === b || difference(a, b).size === 0;
}
