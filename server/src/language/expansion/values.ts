/** What expressions come to. All but terms and families are known before solving. */
import {
  hasValue,
  intersection,
  isSymbolic,
  leastOf,
  ofValues,
  range,
  valueAt,
  type Domain,
  type Scalar,
} from '../../cnf/domain.js';
import type { BoundValue } from '../../formula/instances.js';
import { spelled } from '../../formula/spelling.js';
import { domainText } from '../../formula/terms/domain-text.js';
import { decimalText } from '../../text/decimal.js';
import { onceEach } from '../../text/once-each.js';
import type { Located } from '../syntax/nodes.js';

/** A string is a symbol. */
export type Value = number | string | boolean | Decimal | Tuple | ValueSet | Table | Term | FamilyValue;
export type Tuple = readonly Value[];

/** A number, a symbol or a truth that depends on variables. Its node belongs to the formula that is being built. */
export class Term {
  constructor(
    readonly node: number,
    /** The values that it can have. A formula has none here. */
    readonly range: Domain | undefined,
    readonly text: () => string,
    /** The domain that puts its symbols in order, if it has one. */
    readonly order?: Domain,
  ) {}
}

/** A number with decimal places, known or not. It keeps those that are written, so `2.0` is one. */
export class Decimal {
  constructor(
    /** `12.50` has 1250. */
    readonly units: number | Term,
    readonly places: number,
  ) {}
}

/** Without zeros at its end, so that equal numbers are alike. Any other value stays as it is. */
export function shortest<T extends Value>(value: T): T | Decimal | number {
  if (!(value instanceof Decimal) || typeof value.units !== 'number') return value;
  let { units, places } = value as { units: number; places: number };
  for (; places > 0 && units % 10 === 0; places--) units /= 10;
  return places === 0 ? units : new Decimal(units, places);
}

/** All the elements of a family. */
export class FamilyValue {
  constructor(readonly family: DeclaredFamily) {}
}

/** A map, or a list, which is a map from 1, 2, 3 and so on. */
export class Table {
  readonly bulk: number = 1;
  readonly depth: number = 1;
  /** Whether it has no term and no family in it. */
  readonly isKnown: boolean;

  constructor(
    readonly keys: ValueSet,
    /** By the position of their keys. */
    readonly items: readonly Value[],
    readonly isList: boolean,
    /** Whether it comes from `read`. JSON has no tuples, so such a list serves as one. */
    readonly isData = false,
  ) {
    for (const item of items) {
      this.bulk += bulkOf(item);
      this.depth = Math.max(this.depth, 1 + depthOf(item));
    }
    this.isKnown = items.every(isKnown);
  }
}

export function isKnown(value: Value): boolean {
  if (typeof value !== 'object' || value instanceof ValueSet) return true;
  if (value instanceof Decimal) return typeof value.units === 'number';
  return value instanceof Table ? value.isKnown : isTuple(value) && value.every(isKnown);
}

export function isFormulaTerm(value: unknown): value is Term {
  return value instanceof Term && !value.range;
}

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
    if (typeof value === 'object') value = shortest(value);
    return typeof value === 'number' && value >= this.from && value <= this.to ? value - this.from : -1;
  }
}

/** Several ranges that are too large to list. */
export class NumberSet extends ValueSet {
  readonly size: number;
  readonly bulk: number;
  readonly depth = 1;

  constructor(readonly domain: Domain) {
    super();
    this.size = domain.size;
    this.bulk = 1 + this.size;
  }

  get samples(): readonly Value[] {
    return [leastOf(this.domain)];
  }

  at(position: number): Value {
    return valueAt(this.domain, position);
  }

  positionOf(value: Value): number {
    value = shortest(value);
    if (typeof value !== 'number' || !hasValue(this.domain, value)) return -1;
    return intersection(this.domain, range(leastOf(this.domain), value)).size - 1;
  }
}

/** Nothing unless its elements are all whole numbers, or all symbols. */
export const domainOfSet = onceEach((set: ValueSet): Domain | undefined => {
  if (set instanceof NumberRange) return range(set.from, set.to);
  if (set instanceof NumberSet) return set.domain;
  if (!['', 'number', 'symbol'].includes(set.samples.map(sortWord).join())) return undefined;
  const elements = Array.from(set, shortest);
  return elements.some((element) => element instanceof Decimal) ? undefined : ofValues(elements as Scalar[]);
});

export function isTuple(value: Value): value is Tuple {
  return Array.isArray(value);
}

/** For a place that takes a tuple, and no list. */
export function asTuple(value: Value): Value {
  return value instanceof Table && value.isData && value.isList && value.items.length > 1
    ? value.items
    : value;
}

/** How many values this one has when it is written out, itself too. A few `let`s can double it again and again. */
export function bulkOf(value: Value): number {
  if (typeof value !== 'object') return 1;
  if (!isTuple(value)) return 'bulk' in value ? value.bulk : 1;
  let bulk = 1;
  for (const part of value) bulk += bulkOf(part);
  return bulk;
}

/** How many tuples and sets it has inside each other. */
export function depthOf(value: Value): number {
  if (typeof value !== 'object') return 0;
  if (!isTuple(value)) return 'depth' in value ? value.depth : 0;
  let deepest = 0;
  for (const part of value) deepest = Math.max(deepest, depthOf(part));
  return 1 + deepest;
}

