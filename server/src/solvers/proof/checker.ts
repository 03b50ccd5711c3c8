/**
 * Checks a refutation by reverse unit propagation. A lemma follows from the clauses before it if making all its
 * literals false lets unit propagation find a conflict. If the input and the lemmas together propagate to a
 * conflict, and every lemma that this rests on follows, then the input is unsatisfiable.
 *
 * Lemmas are first taken on trust, up to that conflict. Then they are forgotten one by one from the last, and each
 * is checked only if a later conflict used it. Propagation tries the clauses that are in use already before any
 * other, which keeps that core small. It stands in for the deletions that the solver does not report.
 */
import { LITERALS, NO_CLAUSE, Propagation, Tier } from './propagation.js';

/** DIMACS literals. Clause `i` is `literals` from `offsets[i]` up to `offsets[i + 1]`. */
interface ClauseList {
  readonly literals: Int32Array;
  readonly offsets: Int32Array;
}

/** A solver mostly derives a lemma from the input, from short lemmas and from recent ones. */
const SHORT_LEMMA = 4;
const RECENT_LEMMAS = 3000;

export class ProofChecker {
  private readonly state: Propagation;
  private readonly lemmas: number[] = [];
  /** For each lemma, the length of the trail before it was added. */
  private readonly assignedBefore: number[] = [];
  private conflict = NO_CLAUSE;
  /** By variable: whether all the clauses that imply its value are in the core already. */
  private readonly isJustified: Uint8Array;
  private readonly isInClause: Uint8Array;
  private readonly scratch: Int32Array;

  /** `tick` is told roughly the microseconds spent since its last call, and may throw to end the check. */
  constructor(
    private readonly variableCount: number,
    inputs: readonly ClauseList[],
    private readonly tick: (work: number) => void,
  ) {
    this.state = new Propagation(variableCount);
    this.isJustified = new Uint8Array(variableCount + 1);
    this.isInClause = new Uint8Array(2 * variableCount + 2);
    this.scratch = new Int32Array(2 * variableCount);
    for (const input of inputs) this.addAll(input, false);
  }

  addLemmas(lemmas: ClauseList): void {
    this.addAll(lemmas, true);
  }

  /** Whether the lemmas refute the input. Ask once, after the last of them. */
  isRefutation(): boolean {
    const { state, lemmas } = this;
    if (this.conflict === NO_CLAUSE) return false;
    this.addToCore(this.conflict);
    let recent = lemmas.length;
    for (let index = lemmas.length - 1; index >= 0; index--) {
      const lemma = lemmas[index];
      state.end = lemma;
      this.undo(this.assignedBefore[index]);
      while (recent > 0 && recent > index - RECENT_LEMMAS) {
        const earlier = lemmas[--recent];
        if (state.tierOf(earlier) === Tier.Unlikely) state.place(earlier, Tier.Likely);
      }
      if (state.tierOf(lemma) === Tier.Core && !this.follows(lemma)) return false;
    }
    return true;
  }

  private addAll({ literals, offsets }: ClauseList, areLemmas: boolean): void {
    const { state, scratch } = this;
    for (let index = 1; index < offsets.length && this.conflict === NO_CLAUSE; index++) {
      this.tick(1);
      const size = this.load(literals, offsets[index - 1], offsets[index]);
      if (size === undefined) continue;
      const clause = state.store(
        scratch,
        size,
        areLemmas && size > SHORT_LEMMA ? Tier.Unlikely : Tier.Likely,
      );
      if (areLemmas) {
        this.lemmas.push(clause);
        this.assignedBefore.push(state.assigned);
      }
      if (size === 0 || state.values[scratch[0]] < 0) this.conflict = clause;
      else if (size === 1 || state.values[scratch[1]] < 0) {
        state.assign(scratch[0], clause);
        this.conflict = state.propagate();
      }
    }
  }

  /**
   * Puts a clause into `scratch`, with each literal once and the false ones last, and returns its size. A clause that
   * is true already, or has a variable out of range, is left out. That can only make a refutation harder to find.
   */
  private load(literals: Int32Array, start: number, end: number): number | undefined {
    const { scratch, isInClause } = this;
    const { values } = this.state;
    let size = 0;
    let open = 0;
    let at = start;
    for (; at < end; at++) {
      const variable = Math.abs(literals[at]);
      const literal = 2 * variable + Number(literals[at] < 0);
      if (variable < 1 || variable > this.variableCount || values[literal] > 0) break;
      if (isInClause[literal]) continue;
      isInClause[literal] = 1;
      scratch[size++] = literal;
      if (values[literal] < 0) continue;
      scratch[size - 1] = scratch[open];
      scratch[open++] = literal;
    }
    for (let i = 0; i < size; i++) isInClause[scratch[i]] = 0;
    return at === end ? size : undefined;
  }

  /** The RUP check. The trail is as it was before the lemma was added, so none of the lemma's literals is true. */
  private follows(lemma: number): boolean {
    const { state } = this;
    const { arena, assigned } = state;
    for (let at = lemma + LITERALS, end = at + arena[lemma]; at < end; at++)
      if (state.values[arena[at]] === 0) state.assign(arena[at] ^ 1, NO_CLAUSE);
    const conflict = state.propagate();
    if (conflict === NO_CLAUSE) return false;
    this.addToCore(conflict);
    this.tick(state.assigned - assigned);
    this.undo(assigned);
    return true;
  }

  /** Adds a false clause, the reasons for its literals, and theirs. */
  private addToCore(conflict: number): void {
    const { state, isJustified } = this;
    const { arena, reasons } = state;
    const pending = [conflict];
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
