/** What is known before solving: whole numbers, symbols, tuples and sets. */
import type { BoundValue } from '../../formula/instances.js';
import { spelled } from '../../formula/spelling.js';

/** A string is a symbol. */
export type Value = number | string | Tuple | ValueSet;
export type Tuple = readonly Value[];

/** In the order written, without repeats. */
export abstract class ValueSet {
  abstract readonly size: number;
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

  constructor(
    readonly from: number,
    readonly to: number,
  ) {
    super();
    this.size = Math.max(0, to - from + 1);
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

export function areEqual(a: Value, b: Value): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (isTuple(a) || isTuple(b))
    return isTuple(a) && isTuple(b) && a.length === b.length && a.every((part, i) => areEqual(part, b[i]));
  if (a.size !== b.size) return false;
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

/** The value as it could be written, with at most `most` elements of each set. */
export function valueText(value: Value, most = 12): string {
  if (typeof value !== 'object') return typeof value === 'string' ? spelled(value) : String(value);
  if (isTuple(value)) return `(${value.map((part) => valueText(part, most)).join(', ')})`;
  if (value instanceof NumberRange) return `${value.from}..${value.to}`;
  const shown = Array.from({ length: Math.min(value.size, most) }, (_, i) => valueText(value.at(i), most));
  return `{${shown.join(', ')}${value.size > most ? ', …' : ''}}`;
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