export function areEqual(a: Value, b: Value): boolean {
  if (a instanceof Decimal || b instanceof Decimal)
    return a === b || (isKnown(a) && isKnown(b) && areOfOneSort(a, b) && keyOf(a) === keyOf(b));
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (isTuple(a) || isTuple(b))
    return isTuple(a) && isTuple(b) && a.length === b.length && a.every((part, i) => areEqual(part, b[i]));
  if (a instanceof Table && b instanceof Table) {
    const isIn = (item: Value, at: number): boolean =>
      areEqual(item, b.items[b.keys.positionOf(a.keys.at(at))]);
    return a.isList === b.isList && areEqual(a.keys, b.keys) && a.items.every(isIn);
  }
  if (!(a instanceof ValueSet && b instanceof ValueSet) || a.size !== b.size) return false;
  if (a instanceof NumberRange && b instanceof NumberRange) return a.size === 0 || a.from === b.from;
  for (const element of a) if (b.positionOf(element) < 0) return false;
  return true;
}

/** Whether two values can be compared. Tuples must agree part by part. */
export function areOfOneSort(a: Value, b: Value): boolean {
  if (typeof a !== 'object' && typeof b !== 'object') return typeof a === typeof b;
  if (!isTuple(a) || !isTuple(b)) return sortWord(a) === sortWord(b);
  return a.length === b.length && a.every((part, i) => areOfOneSort(part, b[i]));
}

function sortWord(value: Value): string {
  if (typeof value !== 'object')
    return typeof value === 'boolean' ? 'truth' : typeof value === 'string' ? 'symbol' : 'number';
  if (value instanceof Term) return value.range ? (isSymbolic(value.range) ? 'symbol' : 'number') : 'formula';
  if (value instanceof Decimal) return 'number';
  if (value instanceof Table) return value.isList ? 'list' : 'map';
  return isTuple(value) ? 'tuple' : value instanceof FamilyValue ? 'family' : 'set';
}

/** `a number`, or `a tuple (symbol, number)`. */
export function sortName(value: Value): string {
  const bare = (each: Value): string => (isTuple(each) ? `(${each.map(bare).join(', ')})` : sortWord(each));
  return `a ${isTuple(value) ? 'tuple ' : ''}${bare(value)}`;
}

/** The value as it could be written, with at most `most` elements of each set, and ten times as many parts in all. */
export function valueText(value: Value, most = 12): string {
  let room = 10 * most;
  const written = (each: Value): string => {
    room--;
    if (typeof each !== 'object') return typeof each === 'string' ? spelled(each) : String(each);
    if (each instanceof NumberRange) return `${each.from}..${each.to}`;
    if (each instanceof NumberSet) return domainText(each.domain, most);
    if (each instanceof Term) return each.text();
    if (each instanceof Decimal)
      return typeof each.units === 'number' ? decimalText(each.units, each.places) : each.units.text();
    if (each instanceof FamilyValue) return spelled(each.family.name);
    const shown: string[] = [];
    const isMap = each instanceof Table && !each.isList;
    for (const part of each instanceof Table ? each.items : each) {
      const isCut = room <= 0 || (shown.length === most && !isTuple(each));
      shown.push(isCut ? '…' : (isMap ? `${written(each.keys.at(shown.length))}: ` : '') + written(part));
      if (isCut) break;
    }
    const [open, close] = isTuple(each) ? '()' : each instanceof Table && each.isList ? '[]' : '{}';
    return open + shown.join(', ') + close;
  };
  return written(value);
}

export function asJson(value: Value): BoundValue {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value instanceof Decimal && isKnown(value)) return Number(valueText(value));
  if (value instanceof ValueSet) return { set: Array.from(value, asJson) };
  return isTuple(value) ? value.map(asJson) : { set: [], text: valueText(value) };
}

/** A text that two values share just if they are equal. */
export function keyOf(value: Value): string {
  if (typeof value !== 'object') return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (value instanceof Decimal) return valueText(shortest(value));
  if (value instanceof Term || value instanceof FamilyValue) return `?${valueText(value)}`;
  if (value instanceof Table) {
    const entries = value.items.map((item, at) => `${keyOf(value.keys.at(at))}:${keyOf(item)}`);
    return `${sortWord(value)}[${entries.sort().join()}]`;
  }
  return isTuple(value) ? `(${value.map(keyOf).join()})` : `{${Array.from(value, keyOf).sort().join()}}`;
}

/** A tuple gives its parts as indices. */
export function indicesOf(value: Value): Value[] {
  const parts = asTuple(value);
  return isTuple(parts) ? parts.flatMap(indicesOf) : [shortest(parts)];
}

export interface DeclaredFamily {
  readonly name: string;
  /** There are none for a single number or choice. */
  readonly sets: readonly ValueSet[];
  /** How many indices an element of each set gives. */
  readonly widths: readonly number[];
  /** The number of elements in the families before it. */
  readonly base: number;
  readonly size: number;
  /** Of its elements, unless they are Boolean. */
  readonly domain?: Domain;
  /** With a domain: its place among the formula's readings. */
  readonly reading: number;
  readonly place: Located;
}
