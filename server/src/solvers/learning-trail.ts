/**
 * Unit propagation with two watched literals, and clause learning, among clauses that can be left out. A literal is its
 * slot, and `slot ^ 1` is its negation. Level 0 is the root, and level 1 has the assumptions.
 */
import { clauseCount, type Cnf } from '../cnf/clauses.js';
import { slotOf } from '../cnf/occurrences.js';
import { IntList } from '../text/int-list.js';
import type { Budget } from './budget.js';

export const NONE = -1;
const ASSUMED_LEVEL = 1;
/** A literal whose negation is in this many clauses is propagated last, since a conflict is often found without it. */
export const HEAVY = 256;

const ON = 0;
const PAUSED = 1;
const GONE = 2;
const switches = { on: ON, paused: PAUSED, gone: GONE };

export class LearningTrail {
  readonly trail = new IntList();
  /** The watches visited so far, as a measure of work that is the same in every run. */
  visits = 0;
  /** Where on the trail each level above the root starts. */
  private readonly levelStarts: number[] = [];
  private propagated = 0;
  private readonly postponed = new IntList();

  private readonly slots: IntList;
  private readonly offsets: IntList;
  private readonly states: IntList;
  private readonly units: number[] = [];
  private firstLemma: number;
  /** The watches of each literal form a linked list. Watch `2c + i` is on literal `i` of clause `c`. */
  private readonly firstWatch: Int32Array;
  private readonly nextWatch: IntList;

  /** By slot: 1 if it is true, -1 if it is false, and else 0. */
  readonly values: Int8Array;
  private readonly levels: Int32Array;
  private readonly reasons: Int32Array;
  private readonly isMarked: Uint8Array;

  /** `starts` is `Occurrences.starts` for the same clauses. */
  constructor(
    { variableCount, clauses }: Cnf,
    private readonly starts: Int32Array,
    private readonly budget: Budget,
  ) {
    const { literals, offsets } = clauses;
    const size = variableCount + 1;
    const count = (this.firstLemma = clauseCount(clauses));
    this.slots = new IntList(literals.length);
    this.offsets = new IntList(count + 1);
    this.states = new IntList(count);
    this.nextWatch = new IntList(2 * count);
    this.firstWatch = new Int32Array(2 * size).fill(NONE);
    this.values = new Int8Array(2 * size);
    this.levels = new Int32Array(size);
    this.reasons = new Int32Array(size);
    this.isMarked = new Uint8Array(size);
    this.offsets.push(0);
    const lastClauseOf = new Int32Array(2 * size).fill(NONE);
    for (let clause = 0; clause < count; clause++) {
      for (let i = offsets[clause]; i < offsets[clause + 1]; i++) {
        const slot = slotOf(literals[i]);
        if (lastClauseOf[slot] !== clause) this.slots.push(slot);
        lastClauseOf[slot] = clause;
      }
      if (this.slots.length - this.offsets.last === 1) this.units.push(clause);
      this.endClause();
    }
  }

  get level(): number {
    return this.levelStarts.length;
  }

  get rootLength(): number {
    return this.levelStarts[0];
  }

  switchClauses(first: number, end: number, state: keyof typeof switches): void {
    for (let clause = first; clause < end; clause++) this.states.items[clause] = switches[state];
  }

  /** Whether one of the clauses from `first` up to `end` has put a literal on the trail. */
  hasReasonAmong(first: number, end: number): boolean {
    for (let i = this.offsets.items[first]; i < this.offsets.items[end]; i++) {
      const slot = this.slots.items[i];
      const reason = this.reasons[slot >> 1];
      if (this.values[slot] > 0 && reason >= first && reason < end) return true;
    }
    return false;
  }

  /** Clears the trail, and propagates the unit clauses at level 0. The clauses must have a model. */
  propagateUnits(): void {
    this.undoTo(0);
    for (const unit of this.units) {
      const slot = this.slots.items[this.offsets.items[unit]];
      if (this.states.items[unit] === ON && this.values[slot] === 0) this.assign(slot, unit);
    }
    this.propagate();
  }

