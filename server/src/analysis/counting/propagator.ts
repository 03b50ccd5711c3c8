/**
 * Unit propagation with two watched literals, for listing and counting. Those take millions of tiny steps, and
 * a call into the solver for each would cost a hundred times as much.
 */
import { ClauseBuilder, clauseAt, clauseCount, type Cnf, type Literal } from '../../cnf/clauses.js';
import { LiteralSet } from '../../cnf/literal-sets.js';
import { slotOf } from '../../cnf/occurrences.js';
import { IntList } from '../../text/int-list.js';

const NONE = -1;

export class Propagator {
  /** The clauses of two literals or more, without repeats or tautologies. The watched two come first. */
  readonly cnf: Cnf;
  /** By a literal's slot: 1 if it is true, -1 if it is false, else 0. */
  readonly values: Int8Array;
  readonly trail = new IntList();
  /** Whether propagating the unit clauses already ends in a conflict. */
  readonly isRefuted: boolean;
  /** The watches of each literal form a linked list. Watch `2c + i` is on literal `i` of clause `c`. */
  private readonly firstWatch: Int32Array;
  private readonly nextWatch: Int32Array;

  constructor({ variableCount, clauses }: Cnf) {
    const long = new ClauseBuilder(clauseCount(clauses), clauses.literals.length);
    const units: Literal[] = [];
    const set = new LiteralSet();
    let hasEmptyClause = false;
    for (let clause = 0; clause < clauseCount(clauses); clause++) {
      if (set.of(clauseAt(clauses, clause)).clash) continue;
      if (set.length > 1) long.add(set.view());
      else if (set.length === 1) units.push(set.last);
      else hasEmptyClause = true;
    }
    this.cnf = { variableCount, clauses: long.build() };
    this.values = new Int8Array(2 * variableCount + 2);
    this.firstWatch = new Int32Array(this.values.length).fill(NONE);
    this.nextWatch = new Int32Array(2 * long.count);
    const { literals, offsets } = this.cnf.clauses;
    for (let watch = 0; watch < 2 * long.count; watch++)
      this.attach(watch, literals[offsets[watch >> 1] + (watch & 1)]);
    this.isRefuted = hasEmptyClause || !units.every((literal) => this.assume(literal));
  }

  isAssigned(variable: number): boolean {
    return this.values[2 * variable] !== 0;
  }

  /** Makes a literal true, with all that follows. Returns false on a conflict, which the caller must undo. */
  assume(literal: Literal): boolean {
    const value = this.values[slotOf(literal)];
    if (value !== 0) return value > 0;
    const { trail } = this;
    for (let next = this.assign(literal); next < trail.length; next++) {
      if (!this.visitWatches(-trail.items[next])) return false;
    }
    return true;
  }

  undoTo(trailLength: number): void {
    while (this.trail.length > trailLength) {
      const slot = slotOf(this.trail.pop());
      this.values[slot] = this.values[slot ^ 1] = 0;
    }
  }

  private assign(literal: Literal): number {
    const slot = slotOf(literal);
    this.values[slot] = 1;
    this.values[slot ^ 1] = -1;
    return this.trail.push(literal);
  }

  private attach(watch: number, literal: Literal): void {
    this.nextWatch[watch] = this.firstWatch[slotOf(literal)];
    this.firstWatch[slotOf(literal)] = watch;
  }

  private visitWatches(falsified: Literal): boolean {
    const { values, firstWatch, nextWatch } = this;
    const { literals, offsets } = this.cnf.clauses;
    let previous = NONE;
    for (let watch = firstWatch[slotOf(falsified)], next: number; watch !== NONE; watch = next) {
      next = nextWatch[watch];
      const start = offsets[watch >> 1];
      const other = literals[start + 1 - (watch & 1)];
      if (values[slotOf(other)] <= 0) {
        const end = offsets[(watch >> 1) + 1];
        let spare = start + 2;
        while (spare < end && values[slotOf(literals[spare])] < 0) spare++;
        if (spare < end) {
          if (previous === NONE) firstWatch[slotOf(falsified)] = next;
          else nextWatch[previous] = next;
          this.attach(watch, (literals[start + (watch & 1)] = literals[spare]));
          literals[spare] = falsified;
          continue;
        }
        if (values[slotOf(other)] < 0) return false;
        this.assign(other);
      }
      previous = watch;
    }
    return true;
  }
}
