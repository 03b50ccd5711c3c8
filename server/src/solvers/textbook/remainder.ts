/**
 * The clauses that remain under a partial assignment. A textbook deletes satisfied clauses and false literals
 * from a copy of the formula. This keeps counts instead, so that an assignment can be taken back cheaply.
 */
import {
  ClauseBuilder,
  clauseAt,
  clauseCount,
  type Clauses,
  type Cnf,
  type Literal,
  type Model,
} from '../../cnf/clauses.js';
import { findOccurrences, slotOf, type Occurrences } from '../../cnf/occurrences.js';
import { MinHeap } from '../min-heap.js';
import type { AlgorithmStanding } from './steps.js';

export class Remainder {
  /** The literals that are true, in the order that they were assigned. */
  readonly assigned: Literal[] = [];
  /** The number of clauses that are not satisfied. */
  size: number;
  private readonly clauses: Clauses;
  private readonly occurrences: Occurrences;
  private readonly isTrue: Uint8Array;
  private readonly trueLiterals: Int32Array;
  private readonly lengths: Int32Array;
  /** By slot: in how many of the remaining clauses a literal is written. */
  private readonly uses: Int32Array;
  /** Every unit clause, and every variable with a pure literal, is in its heap. Others may be there too. */
  private readonly unitClauses = new MinHeap();
  private readonly pureVariables = new MinHeap();
  /** No clause before this one remains. */
  private first = 0;
  private empty?: number;

  /** Repeated literals are merged. */
  constructor(private readonly cnf: Cnf) {
    const merged = new ClauseBuilder(clauseCount(cnf.clauses));
    for (let i = 0; i < clauseCount(cnf.clauses); i++) merged.add([...new Set(clauseAt(cnf.clauses, i))]);
    this.clauses = merged.build();
    this.size = merged.count;
    this.occurrences = findOccurrences({ ...cnf, clauses: this.clauses });
    this.isTrue = new Uint8Array(2 * cnf.variableCount + 2);
    this.trueLiterals = new Int32Array(this.size);
    this.lengths = this.trueLiterals.map(
      (_, clause) => this.clauses.offsets[clause + 1] - this.clauses.offsets[clause],
    );
    const { starts } = this.occurrences;
    this.uses = starts.subarray(1).map((end, slot) => end - starts[slot]);
    this.lengths.forEach((_, clause) => this.noteLength(clause));
    for (let variable = 1; variable <= cnf.variableCount; variable++) this.pureVariables.push(variable);
  }

  /** The first clause that lost all its literals since the last undo. */
  get emptyClause(): number | undefined {
    return this.empty;
  }

  /** A clause as it was given. */
  whole(clause: number): Literal[] {
    return Array.from(clauseAt(this.clauses, clause));
  }

  /** A clause without its false literals. */
  rest(clause: number): Literal[] {
    return this.whole(clause).filter((literal) => !this.holds(-literal));
  }

  holds(literal: Literal): boolean {
    return this.isTrue[slotOf(literal)] === 1;
  }

  isAssigned(variable: number): boolean {
    return this.holds(variable) || this.holds(-variable);
  }

  /** Whether it is in a clause that remains. */
  needsValue(variable: number): boolean {
    return this.uses[slotOf(variable)] + this.uses[slotOf(-variable)] > 0;
  }

  firstOpenVariable(): number {
    return Math.abs(this.rest(this.firstClause())[0]);
  }

  /** Some clause must remain. */
  firstClause(): number {
    while (this.trueLiterals[this.first] > 0) this.first++;
    return this.first;
  }

  /** Some clause must remain, and none be empty. */
  firstSmallestClause(): number {
    let smallest = this.firstClause();
    for (let clause = smallest; clause < this.lengths.length && this.lengths[smallest] > 1; clause++) {
      if (this.trueLiterals[clause] === 0 && this.lengths[clause] < this.lengths[smallest]) smallest = clause;
    }
    return smallest;
  }

  /** The first unit clause. The caller must assign its literal. */
  takeUnitClause(): number | undefined {
    return this.unitClauses.popFirst(
      (clause) => this.trueLiterals[clause] === 0 && this.lengths[clause] === 1,
    );
  }

  /** The pure literal of the lowest variable. The caller must assign it. */
  takePureLiteral(): Literal | undefined {
    const isUsed = (literal: Literal): boolean => this.uses[slotOf(literal)] > 0;
    const variable = this.pureVariables.popFirst(
      (v) => !this.holds(v) && !this.holds(-v) && isUsed(v) !== isUsed(-v),
    );
    return variable && (isUsed(variable) ? variable : -variable);
  }

  assign(literal: Literal): void {
    this.assigned.push(literal);
    this.change(literal, 1);
  }

  /** Takes back assignments until `count` are left. Units and pure literals must have been used up by then. */
  undoTo(count: number): void {
    for (const literal of this.assigned.splice(count).reverse()) this.change(literal, -1);
    this.empty = undefined;
    this.unitClauses.clear();
    this.pureVariables.clear();
  }

  /** Variables that were never assigned are true. */
  model(): Model {
    return new Uint8Array(this.cnf.variableCount + 1).map((_, variable) =>
      Number(variable > 0 && !this.holds(-variable)),
    );
  }

  standing(most: number): AlgorithmStanding {
    const clauses: Literal[][] = [];
    for (let clause = 0; clause < this.lengths.length && clauses.length < most; clause++) {
      if (this.trueLiterals[clause] === 0) clauses.push(this.rest(clause));
    }
    return { kind: 'clauses', clauses, remaining: this.size, assigned: this.assigned.slice() };
  }

  /** Assigns a literal, with `step` 1, or takes it back, with -1. */
  private change(literal: Literal, step: 1 | -1): void {
    const { starts, clauses } = this.occurrences;
    const slot = slotOf(literal);
    this.isTrue[slot] += step;
    for (let i = starts[slot]; i < starts[slot + 1]; i++) {
      const wasRemaining = this.trueLiterals[clauses[i]] === 0;
      if ((this.trueLiterals[clauses[i]] += step) === 0 || wasRemaining)
        this.changeRemaining(clauses[i], -step);
    }
    for (let i = starts[slot ^ 1]; i < starts[(slot ^ 1) + 1]; i++) {
      this.lengths[clauses[i]] -= step;
      if (step > 0 && this.trueLiterals[clauses[i]] === 0) this.noteLength(clauses[i]);
    }
  }

  private changeRemaining(clause: number, step: number): void {
    const { literals, offsets } = this.clauses;
    this.size += step;
    if (step > 0 && clause < this.first) this.first = clause;
    for (let i = offsets[clause]; i < offsets[clause + 1]; i++) {
      if ((this.uses[slotOf(literals[i])] += step) === 0) this.pureVariables.push(Math.abs(literals[i]));
    }
  }

  private noteLength(clause: number): void {
    if (this.lengths[clause] === 0) this.empty ??= clause;
    if (this.lengths[clause] === 1) this.unitClauses.push(clause);
  }
}
