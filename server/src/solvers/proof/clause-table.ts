/**
 * Finds a clause by its literals, in any order, since that is how a deletion names it. Clauses enter the table only
 * when one is looked for, so a proof without deletions pays nothing.
 */
import { withRoom } from './arrays.js';
import { FIRST_CLAUSE, LITERALS, NO_CLAUSE, type Propagation } from './propagation.js';

/** An entry is its index in `entries`, where it has its clause, its hash, and the next entry of its bucket. */
const NO_ENTRY = 0;
const HASH = 1;
const NEXT = 2;
const ENTRY_SIZE = 3;

export class ClauseTable {
  private buckets = new Int32Array(16);
  private entries = new Int32Array(64);
  private entriesEnd = ENTRY_SIZE;
  /** The first of a chain of entries that can be used again. */
  private free = NO_ENTRY;
  private count = 0;
  private firstUnseen = FIRST_CLAUSE;

  constructor(private readonly state: Propagation) {}

  /** Takes out one clause with these literals, and returns it. They must differ, and be those set in `isInClause`. */
  take(literals: Int32Array, size: number, isInClause: Uint8Array): number {
    const { state } = this;
    for (; this.firstUnseen < state.end; this.firstUnseen = state.after(this.firstUnseen))
      this.add(this.firstUnseen);
    const { buckets, entries } = this;
    const hash = hashOf(literals, 0, size);
    const bucket = hash & (buckets.length - 1);
    let before = NO_ENTRY;
    for (let entry = buckets[bucket]; entry !== NO_ENTRY; before = entry, entry = entries[entry + NEXT]) {
      if (entries[entry + HASH] !== hash || !this.matches(entries[entry], size, isInClause)) continue;
      if (before === NO_ENTRY) buckets[bucket] = entries[entry + NEXT];
      else entries[before + NEXT] = entries[entry + NEXT];
      entries[entry + NEXT] = this.free;
      this.free = entry;
      this.count--;
      return entries[entry];
    }
    return NO_CLAUSE;
  }

  private matches(clause: number, size: number, isInClause: Uint8Array): boolean {
    const { arena } = this.state;
    if (arena[clause] !== size) return false;
    for (let i = 0; i < size; i++) if (!isInClause[arena[clause + LITERALS + i]]) return false;
    return true;
  }

  private add(clause: number): void {
    if (++this.count > this.buckets.length) this.rehash();
    let entry = this.free;
    if (entry === NO_ENTRY) {
      entry = this.entriesEnd;
      this.entries = withRoom(this.entries, (this.entriesEnd += ENTRY_SIZE));
    } else this.free = this.entries[entry + NEXT];
    this.entries[entry] = clause;
    this.entries[entry + HASH] = hashOf(this.state.arena, clause + LITERALS, this.state.after(clause));
    this.link(entry);
  }

  private link(entry: number): void {
    const { buckets, entries } = this;
    const bucket = entries[entry + HASH] & (buckets.length - 1);
    entries[entry + NEXT] = buckets[bucket];
    buckets[bucket] = entry;
  }

  /** The table is at its fullest, so no entry is free. */
  private rehash(): void {
    this.buckets = new Int32Array(4 * this.buckets.length);
    for (let entry = ENTRY_SIZE; entry < this.entriesEnd; entry += ENTRY_SIZE) this.link(entry);
  }
}

/** A sum, so that the order of the literals does not matter. */
function hashOf(literals: Int32Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const mixed = Math.imul(literals[at], 0x9e3779b1);
    const twice = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    hash = (hash + (twice ^ (twice >>> 13))) | 0;
  }
  return hash;
}