  openLevel(): void {
    this.levelStarts.push(this.trail.length);
  }

  /** Returns false if the literal is false already. */
  assume(slot: number): boolean {
    if (this.values[slot] === 0) this.assign(slot, NONE);
    return this.values[slot] > 0;
  }

  /** `level` must be below the present one. */
  backtrackTo(level: number): void {
    this.undoTo(this.levelStarts[level]);
    while (this.levelStarts.length > level) this.levelStarts.pop();
  }

  /** Without full propagation, a clause can be found false at a later level than it became so. */
  backtrackToLatestOf(clause: number): void {
    let latest = ASSUMED_LEVEL;
    for (let i = this.offsets.items[clause]; i < this.offsets.items[clause + 1]; i++)
      latest = Math.max(latest, this.levels[this.slots.items[i] >> 1]);
    if (latest < this.level) this.backtrackTo(latest);
  }

  /** Backtracks to level 0 and deletes the learned clauses, since they hold only under the assumptions. */
  backToRoot(): void {
    this.backtrackTo(0);
    this.switchClauses(this.firstLemma, this.states.length, 'gone');
    this.firstLemma = this.states.length;
  }

  /** Returns a clause that has become false, if one has. With `skipsHeavy` it may miss one, and stop short. */
  propagate(skipsHeavy = false): number {
    const { trail, postponed } = this;
    let conflict = NONE;
    while (conflict === NONE) {
      if (this.propagated < trail.length) {
        const slot = trail.items[this.propagated++];
        if (this.clausesAgainst(slot) >= HEAVY) postponed.push(slot);
        else conflict = this.visitWatches(slot ^ 1);
      } else if (postponed.length > 0 && !skipsHeavy) conflict = this.visitWatches(postponed.pop() ^ 1);
      else break;
    }
    return conflict;
  }

  /**
   * If the clause is false under the trail, completed by the model, returns the unassigned literal that is cheapest to
   * make true. Otherwise returns `NONE`.
   */
  repairOf(clause: number, isInModel: Uint8Array): number {
    if (this.states.items[clause] !== ON) return NONE;
    const { values } = this;
    const slots = this.slots.items;
    const start = this.offsets.items[clause];
    const end = this.offsets.items[clause + 1];
    for (let i = start; i < end; i++) if (values[slots[i]] + isInModel[slots[i]] > 0) return NONE;
    let repair = NONE;
    for (let i = start; i < end; i++) {
      if (values[slots[i]] !== 0) continue;
      if (repair === NONE || this.clausesAgainst(slots[i]) < this.clausesAgainst(repair)) repair = slots[i];
    }
    return repair;
  }

  /** If the clause is false under the trail, completed by the model, how many of its literals are unassigned. Else -1. */
  openLiteralsIfBroken(clause: number, isInModel: Uint8Array): number {
    if (this.states.items[clause] !== ON) return NONE;
    const { values } = this;
    const slots = this.slots.items;
    const end = this.offsets.items[clause + 1];
    let open = 0;
    for (let i = this.offsets.items[clause]; i < end; i++) {
      if (values[slots[i]] + isInModel[slots[i]] > 0) return NONE;
      if (values[slots[i]] === 0) open++;
    }
    return open;
  }

