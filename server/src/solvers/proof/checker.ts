/**
 * Checks a DRAT refutation. A lemma follows by reverse unit propagation (RUP) if making all its literals false lets
 * unit propagation find a conflict. It is a resolution asymmetric tautology (RAT) if each of its resolvents on its
 * first literal, the pivot, follows in that way. Neither kind takes the last model away, and nor does a deletion. So
 * if the input and the lemmas propagate to a conflict, and every lemma that this rests on is of one kind or the other,
 * then the input is unsatisfiable.
 *
 * Lemmas are first taken on trust, up to that conflict. Then the steps are undone one by one from the last, and a
 * lemma is checked only if a later conflict used it. Propagation tries the clauses that are in use already before any
 * other, which keeps that core small.
 *
 * As in drat-trim, a deletion is ignored if its clause is the reason for a value. Solvers rely on that.
 */
import { lengthened, withRoom } from './arrays.js';
import { ClauseTable } from './clause-table.js';
import { Occurrences } from './occurrences.js';
import { LITERALS, NO_CLAUSE, Propagation, Tier } from './propagation.js';

/** DIMACS literals. Clause `i` is `literals` from `offsets[i]` up to `offsets[i + 1]`. */
export interface ClauseList {
  readonly literals: Int32Array;
  readonly offsets: Int32Array;
}

export type Outcome =
  | { readonly kind: 'refuted' }
  /** Even with all lemmas taken on trust. */
  | { readonly kind: 'no-conflict' }
  /** `number` counts all lemmas from 1. Its pivot is first in `literals`, and the others are in no order. */
  | { readonly kind: 'wrong-lemma'; readonly number: number; readonly literals: readonly number[] };

/** A solver mostly derives a lemma from the input, from short lemmas and from recent ones. */
const SHORT_LEMMA = 4;
const RECENT_LEMMAS = 3000;

/** A lemma's record has its clause, then these. The last two are as they were before it was added. */
const NUMBER = 1;
const PIVOT = 2;
const ASSIGNED = 3;
const DELETED = 4;
const RECORD_SIZE = 5;

export class ProofChecker {
  private readonly state: Propagation;
  private readonly table: ClauseTable;
  private occurrences?: Occurrences;
  private records = new Int32Array(1024);
  private recordsEnd = 0;
  private lemmaCount = 0;
  /** The deleted clauses, in the order of their deletion. */
  private deleted = new Int32Array(1024);
  private deletedCount = 0;
  private conflict = NO_CLAUSE;
  /** By variable: whether all the clauses that imply its value are in the core already. */
  private isJustified: Uint8Array;
  /** By literal: whether it is in `scratch`. */
  private isInClause: Uint8Array;
  /** The clause in hand, of `size` literals. */
  private scratch: Int32Array;
  private size = 0;

  /** `tick` is told roughly the microseconds spent since its last call, and may throw to end the check. */
  constructor(
    private variableCount: number,
    inputs: readonly ClauseList[],
    private readonly tick: (work: number) => void,
  ) {
    this.state = new Propagation(variableCount);
    this.table = new ClauseTable(this.state);
    this.isJustified = new Uint8Array(variableCount + 1);
    this.isInClause = new Uint8Array(2 * variableCount + 2);
    this.scratch = new Int32Array(2 * variableCount);
    for (const { literals, offsets } of inputs) {
      for (let index = 1; index < offsets.length && this.conflict === NO_CLAUSE; index++)
        if (this.load(literals, offsets[index - 1], offsets[index])) this.store(Tier.Likely);
    }
  }

  addLemmas({ literals, offsets }: ClauseList): void {
    for (let index = 1; index < offsets.length; index++)
      this.addLemma(literals, offsets[index - 1], offsets[index]);
  }

