/** What is known before solving: whole numbers, symbols, tuples and sets. */
import type { BoundValue } from '../../formula/instances.js';
import { spelled } from '../../formula/spelling.js';

/** A string is a symbol. */
export type Value = number | string | Tuple | ValueSet;
export type Tuple = readonly Value[];

/** In the order written, without repeats. */
export abstract class ValueSet {
  abstract readonly size: number;
  /** See `bulkOf` and `depthOf`. */
  abstract readonly bulk: number;
  abstract readonly depth: number;
  /** One element of each sort that it has. */
  abstract readonly samples: readonly Value[];
  abstract at(position: number): Value;
  /** -1 if it is no element. */
  abstract positionOf(value: Value): number;

  *[Symbol.iterator](): Generator<Value> {
    for (let position = 0; position < this.size; position++) yield this.at(position);
  }
}

export class NumberRange extends ValueSet {
  readonly size: number;
  readonly bulk: number;
  readonly depth = 1;

  constructor(
    readonly from: number,
    readonly to: number,
  ) {
    super();
    this.size = Math.max(0, to - from + 1);
    this.bulk = 1 + this.size;
  }

  get samples(): readonly Value[] {
    return [this.from];
  }

  at(position: number): number {
    return this.from + position;
  }

  positionOf(value: Value): number {
    return typeof value === 'number' && value >= this.from && value <= this.to ? value - this.from : -1;
  }
}

export function isTuple(value: Value): value is Tuple {
  return Array.isArray(value);
}

/** How many values this one has when it is written out, itself too. A few `let`s can double it again and again. */
export function bulkOf(value: Value): number {
  if (typeof value !== 'object') return 1;
  if (!isTuple(value)) return value.bulk;
  let bulk = 1;
  for (const part of value) bulk += bulkOf(part);
  return bulk;
}

/** How many tuples and sets it has inside each other. */
export function depthOf(value: Value): number {
  if (typeof value !== 'object') return 0;
  if (!isTuple(value)) return value.depth;
  let deepest = 0;
  for (const part of value) deepest = Math.max(deepest, depthOf(part));
  return 1 + deepest;
}

export function areEqual(a: Value, b: Value): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (isTuple(a) || isTuple(b))
    return isTuple(a) && isTuple(b) && a.length === b.length && a.every((part, i) => areEqual(part, b[i]));
  if (a.size !== b.size) return false;
  if (a instanceof NumberRange && b instanceof NumberRange) return a.size === 0 || a.from === b.from;
  for (const element of a) if (b.positionOf(element) < 0) return false;
  return true;
}

/** Whether two values can be compared. Tuples must agree part by part. */
export function areOfOneSort(a: Value, b: Value): boolean {
  if (!isTuple(a) || !isTuple(b)) return typeof a === typeof b && !isTuple(a) && !isTuple(b);
  return a.length === b.length && a.every((part, i) => areOfOneSort(part, b[i]));
}

/** `a number`, or `a tuple (symbol, number)`. */
export function sortName(value: Value): string {
  const bare = (each: Value): string =>
    isTuple(each)
      ? `(${each.map(bare).join(', ')})`
      : typeof each === 'object'
        ? 'set'
        : typeof each === 'string'
          ? 'symbol'
          : 'number';
  return `a ${isTuple(value) ? 'tuple ' : ''}${bare(value)}`;
}

/** The value as it could be written, with at most `most` elements of each set, and ten times as many parts in all. */
export function valueText(value: Value, most = 12): string {
  let room = 10 * most;
  const written = (each: Value): string => {
    room--;
    if (typeof each !== 'object') return typeof each === 'string' ? spelled(each) : String(each);
    if (each instanceof NumberRange) return `${each.from}..${each.to}`;
    const shown: string[] = [];
    for (const part of each) {
      const isCut = room <= 0 || (shown.length === most && !isTuple(each));
      shown.push(isCut ? '…' : written(part));
      if (isCut) break;
    }
    return isTuple(each) ? `(${shown.join(', ')})` : `{${shown.join(', ')}}`;
  };
  return written(value);
}

export function asJson(value: Value): BoundValue {
  if (typeof value !== 'object') return value;
  return isTuple(value) ? value.map(asJson) : { set: Array.from(value, asJson) };
}

/** A text that two values share just if they are equal. */
export function keyOf(value: Value): string {
  if (typeof value !== 'object') return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return isTuple(value) ? `(${value.map(keyOf).join()})` : `{${Array.from(value, keyOf).sort().join()}}`;
}

/** A tuple gives its parts as indices. */
export function indicesOf(value: Value): Value[] {
  return isTuple(value) ? value.flatMap(indicesOf) : [value];
}
