/** Numbered clauses, and the literals that are true so far, each with its level and its reason. It is what CDCL works on. */
import { clauseAt, clauseCount, type Cnf, type Literal, type Model } from '../../cnf/clauses.js';
import { slotOf } from '../../cnf/occurrences.js';
import { MinHeap } from '../min-heap.js';
import type { Clause, Implication, NumberedClause } from './steps.js';

export class Trail {
  readonly entries: Implication[] = [];
  readonly clauses: Clause[] = [];
  /** How many clauses have no true literal. */
  remaining = 0;
  /** By variable. */
  private readonly entryOf: (Implication | undefined)[];
  /** By slot, the clauses that have the literal. */
  private readonly occurrences: number[][];
  private readonly trueCounts: number[] = [];
  private readonly openCounts: number[] = [];
  /** Every unit clause, and every false one, is in its heap. Others may be there too. */
  private readonly units = new MinHeap();
  private readonly falseOnes = new MinHeap();
  /** Every clause before this one is satisfied. */
  private first = 0;

  /** Repeated literals are merged. */
  constructor({ variableCount, clauses }: Cnf) {
    this.entryOf = new Array<undefined>(variableCount + 1).fill(undefined);
    this.occurrences = Array.from({ length: 2 * variableCount + 2 }, () => []);
    for (let i = 0; i < clauseCount(clauses); i++) this.add([...new Set(clauseAt(clauses, i))]);
  }

  add(clause: Clause): NumberedClause {
    const index = this.clauses.push(clause) - 1;
    for (const literal of clause) this.occurrences[slotOf(literal)].push(index);
    this.trueCounts.push(clause.filter((literal) => this.holds(literal)).length);
    this.openCounts.push(this.openIn(clause).length);
    if (this.trueCounts[index] === 0) this.remaining++;
    this.note(index);
    return { number: index + 1, clause };
  }

  holds(literal: Literal): boolean {
    return this.entryOf[Math.abs(literal)]?.literal === literal;
  }

  isAssigned(variable: number): boolean {
    return this.entryOf[variable] !== undefined;
  }

  /** CDCL does not simplify its clauses, so it cannot tell that a variable no longer matters. */
  needsValue(): boolean {
    return true;
  }

  /** Of a literal whose variable has a value. */
  levelOf(literal: Literal): number {
    return this.entryOf[Math.abs(literal)]?.level ?? 0;
  }

  openIn(clause: Clause): Literal[] {
    return clause.filter((literal) => !this.isAssigned(Math.abs(literal)));
  }

  isSatisfied(index: number): boolean {
    return this.trueCounts[index] > 0;
  }

  firstOpenVariable(): number {
    while (this.isSatisfied(this.first)) this.first++;
    return Math.abs(this.openIn(this.clauses[this.first])[0]);
  }

  /** The first clause in which every literal is false. */
  takeFalseClause(): NumberedClause | undefined {
    return this.take(this.falseOnes, 0);
  }

  /** The first clause in which every literal but one is false, and that one has no value. */
  takeUnitClause(): NumberedClause | undefined {
    return this.take(this.units, 1);
  }

  assign(entry: Implication): void {
    this.entries.push((this.entryOf[Math.abs(entry.literal)] = entry));
    this.count(entry.literal, 1);
  }

  /** Takes back all that was assigned above a level. */
  undoAbove(level: number): void {
    while ((this.entries.at(-1)?.level ?? 0) > level) {
      const [{ literal }] = this.entries.splice(-1);
      this.entryOf[Math.abs(literal)] = undefined;
      this.count(literal, -1);
    }
  }

  /** Variables that were never assigned are true. */
  model(): Model {
    return Uint8Array.from(this.entryOf, (_, variable) => Number(variable > 0 && !this.holds(-variable)));
  }

  private take(heap: MinHeap, open: number): NumberedClause | undefined {
    const index = heap.popFirst((each) => !this.isSatisfied(each) && this.openCounts[each] === open);
    return index === undefined ? undefined : { number: index + 1, clause: this.clauses[index] };
  }

  /** For a literal that has become true, with `step` 1, or has lost its value, with -1. */
  private count(literal: Literal, step: 1 | -1): void {
    for (const index of this.occurrences[slotOf(literal)]) {
      const wasSatisfied = this.isSatisfied(index);
      this.trueCounts[index] += step;
      this.openCounts[index] -= step;
      this.remaining += Number(wasSatisfied) - Number(this.isSatisfied(index));
      if (step < 0) this.first = Math.min(this.first, index);
    }
    for (const index of this.occurrences[slotOf(-literal)]) {
      this.openCounts[index] -= step;
      if (step > 0) this.note(index);
    }
  }

  private note(index: number): void {
    if (this.isSatisfied(index)) return;
    if (this.openCounts[index] === 0) this.falseOnes.push(index);
    if (this.openCounts[index] === 1) this.units.push(index);
  }
}
