/** An ordered set of clauses that grows and shrinks, for Davis–Putnam. A clause is known by its place. */
import type { Literal } from '../../cnf/clauses.js';
import { ListMap, LiteralSet } from '../../cnf/literal-sets.js';
import { slotOf } from '../../cnf/occurrences.js';
import { IntList } from '../../text/int-list.js';
import { MinHeap } from '../min-heap.js';

export class ClauseSet {
  size = 0;
  /** How many literals have been stored in all, which is what takes the memory. */
  stored = 0;
  hasEmptyClause = false;
  private readonly clauses: (readonly Literal[] | undefined)[] = [];
  /** By slot: the places that hold the literal, or held it before they were deleted. */
  private readonly places: (number[] | undefined)[];
  private readonly uses: Int32Array;
  /**
   * Every clause ever added. Deleted ones can stay: each has an eliminated variable, or is subsumed and not wanted
   * again.
   */
  private readonly known = new ListMap();
  private readonly normal = new LiteralSet();
  private readonly unitClauses = new MinHeap();
  private readonly pureVariables = new MinHeap();
  private readonly changed = new IntList();
  private first = 0;

  constructor(variableCount: number) {
    this.uses = new Int32Array(2 * variableCount + 2);
    this.places = Array.from(this.uses, () => undefined);
    for (let variable = 1; variable <= variableCount; variable++) this.pureVariables.push(variable);
  }

  at(place: number): readonly Literal[] {
    return this.clauses[place] ?? [];
  }

  placesWith(literal: Literal): number[] {
    const places = this.places[slotOf(literal)]?.filter((place) => this.clauses[place]) ?? [];
    this.places[slotOf(literal)] = places.slice();
    return places;
  }

  /** How many pairs of clauses resolve on a variable. */
  pairsOn(variable: number): number {
    return this.uses[slotOf(variable)] * this.uses[slotOf(-variable)];
  }

  /** The literal of a clause that the fewest clauses have. */
  rarestIn(clause: readonly Literal[]): Literal {
    return clause.reduce((a, b) => (this.uses[slotOf(b)] < this.uses[slotOf(a)] ? b : a));
  }

  /** The places of the clauses that were added or shortened since the last call and remain, ascending. */
  takeChanged(): Int32Array {
    const sorted = this.changed.view().sort();
    const places = sorted.filter((place, i) => this.clauses[place] && place !== sorted[i - 1]);
    this.changed.length = 0;
    return places;
  }

  /** Adds a clause at the end, unless the set has it already. Returns whether it is new. */
  add(clause: readonly Literal[]): boolean {
    if (!this.isNew(clause)) return false;
    const place = this.clauses.length;
    for (const literal of clause) (this.places[slotOf(literal)] ??= []).push(place);
    this.put(place, clause.slice());
    return true;
  }

  delete(place: number): void {
    for (const literal of this.at(place)) {
      if (--this.uses[slotOf(literal)] === 0) this.pureVariables.push(Math.abs(literal));
    }
    this.clauses[place] = undefined;
    this.size--;
  }

  /** Deletes the clauses that hold a literal, and its negation from the others, which keep their places. */
  assign(literal: Literal): void {
    for (const place of this.placesWith(literal)) this.delete(place);
    for (const place of this.placesWith(-literal)) {
      const rest = this.at(place).filter((other) => other !== -literal);
      this.delete(place);
      if (this.isNew(rest)) this.put(place, rest);
    }
  }

  /** Some clause must remain. */
  firstClause(): readonly Literal[] {
    while (!this.clauses[this.first]) this.first++;
    return this.at(this.first);
  }

  firstClauses(most: number): (readonly Literal[])[] {
    const found: (readonly Literal[])[] = [];
    for (let place = this.first; place < this.clauses.length && found.length < most; place++) {
      if (this.clauses[place]) found.push(this.at(place));
    }
    return found;
  }

  /** The literal of the first unit clause. The caller must assign it. */
  takeUnit(): Literal | undefined {
    const place = this.unitClauses.popFirst((candidate) => this.at(candidate).length === 1);
    return place === undefined ? undefined : this.at(place)[0];
  }

  /** The pure literal of the lowest variable. The caller must assign it. */
  takePureLiteral(): Literal | undefined {
    const isUsed = (literal: Literal): boolean => this.uses[slotOf(literal)] > 0;
    const variable = this.pureVariables.popFirst((candidate) => isUsed(candidate) !== isUsed(-candidate));
    return variable && (isUsed(variable) ? variable : -variable);
  }

  private isNew(clause: readonly Literal[]): boolean {
    return this.known.getOrSet(this.normal.of(clause), this.stored) === this.stored;
  }

  private put(place: number, clause: readonly Literal[]): void {
    this.clauses[place] = clause;
    this.changed.push(place);
    this.size++;
    this.stored += clause.length + 1;
    for (const literal of clause) this.uses[slotOf(literal)]++;
    if (clause.length === 0) this.hasEmptyClause = true;
    if (clause.length === 1) this.unitClauses.push(place);
  }
}
