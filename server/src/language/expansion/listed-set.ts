import { ListMap } from '../../cnf/literal-sets.js';
import { IntList } from '../../text/int-list.js';
import {
  areEqual,
  areOfOneSort,
  bulkOf,
  Decimal,
  depthOf,
  isTuple,
  keyOf,
  shortest,
  Table,
  ValueSet,
  type Value,
} from './values.js';

/** Up to this size, to look at each element is quicker than a table. */
const MOST_SEARCHED = 8;
/**
 * Elements beyond this many are stored only as integers in typed arrays, since millions of tuples would fill the heap.
 */
const MOST_KEPT = 1 << 16;

/** The tags that start an encoded value. A tuple starts with its length instead, which is at least 2. */
const SMALL_NUMBER = 1;
const LARGE_NUMBER = 0;
const OTHER = -1;
const LOW_BITS = 2 ** 30;

const key = new IntList();

/** A set that was built element by element. */
export class ListedSet extends ValueSet {
  size = 0;
  bulk = 1;
  depth = 1;
  readonly samples: Value[] = [];
  private readonly kept: Value[] = [];
  private table?: CodeTable;

  /** How many different sets occur in its elements. It is 0 until the set is large enough to have a table. */
  get innerSets(): number {
    return this.table?.setCount ?? 0;
  }

  /** Returns whether it is new. */
  add(value: Value): boolean {
    if (this.table ? this.table.positionOrAdd(value, this.size) < this.size : this.positionOf(value) >= 0)
      return false;
    if (this.size++ < MOST_KEPT) this.kept.push(value);
    this.bulk += bulkOf(value);
    this.depth = Math.max(this.depth, 1 + depthOf(value));
    if (!this.samples.some((sample) => areOfOneSort(sample, value))) this.samples.push(value);
    if (this.size === MOST_SEARCHED) {
      const table = (this.table = new CodeTable());
      this.kept.forEach((element, position) => table.positionOrAdd(element, position));
    }
    return true;
  }

  at(position: number): Value {
    return position < MOST_KEPT || !this.table ? this.kept[position] : this.table.at(position);
  }

  positionOf(value: Value): number {
    if (value instanceof ValueSet && value.bulk >= this.bulk) return -1;
    return this.table
      ? this.table.positionOf(value)
      : this.kept.findIndex((element) => areEqual(element, value));
  }
}

/** Values as lists of integers. Symbols and sets go by their place in `others`. */
class CodeTable {
  setCount = 0;
  private readonly positions = new ListMap();
  private readonly codes = new IntList();
  private readonly starts = new IntList();
  private readonly others: Value[] = [];
  private readonly places = new Map<string, number>();
  private reading = 0;

  positionOf(value: Value): number {
    key.length = 0;
    this.encode(value, false);
    return this.positions.get(key) ?? -1;
  }

  positionOrAdd(value: Value, next: number): number {
    key.length = 0;
    this.encode(value, true);
    const position = this.positions.getOrSet(key, next);
    if (position < next) return position;
    this.starts.push(this.codes.length);
    for (let i = 0; i < key.length; i++) this.codes.push(key.items[i]);
    return position;
  }

  at(position: number): Value {
    this.reading = this.starts.items[position];
    return this.decode();
  }

  private encode(value: Value, mayAdd: boolean): void {
    if (value instanceof Decimal) value = shortest(value);
    if (typeof value === 'number') {
      const isSmall = (value | 0) === value;
      key.push(isSmall ? SMALL_NUMBER : LARGE_NUMBER);
      if (!isSmall) key.push(Math.trunc(value / LOW_BITS));
      key.push(isSmall ? value : value % LOW_BITS);
    } else if (isTuple(value)) {
      key.push(value.length);
      for (const part of value) this.encode(part, mayAdd);
    } else {
      // A line break in front keeps the keys of other values apart from plain symbols.
      const name = typeof value === 'string' && !value.startsWith('\n') ? value : `\n${keyOf(value)}`;
      let place = this.places.get(name);
      if (mayAdd && place === undefined) {
        this.places.set(name, (place = this.others.push(value) - 1));
        if (value instanceof ValueSet || value instanceof Table) this.setCount++;
      }
      key.push(OTHER);
      key.push(place ?? -1);
    }
  }

  private decode(): Value {
    const next = (): number => this.codes.items[this.reading++];
    const head = next();
    if (head === SMALL_NUMBER) return next();
    if (head === LARGE_NUMBER) return next() * LOW_BITS + next();
    return head === OTHER ? this.others[next()] : Array.from({ length: head }, () => this.decode());
  }
}
