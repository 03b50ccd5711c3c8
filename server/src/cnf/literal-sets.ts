import { IntList } from '../text/int-list.js';
import type { Literal } from './clauses.js';
import { slotOf } from './occurrences.js';

const INSERTION_SORT_LIMIT = 24;

/** A reusable buffer that brings a list of literals into a normal form: sorted by variable, each once. */
export class LiteralSet extends IntList {
  /** Whether the last list held a literal twice. */
  hadRepeat = false;
  /** A variable that the last list held with both signs, or 0. */
  clash = 0;

  /** Takes in a list, in normal form. */
  of(literals: ArrayLike<Literal>): this {
    this.length = 0;
    for (let i = 0; i < literals.length; i++) this.push(literals[i]);
    this.normalize();
    return this;
  }

  normalize(): void {
    this.sortByVariable();
    const { items } = this;
    this.hadRepeat = false;
    this.clash = 0;
    let kept = Math.min(this.length, 1);
    for (let i = 1; i < this.length; i++) {
      if (items[i] === -items[kept - 1]) this.clash = Math.abs(items[i]);
      if (items[i] === items[kept - 1]) this.hadRepeat = true;
      else items[kept++] = items[i];
    }
    this.length = kept;
  }

  private sortByVariable(): void {
    if (this.length > INSERTION_SORT_LIMIT) {
      this.view().sort((a, b) => slotOf(a) - slotOf(b));
      return;
    }
    const { items } = this;
    for (let i = 1; i < this.length; i++) {
      const literal = items[i];
      let j = i;
      for (; j > 0 && slotOf(items[j - 1]) > slotOf(literal); j--) items[j] = items[j - 1];
      items[j] = literal;
    }
  }
}

/**
 * A map from lists of integers to integers. It is an open-addressing table over flat arrays, because a `Map`
 * with string keys takes seconds and gigabytes for millions of clauses.
 */
export class ListMap {
  /** Each entry is its hash, its value, its length and then its items. Index 0 stands for "no entry". */
  private readonly entries = new IntList();
  private table: Int32Array;
  private size = 0;

  constructor(capacity = 16) {
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 2)));
    this.entries.push(0);
  }

  get bytes(): number {
    return 4 * (this.entries.length + this.table.length);
  }

  get(key: IntList): number | undefined {
    const entry = this.table[this.slotOf(key, hashOf(key))];
    return entry === 0 ? undefined : this.entries.items[entry + 1];
  }

  /** The value that `key` has already, or else `value`, which it has from now on. */
  getOrSet(key: IntList, value: number): number {
    const hash = hashOf(key);
    const { table, entries } = this;
    const slot = this.slotOf(key, hash);
    if (table[slot] !== 0) return entries.items[table[slot] + 1];
    table[slot] = entries.push(hash);
    entries.push(value);
    entries.push(key.length);
    for (let i = 0; i < key.length; i++) entries.push(key.items[i]);
    if (2 * ++this.size > table.length) this.grow();
    return value;
  }

  /** Where the key is in the table, or else where it would go. */
  private slotOf(key: IntList, hash: number): number {
    const { table } = this;
    let slot = hash & (table.length - 1);
    while (table[slot] !== 0 && !this.matches(table[slot], hash, key)) slot = (slot + 1) & (table.length - 1);
    return slot;
  }

  private matches(entry: number, hash: number, key: IntList): boolean {
    const { items } = this.entries;
    if (items[entry] !== hash || items[entry + 2] !== key.length) return false;
    for (let i = 0; i < key.length; i++) if (items[entry + 3 + i] !== key.items[i]) return false;
    return true;
  }

  private grow(): void {
    const { items, length } = this.entries;
    const table = new Int32Array(2 * this.table.length);
    for (let entry = 1; entry < length; entry += 3 + items[entry + 2]) {
      let slot = items[entry] & (table.length - 1);
      while (table[slot] !== 0) slot = (slot + 1) & (table.length - 1);
      table[slot] = entry;
    }
    this.table = table;
  }
}

function hashOf({ items, length }: IntList): number {
  let hash = length;
  for (let i = 0; i < length; i++) {
    hash = Math.imul(hash ^ items[i], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
