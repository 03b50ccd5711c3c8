/**
 * Unit propagation for the proof checker, and for nothing else: a fault shared with a solver could hide itself.
 *
 * A clause cannot be unit or false while two of its literals are not false, so only its first two are watched.
 * A watch carries a blocker, another literal of the clause. While that is true, the clause need not be read.
 *
 * Each clause is in one tier, and a tier propagates only when all those before it have nothing left. Tiers decide
 * which conflict is found first, never whether there is one. A clause that is forgotten, is deleted or changes its
 * tier leaves its old watches behind, and they are dropped when they are next met.
 */
import { lengthened, withRoom } from './arrays.js';
import { Watches } from './watches.js';

export enum Tier {
  /** Clauses that the refutation is known to use. */
  Core,
  Likely,
  Unlikely,
  /** It has no watches, and does not propagate. */
  Deleted,
}
const TIER_COUNT = 3;

/** A clause is its index in the arena, where it has its size, its tier, and then its literals. */
export const NO_CLAUSE = 0;
export const FIRST_CLAUSE = 1;
const TIER = 1;
export const LITERALS = 2;

/** Here variable `v` has the literals `2v` and `2v + 1`, so `literal ^ 1` is the negation. */
export class Propagation {
  arena = new Int32Array(1024);
  /** Clauses from here on do not exist, or are forgotten. */
  end = FIRST_CLAUSE;
  /** By literal: 1 if it is true, -1 if it is false, else 0. */
  values: Int8Array;
  /** By variable: the clause that gave it its value. */
  reasons: Int32Array;
  /** The true literals, in the order that they were assigned. */
  trail: Int32Array;
  assigned = 0;
  /** For each tier, how much of the trail it has seen. */
  private readonly heads = new Int32Array(TIER_COUNT);
  private readonly watches: Watches;
  /** 1 once no watch is of a deleted clause. Until then, a binary clause has to be read like any other. */
  private binaryBit = 0;

  constructor(variableCount: number) {
    this.values = new Int8Array(2 * variableCount + 2);
    this.reasons = new Int32Array(variableCount + 1);
    this.trail = new Int32Array(variableCount);
    this.watches = new Watches(TIER_COUNT * this.values.length);
  }

  growTo(variableCount: number): void {
    this.values = lengthened(this.values, 2 * variableCount + 2);
    this.reasons = lengthened(this.reasons, variableCount + 1);
    this.trail = lengthened(this.trail, variableCount);
    this.watches.growTo(TIER_COUNT * this.values.length);
  }

  /** The literals must differ, and those that are not false must come first. */
  store(literals: Int32Array, size: number, tier: Tier): number {
    const clause = this.end;
    this.end += LITERALS + size;
    const arena = (this.arena = withRoom(this.arena, this.end));
    arena[clause] = size;
    for (let i = 0; i < size; i++) arena[clause + LITERALS + i] = literals[i];
    this.place(clause, tier);
    return clause;
  }

  tierOf(clause: number): Tier {
    return this.arena[clause + TIER];
  }

  after(clause: number): number {
    return clause + LITERALS + this.arena[clause];
  }

  delete(clause: number): void {
    this.arena[clause + TIER] = Tier.Deleted;
  }

  /** Drops the watches of the deleted clauses, so that `place` can bring those back. No deletion may follow. */
  endDeletions(): void {
    this.watches.clear();
    for (let clause = FIRST_CLAUSE; clause < this.end; clause = this.after(clause))
      if (this.tierOf(clause) !== Tier.Deleted) this.place(clause, this.tierOf(clause));
    this.binaryBit = 1;
  }

  place(clause: number, tier: Tier): void {
    const { arena } = this;
    arena[clause + TIER] = tier;
    if (arena[clause] < 2) return;
    const first = arena[clause + LITERALS];
    const second = arena[clause + LITERALS + 1];
    // The lowest bit marks a binary clause. Its blocker is its other literal, so the clause itself is never read.
    const tagged = 2 * clause + Number(arena[clause] === 2);
    this.watches.add(TIER_COUNT * first + tier, second, tagged);
    this.watches.add(TIER_COUNT * second + tier, first, tagged);
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
  }

  /** Goes back to a length of the trail at which nothing was left to propagate. */
  undo(length: number): void {
    const { values, trail } = this;
    for (let i = length; i < this.assigned; i++) values[trail[i]] = values[trail[i] ^ 1] = 0;
    this.assigned = length;
    this.heads.fill(length);
  }

  /** Returns a clause that has become false, if any does. */
  propagate(): number {
    const { heads, trail } = this;
    for (let tier = 0; tier < TIER_COUNT;) {
      if (heads[tier] === this.assigned) tier++;
      else {
        const before = this.assigned;
        const conflict = this.visit(trail[heads[tier]++] ^ 1, tier);
        if (conflict !== NO_CLAUSE) return conflict;
        if (this.assigned > before) tier = 0;
      }
    }
    return NO_CLAUSE;
  }

  /** Visits the clauses of a tier that watch a literal that has become false. */
  private visit(falsified: number, tier: number): number {
    const { arena, values, watches, end, binaryBit } = this;
    const { bounds } = watches;
    const list = 4 * (TIER_COUNT * falsified + tier);
    const last = bounds[list + 1];
    let { items } = watches;
    let read = bounds[list];
    let write = read;
    let conflict = NO_CLAUSE;
    while (read < last) {
      let blocker = items[read++];
      const tagged = items[read++];
      const clause = tagged >> 1;
      if (clause >= end) continue;
      if (values[blocker] <= 0 && (tagged & binaryBit) === 0) {
        if (arena[clause + TIER] !== tier) continue;
        const first = clause + LITERALS;
        blocker = arena[first] ^ arena[first + 1] ^ falsified;
        if (values[blocker] <= 0) {
          const stop = first + arena[clause];
          let next = first + 2;
          while (next < stop && values[arena[next]] < 0) next++;
          if (next < stop) {
            const literal = arena[next];
            if (values[literal] > 0) blocker = literal;
            else {
              arena[first] = blocker;
              arena[first + 1] = literal;
              arena[next] = falsified;
              watches.add(TIER_COUNT * literal + tier, blocker, tagged);
              items = watches.items;
              continue;
            }
          }
        }
      }
      // Either the blocker is true, or all other literals are false.
      items[write++] = blocker;
      items[write++] = tagged;
      if (values[blocker] === 0) this.assign(blocker, clause);
      else if (values[blocker] < 0) {
        conflict = clause;
        break;
      }
    }
    if (write < read) {
      while (read < last) items[write++] = items[read++];
      bounds[list + 1] = write;
    }
    return conflict;
  }
}
