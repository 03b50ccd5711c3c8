import { IntList } from '../text/int-list.js';

/** A variable's number, from 1 up, or minus that number for its negation. */
export type Literal = number;

/** The value, 0 or 1, of each variable by its number. Index 0 is unused. */
export type Model = Uint8Array;

/** Clause `i` is `literals` from `offsets[i]` up to `offsets[i + 1]`. */
export interface Clauses {
  readonly literals: Int32Array;
  readonly offsets: Int32Array;
}

/** Clauses over the variables from 1 to `variableCount`. */
export interface Cnf {
  readonly variableCount: number;
  readonly clauses: Clauses;
}

export function clauseCount(clauses: Clauses): number {
  return clauses.offsets.length - 1;
}

export function clauseAt({ literals, offsets }: Clauses, index: number): Int32Array {
  return literals.subarray(offsets[index], offsets[index + 1]);
}

export function holds(literal: Literal, model: Model): boolean {
  return literal > 0 ? model[literal] === 1 : model[-literal] === 0;
}

/** The literal of `variable` that is true in the model. */
export function literalIn(model: Model, variable: number): Literal {
  return model[variable] ? variable : -variable;
}

export function clauseHolds({ literals, offsets }: Clauses, index: number, model: Model): boolean {
  for (let i = offsets[index], end = offsets[index + 1]; i < end; i++) {
    if (holds(literals[i], model)) return true;
  }
  return false;
}

export function allHold(clauses: Clauses, model: Model): boolean {
  for (let index = 0, count = clauseCount(clauses); index < count; index++) {
    if (!clauseHolds(clauses, index, model)) return false;
  }
  return true;
}

/** Takes clauses one by one. */
export interface ClauseSink {
  add(clause: ArrayLike<Literal>): void;
  /** Adds a clause of two or three literals without allocating an array. */
  addShort(first: Literal, second: Literal, third?: Literal): void;
}

export class ClauseBuilder implements ClauseSink {
  private readonly literals: IntList;
  private readonly offsets: IntList;

  constructor(clauseCapacity = 16, literalCapacity = 3 * clauseCapacity) {
    this.literals = new IntList(literalCapacity);
    this.offsets = new IntList(clauseCapacity + 1);
    this.offsets.push(0);
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  /** Adds a literal to the clause that is being built. */
  push(literal: Literal): void {
    this.literals.push(literal);
  }

  endClause(): void {
    this.offsets.push(this.literals.length);
  }

  add(clause: ArrayLike<Literal>): void {
    for (let i = 0; i < clause.length; i++) this.literals.push(clause[i]);
    this.endClause();
  }

  addShort(first: Literal, second: Literal, third: Literal = 0): void {
    const { literals } = this;
    const { length } = literals;
    const items = literals.withRoomFor(3);
    items[length] = first;
    items[length + 1] = second;
    items[length + 2] = third;
    this.offsets.push((literals.length = length + (third === 0 ? 2 : 3)));
  }

  addAll({ literals, offsets }: Clauses): void {
    const shift = this.literals.length;
    this.literals.append(literals);
    for (let i = 1; i < offsets.length; i++) this.offsets.push(offsets[i] + shift);
  }

  /** The clauses so far. More can be added afterwards. */
  build(): Clauses {
    return { literals: this.literals.view(), offsets: this.offsets.view() };
  }
}

export function clausesFrom(lists: Iterable<ArrayLike<Literal>>): Clauses {
  const builder = new ClauseBuilder();
  for (const list of lists) builder.add(list);
  return builder.build();
}

export function concatClauses(first: Clauses, second: Clauses): Clauses {
  if (clauseCount(first) === 0) return second;
  if (clauseCount(second) === 0) return first;
  const builder = new ClauseBuilder(
    clauseCount(first) + clauseCount(second),
    first.literals.length + second.literals.length,
  );
  builder.addAll(first);
  builder.addAll(second);
  return builder.build();
}

/** The same clauses with each variable `v` replaced by `numbers[v]`. */
export function renumbered({ literals, offsets }: Clauses, numbers: ArrayLike<number>): Clauses {
  const mapped = new Int32Array(literals.length);
  for (let i = 0; i < literals.length; i++) {
    const literal = literals[i];
    mapped[i] = literal > 0 ? numbers[literal] : -numbers[-literal];
  }
  return { literals: mapped, offsets };
}
