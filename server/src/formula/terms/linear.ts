/** A number in an encoding: a constant, plus multiples of terms that have literals of their own. */
import type { Literal } from '../../cnf/clauses.js';
import type { Unary } from './unary.js';

/** `least` plus the number that the bits spell, lowest first. That is never more than `most`. */
export interface Binary {
  readonly bits: readonly Literal[];
  readonly least: number;
  readonly most: number;
}

export type Summand = Unary<number> | Binary;

/** Factors are big integers, since they can pass 2⁵³ where the term itself does not. None is 0. */
export interface Linear<Unknown = Summand> {
  readonly constant: bigint;
  readonly factors: ReadonlyMap<Unknown, bigint>;
}

export function isUnary(summand: Summand): summand is Unary<number> {
  return 'values' in summand;
}

export function constantLinear(constant: number | bigint): Linear<never> {
  return { constant: BigInt(constant), factors: new Map<never, bigint>() };
}

export function linearOf(summand: Summand): Linear {
  const [least, most] = boundsOfSummand(summand);
  return least === most ? constantLinear(least) : { constant: 0n, factors: new Map([[summand, 1n]]) };
}

export function scaled<Unknown>({ constant, factors }: Linear<Unknown>, by: bigint): Linear<Unknown> {
  const all = by === 0n ? [] : Array.from(factors, ([summand, factor]) => [summand, factor * by] as const);
  return { constant: constant * by, factors: new Map(all) };
}

export function added<Unknown = Summand>(parts: readonly Linear<Unknown>[]): Linear<Unknown> {
  const factors = new Map<Unknown, bigint>();
  let constant = 0n;
  for (const part of parts) {
    constant += part.constant;
    for (const [summand, factor] of part.factors) {
      const total = factor + (factors.get(summand) ?? 0n);
      if (total === 0n) factors.delete(summand);
      else factors.set(summand, total);
    }
  }
  return { constant, factors };
}

/** `a - b - gap`. */
export function subtracted(a: Linear, b: Linear, gap = 0): Linear {
  return added([a, scaled(b, -1n), constantLinear(-gap)]);
}

export function shifted({ constant, factors }: Linear, by: number | bigint): Linear {
  return { constant: constant + BigInt(by), factors };
}

export function boundsOfSummand(summand: Summand): [least: number, most: number] {
  return isUnary(summand)
    ? [summand.values[0], summand.values[summand.values.length - 1]]
    : [summand.least, summand.most];
}

export function boundsOfLinear({ constant, factors }: Linear): [least: bigint, most: bigint] {
  let least = constant;
  let most = constant;
  for (const [summand, factor] of factors) {
    const [low, high] = boundsOfSummand(summand).map(BigInt);
    least += factor * (factor > 0n ? low : high);
    most += factor * (factor > 0n ? high : low);
  }
  return [least, most];
}

export function magnitude(number: bigint): bigint {
  return number < 0n ? -number : number;
}

/** Whether every sum of some of its parts is exact as a JavaScript number, with room to spare. */
export function isSmall({ constant, factors }: Linear): boolean {
  let total = magnitude(constant);
  for (const [summand, factor] of factors)
    total += magnitude(factor) * BigInt(Math.max(...boundsOfSummand(summand).map(Math.abs)));
  return total < 2n ** 51n;
}

export function greatestCommonDivisor(numbers: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (let number of numbers) while (number !== 0n) [divisor, number] = [number, divisor % number];
  return magnitude(divisor);
}