  /**
   * Learns the clause of the first unique implication point, and jumps back to where that clause is a unit. Returns
   * false if the conflict follows from the assumptions alone.
   */
  learnFrom(conflict: number): boolean {
    const { trail, levels, isMarked, slots, offsets, level } = this;
    if (level === ASSUMED_LEVEL) return false;
    const earlier: number[] = [];
    let implied = NONE;
    let at = trail.length;
    for (let clause = conflict, open = 0; implied === NONE || open > 0; open--) {
      for (let i = offsets.items[clause]; i < offsets.items[clause + 1]; i++) {
        const slot = slots.items[i];
        if (slot === implied || isMarked[slot >> 1] || levels[slot >> 1] <= ASSUMED_LEVEL) continue;
        isMarked[slot >> 1] = 1;
        if (levels[slot >> 1] === level) open++;
        else earlier.push(slot);
      }
      do implied = trail.items[--at];
      while (!isMarked[implied >> 1]);
      isMarked[implied >> 1] = 0;
      clause = this.reasons[implied >> 1];
    }
    for (const slot of earlier) isMarked[slot >> 1] = 0;
    earlier.sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    this.backtrackTo(earlier.length > 0 ? levels[earlier[0] >> 1] : ASSUMED_LEVEL);
    for (const slot of [implied ^ 1, ...earlier]) slots.push(slot);
    this.assign(implied ^ 1, this.endClause());
    return true;
  }

  /** Adds a clause to `used`, with all the clauses that have given its literals their values. */
  traceClause(clause: number, used: Set<number>): void {
    const { slots, offsets, reasons } = this;
    const reached = new Set([clause]);
    for (const next of reached) {
      if (next === NONE) continue;
      // A lemma's own conflict was traced when it was learned.
      if (next < this.firstLemma) used.add(next);
      for (let i = offsets.items[next]; i < offsets.items[next + 1]; i++)
        reached.add(reasons[slots.items[i] >> 1]);
    }
    this.budget.tick(reached.size >> 3);
  }

  /** The clause that gave a literal's variable its value, or `NONE` if that was assumed. */
  reasonFor(slot: number): number {
    return this.reasons[slot >> 1];
  }

  clausesAgainst(slot: number): number {
    return this.starts[(slot ^ 1) + 1] - this.starts[slot ^ 1];
  }

  private endClause(): number {
    const start = this.offsets.last;
    this.offsets.push(this.slots.length);
    for (let i = 0; i < 2; i++) {
      const watch = this.nextWatch.push(NONE);
      if (this.slots.length - start > 1) this.attach(watch, this.slots.items[start + i]);
    }
    return this.states.push(ON);
  }

  private attach(watch: number, slot: number): void {
    this.nextWatch.items[watch] = this.firstWatch[slot];
    this.firstWatch[slot] = watch;
  }

  /** The literal must be unassigned. `reason` is the clause that forces it, or `NONE`. */
  assign(slot: number, reason: number): void {
    this.values[slot] = 1;
    this.values[slot ^ 1] = -1;
    this.levels[slot >> 1] = this.levelStarts.length;
    this.reasons[slot >> 1] = reason;
    this.trail.push(slot);
  }

  private undoTo(length: number): void {
    const { trail, values } = this;
    this.budget.tick(1 + ((trail.length - length) >> 3));
    while (trail.length > length) {
      const slot = trail.pop();
      values[slot] = values[slot ^ 1] = 0;
    }
    this.propagated = length;
    this.postponed.length = 0;
  }

  private visitWatches(falsified: number): number {
    const { values, firstWatch } = this;
    const slots = this.slots.items;
    const offsets = this.offsets.items;
    const states = this.states.items;
    const nextWatch = this.nextWatch.items;
    let previous = NONE;
    for (let watch = firstWatch[falsified], next: number; watch !== NONE; watch = next) {
      next = nextWatch[watch];
      this.visits++;
      const clause = watch >> 1;
      const start = offsets[clause];
      const other = slots[start + 1 - (watch & 1)];
      let leaves = states[clause] === GONE;
      if (states[clause] === ON && values[other] <= 0) {
        const end = offsets[clause + 1];
        let spare = start + 2;
        while (spare < end && values[slots[spare]] < 0) spare++;
        if (spare < end) {
          this.attach(watch, (slots[start + (watch & 1)] = slots[spare]));
          slots[spare] = falsified;
          leaves = true;
        } else if (values[other] < 0) return clause;
        else this.assign(other, clause);
      }
      if (!leaves) previous = watch;
      else if (previous === NONE) firstWatch[falsified] = next;
      else nextWatch[previous] = next;
    }
    return NONE;
  }
}