  /** A lemma may have new variables. Memory follows the highest, so their numbers should leave no gaps. */
  addLemma(literals: Int32Array, start: number, end: number): void {
    this.lemmaCount++;
    if (this.conflict !== NO_CLAUSE || !this.load(literals, start, end)) return;
    const record = this.recordsEnd;
    const records = (this.records = withRoom(this.records, (this.recordsEnd += RECORD_SIZE)));
    records[record + NUMBER] = this.lemmaCount;
    records[record + PIVOT] = start < end ? encoded(literals[start]) : 0;
    records[record + ASSIGNED] = this.state.assigned;
    records[record + DELETED] = this.deletedCount;
    records[record] = this.store(this.size > SHORT_LEMMA ? Tier.Unlikely : Tier.Likely);
  }

  /** Returns false if there is certainly no such clause. */
  delete(literals: Int32Array, start: number, end: number): boolean {
    if (this.conflict !== NO_CLAUSE) return true;
    const isOpen = this.load(literals, start, end);
    const clause = this.table.take(this.scratch, this.size, this.isInClause);
    if (clause === NO_CLAUSE) return !isOpen;
    if (!isOpen && this.isReason(clause)) return true;
    this.state.delete(clause);
    this.deleted = withRoom(this.deleted, this.deletedCount + 1);
    this.deleted[this.deletedCount++] = clause;
    return true;
  }

  /** Whether the lemmas refute the input. Ask this or `check` once, after the last step. */
  isRefutation(): boolean {
    return this.check().kind === 'refuted';
  }

  check(): Outcome {
    const { state, records, deleted } = this;
    if (this.conflict === NO_CLAUSE) return { kind: 'no-conflict' };
    state.endDeletions();
    this.addToCore(this.conflict);
    let recent = this.recordsEnd;
    for (let record = this.recordsEnd - RECORD_SIZE; record >= 0; record -= RECORD_SIZE) {
      const lemma = records[record];
      state.end = lemma;
      this.undo(records[record + ASSIGNED]);
      while (recent > 0 && recent > record - RECORD_SIZE * RECENT_LEMMAS) {
        const earlier = records[(recent -= RECORD_SIZE)];
        if (state.tierOf(earlier) === Tier.Unlikely) state.place(earlier, Tier.Likely);
      }
      if (state.tierOf(lemma) === Tier.Core && !this.follows(lemma, records[record + PIVOT]))
        return this.wrongLemma(record);
      const deletedBefore = record === 0 ? 0 : records[record - RECORD_SIZE + DELETED];
      for (let i = deletedBefore; i < records[record + DELETED]; i++)
        this.restore(deleted[i], records[recent]);
    }
    return { kind: 'refuted' };
  }

  private restore(clause: number, firstRecent: number): void {
    const { state } = this;
    const isOldLemma = clause >= this.records[0] && clause < firstRecent;
    state.place(clause, isOldLemma && state.arena[clause] > SHORT_LEMMA ? Tier.Unlikely : Tier.Likely);
  }

  private wrongLemma(record: number): Outcome {
    const { state, records } = this;
    const pivot = records[record + PIVOT];
    const literals = Array.from(
      state.arena.subarray(records[record] + LITERALS, state.after(records[record])),
    );
    literals.sort((a, b) => Number(b === pivot) - Number(a === pivot));
    return { kind: 'wrong-lemma', number: records[record + NUMBER], literals: literals.map(decoded) };
  }

  /**
   * Puts a clause into `scratch`, with each literal once and the false ones last. Returns false if it is a tautology
   * or true already. Such a clause is left out, which is like deleting it at once.
   */
  private load(literals: Int32Array, start: number, end: number): boolean {
    this.tick(1);
    for (let i = 0; i < this.size; i++) this.isInClause[this.scratch[i]] = 0;
    for (let at = start; at < end; at++)
      if (Math.abs(literals[at]) > this.variableCount) this.growTo(Math.abs(literals[at]));
    const { scratch, isInClause } = this;
    const { values } = this.state;
    let size = 0;
    let open = 0;
    let isOpen = true;
    for (let at = start; at < end; at++) {
      const literal = encoded(literals[at]);
      if (isInClause[literal]) continue;
      if (values[literal] > 0 || isInClause[literal ^ 1]) isOpen = false;
      isInClause[literal] = 1;
      scratch[size++] = literal;
      if (values[literal] < 0) continue;
      scratch[size - 1] = scratch[open];
      scratch[open++] = literal;
    }
    this.size = size;
    return isOpen;
  }

