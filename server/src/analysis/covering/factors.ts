/**
 * What a covering array is made of. A factor is one of the user's variables, and its levels are the values that are to
 * be covered. The levels of all factors are numbered in one run, factor by factor.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import { literalsOfValue } from '../../cnf/coding.js';
import { heldIn, isCoded, userValueIn, type UserValue, type UserVariable } from '../../cnf/user-variables.js';

export interface Factor {
  readonly variable: UserVariable;
  readonly values: readonly UserValue[];
}

/** The cell of a number whose value is none of those to cover. */
export const NO_LEVEL = -1;

export interface Row {
  /** It has the helper variables too. */
  readonly model: Model;
  /** The level of each factor. */
  readonly cells: Int32Array;
  /** Of a row that the user gave: the values that must stay. */
  readonly given?: readonly Literal[];
}

export function literalsOfSetting(variable: UserVariable, value: UserValue): Literal[] {
  if (typeof value !== 'boolean' && isCoded(variable)) return literalsOfValue(variable, value);
  return [value ? variable.first : -variable.first];
}

export class Levels {
  /** Factor `f` has the levels from `starts[f]` up to `starts[f + 1]`. */
  readonly starts: number[] = [0];
  readonly factorOf: number[] = [];
  /** By level: the literals that together give its factor that value. */
  readonly literals: (readonly Literal[])[] = [];
  /** By variable of the engine: the factor that it helps to hold, if any. */
  private readonly owners: (number | undefined)[] = [];
  private readonly levelsByValue: Map<UserValue, number>[] = [];

  constructor(readonly factors: readonly Factor[]) {
    factors.forEach(({ variable, values }, factor) => {
      this.levelsByValue.push(new Map(values.map((value, i) => [value, this.count + i])));
      for (const value of values) {
        this.factorOf.push(factor);
        this.literals.push(literalsOfSetting(variable, value));
      }
      this.starts.push(this.count);
      for (const held of heldIn(variable)) this.owners[held] = factor;
    });
  }

  get count(): number {
    return this.factorOf.length;
  }

  literalsOf(levels: Iterable<number>): Literal[] {
    const all: Literal[] = [];
    for (const level of levels) for (const literal of this.literals[level]) all.push(literal);
    return all;
  }

  /** The factors that some variables of the engine belong to, each once. */
  factorsHolding(variables: readonly number[]): number[] {
    const factors = new Set<number>();
    for (const variable of variables) {
      const factor = this.owners[variable];
      if (factor !== undefined) factors.add(factor);
    }
    return [...factors];
  }

  levelIn(model: Model, factor: number): number {
    return this.levelsByValue[factor].get(userValueIn(model, this.factors[factor].variable)) ?? NO_LEVEL;
  }

  rowOf(model: Model, given?: readonly Literal[]): Row {
    return { model, cells: Int32Array.from(this.factors, (_, factor) => this.levelIn(model, factor)), given };
  }
}