  private growTo(variable: number): void {
    const count = (this.variableCount = Math.ceil(1.25 * variable));
    this.state.growTo(count);
    this.isJustified = lengthened(this.isJustified, count + 1);
    this.isInClause = lengthened(this.isInClause, 2 * count + 2);
    this.scratch = lengthened(this.scratch, 2 * count);
  }

  /** Adds the clause in hand, and propagates it. */
  private store(tier: Tier): number {
    const { state, scratch, size } = this;
    const clause = state.store(scratch, size, tier);
    if (size === 0 || state.values[scratch[0]] < 0) this.conflict = clause;
    else if (size === 1 || state.values[scratch[1]] < 0) {
      state.assign(scratch[0], clause);
      this.conflict = state.propagate();
    }
    return clause;
  }

  private isReason(clause: number): boolean {
    const { arena, values, reasons } = this.state;
    for (let at = clause + LITERALS, end = at + arena[clause]; at < end; at++)
      if (values[arena[at]] > 0 && reasons[arena[at] >> 1] === clause) return true;
    return false;
  }

  /** The trail is as it was before the lemma was added. The empty clause has the pivot 0, and cannot be a RAT. */
  private follows(lemma: number, pivot: number): boolean {
    const { assigned } = this.state;
    const holds = this.conflictsIfFalse(lemma, 0) || (pivot !== 0 && this.resolventsFollow(pivot));
    this.undo(assigned);
    return holds;
  }

  /** The RAT check. The lemma's literals are false, and propagated. */
  private resolventsFollow(pivot: number): boolean {
    const { state } = this;
    const { assigned } = state;
    this.occurrences ??= new Occurrences(state);
    for (const clause of this.occurrences.of(pivot ^ 1)) {
      if (clause >= state.end) break;
      this.tick(1);
      if (state.tierOf(clause) === Tier.Deleted) continue;
      if (!this.conflictsIfFalse(clause, pivot ^ 1)) return false;
      this.undo(assigned);
    }
    return true;
  }

  /** Makes all literals of a clause false but `except`. If that leads to a conflict, its causes join the core. */
  private conflictsIfFalse(clause: number, except: number): boolean {
    const { state } = this;
    const { arena, values, reasons, assigned } = state;
    for (let at = clause + LITERALS, end = at + arena[clause]; at < end; at++) {
      const literal = arena[at];
      if (literal === except || values[literal] < 0) continue;
      if (values[literal] > 0) {
        if (reasons[literal >> 1] !== NO_CLAUSE) this.addToCore(reasons[literal >> 1]);
        return true;
      }
      state.assign(literal ^ 1, NO_CLAUSE);
    }
    const conflict = state.propagate();
    this.tick(state.assigned - assigned);
    if (conflict !== NO_CLAUSE) this.addToCore(conflict);
    return conflict !== NO_CLAUSE;
  }

  /** Adds a clause whose variables all have values, the reasons for those, and theirs. */
  private addToCore(first: number): void {
    const { state, isJustified } = this;
    const { arena, reasons } = state;
    const pending = [first];
    for (let clause = pending.pop(); clause !== undefined; clause = pending.pop()) {
      if (state.tierOf(clause) !== Tier.Core) state.place(clause, Tier.Core);
      for (let at = clause + LITERALS, end = at + arena[clause]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (isJustified[variable]) continue;
        isJustified[variable] = 1;
        if (reasons[variable] !== NO_CLAUSE) pending.push(reasons[variable]);
      }
    }
  }

  private undo(length: number): void {
    const { state, isJustified } = this;
    for (let i = length; i < state.assigned; i++) isJustified[state.trail[i] >> 1] = 0;
    state.undo(length);
  }
}

function encoded(literal: number): number {
  return literal < 0 ? 1 - 2 * literal : 2 * literal;
}

function decoded(literal: number): number {
  return literal & 1 ? -(literal >> 1) : literal >> 1;
}
