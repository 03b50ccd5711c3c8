/** Arithmetic on bits. It takes gates by the length of the numbers, and not by their size. */
import type { Literal } from '../../cnf/clauses.js';
import { bitsFor } from '../../cnf/coding.js';
import { leastOf, mostOf, type Domain } from '../../cnf/domain.js';
import { onceEach } from '../../text/once-each.js';
import { binarySum } from '../adders.js';
import { FALSE, TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';
import { WeightedSum } from '../weighted-sum.js';
import { boundsOfSummand, isUnary, magnitude, type Binary, type Linear } from './linear.js';
import { EncodedRelation } from './relation.js';
import type { Unary } from './unary.js';

export interface WeightedLiteral {
  readonly literal: Literal;
  readonly weight: bigint;
}

/** A constant, plus the weights of the true literals. */
export interface WeightedLiterals {
  readonly constant: bigint;
  readonly items: readonly WeightedLiteral[];
}

/** The bits of `factor` times the distance of a term from its first value, with no adder. */
function bitsOfUnary(gates: SharedGates, unary: Unary<number>, factor: bigint): Literal[] {
  const distances = unary.values.map((value) => (BigInt(value) - BigInt(unary.values[0])) * factor);
  return Array.from({ length: bitsFor(distances[distances.length - 1]) }, (_, bit) =>
    gates.any(
      distances.flatMap((distance, at) => ((distance >> BigInt(bit)) & 1n ? unary.equalsAt(at) : [])),
    ),
  );
}

const knownBits = onceEach<Unary<number>, Map<bigint, Literal[]>>(() => new Map());

export function weightedLiteralsOf(gates: SharedGates, linear: Linear): WeightedLiterals {
  const items: WeightedLiteral[] = [];
  let { constant } = linear;
  const addBits = (bits: readonly Literal[], unit: bigint): void =>
    bits.forEach((literal, bit) => literal === FALSE || items.push({ literal, weight: unit << BigInt(bit) }));
  for (const [summand, factor] of linear.factors) {
    const [least, most] = boundsOfSummand(summand).map(BigInt);
    constant += factor * least;
    if (!isUnary(summand)) addBits(summand.bits, factor);
    else if (summand.values.length === 2) addBits([summand.atLeastAt(1)], factor * (most - least));
    else {
      const size = magnitude(factor);
      const bits = knownBits(summand).get(size) ?? bitsOfUnary(gates, summand, size);
      knownBits(summand).set(size, bits);
      addBits(bits, factor / size);
    }
  }
  return { constant, items };
}

/** The digits of a sum of positive weights, lowest first. Only the first `width` are right, if that is given. */
function digitsOf(gates: SharedGates, items: readonly WeightedLiteral[], width = Infinity): Literal[] {
  const columns: Literal[][] = [];
  for (const { literal, weight } of items) {
    for (let rest = weight, bit = 0; rest > 0n && bit < width; rest >>= 1n, bit++) {
      columns[bit] ??= [];
      if (rest & 1n) columns[bit].push(literal);
    }
  }
  return binarySum(gates, columns);
}

/** Wherever the sum is outside the bounds, the bits mean nothing. */
function binaryOfSum(
  gates: SharedGates,
  { constant, items }: WeightedLiterals,
  least: number,
  most: number,
): Binary {
  const width = bitsFor(BigInt(most) - BigInt(least));
  const offset = items.reduce(
    (sum, { weight }) => (weight < 0n ? sum + weight : sum),
    constant - BigInt(least),
  );
  const positive = items.map(({ literal, weight }) =>
    weight < 0n ? { literal: -literal, weight: -weight } : { literal, weight },
  );
  // The result fits the width, so all can be added modulo a power of 2, and a negative offset becomes a positive one.
  const digits = digitsOf(
    gates,
    [...positive, { literal: TRUE, weight: BigInt.asUintN(width, offset) }],
    width,
  );
  return { bits: Array.from({ length: width }, (_, bit) => digits.at(bit) ?? FALSE), least, most };
}

export function binaryOf(gates: SharedGates, linear: Linear, domain: Domain): Binary {
  return binaryOfSum(gates, weightedLiteralsOf(gates, linear), leastOf(domain), mostOf(domain));
}

/** That the sum is 0: its positive and its negative part have the same digits. */
export function binaryIsZero(gates: SharedGates, { constant, items }: WeightedLiterals): EncodedRelation {
  const all = [...items, { literal: TRUE, weight: constant }];
  const [left, right] = [1n, -1n].map((sign) =>
    digitsOf(
      gates,
      all.map(({ literal, weight }) => ({ literal, weight: sign * weight })),
    ),
  );
  const pairs = Array.from({ length: Math.max(left.length, right.length) }, (_, bit) => [
    left.at(bit) ?? FALSE,
    right.at(bit) ?? FALSE,
  ]);
  return new EncodedRelation(
    gates,
    () =>
      pairs.flatMap(([a, b]) => [
        [-a, b],
        [a, -b],
      ]),
    () => [pairs.map(([a, b]) => gates.xor(a, b))],
  );
}

/** This is enough for a diagram of a few numbers with small factors, which then propagates better than adders. */
const DIAGRAM_NODES_PER_BIT = 8;

export function binaryIsNotNegative(gates: SharedGates, { constant, items }: WeightedLiterals): Literal {
  return new WeightedSum(
    gates,
    items.map(({ literal }) => literal),
    items.map(({ weight }) => weight),
    DIAGRAM_NODES_PER_BIT * items.length,
  ).atLeast(-constant);
}

/** Long multiplication. */
export function binaryProduct(gates: SharedGates, a: Binary, b: Binary, result: Domain): Binary {
  const [left, right] = [a, b].map(({ bits, least }) => [
    { literal: TRUE, weight: BigInt(least) },
    ...bits.map((literal, bit) => ({ literal, weight: 1n << BigInt(bit) })),
  ]);
  const items = left.flatMap((x) =>
    right.map((y) => ({ literal: gates.and(x.literal, y.literal), weight: x.weight * y.weight })),
  );
  const kept = items.filter(({ literal }) => literal !== FALSE);
  return binaryOfSum(gates, { constant: 0n, items: kept }, leastOf(result), mostOf(result));
}

/** Long division of two numbers whose `least` is 0. The divisor is never 0 itself. */
export function binaryDivision(
  gates: SharedGates,
  dividend: Binary,
  divisor: Binary,
): { quotient: Binary; remainder: Binary } {
  const quotient: Literal[] = [];
  let rest: Literal[] = [];
  for (const digit of dividend.bits.toReversed()) {
    const before = [digit, ...rest];
    const after: Literal[] = [];
    let borrow = FALSE;
    for (let bit = 0; bit < Math.max(before.length, divisor.bits.length); bit++) {
      const [a = FALSE, b = FALSE] = [before.at(bit), divisor.bits.at(bit)];
      const half = gates.xor(a, b);
      if (bit < Math.min(before.length, divisor.bits.length)) after.push(gates.xor(half, borrow));
      borrow = gates.or(gates.and(-a, b), gates.and(-half, borrow));
    }
    quotient.unshift(-borrow);
    rest = after.map((less, bit) => gates.or(gates.and(-borrow, less), gates.and(borrow, before[bit])));
  }
  return {
    quotient: { bits: quotient, least: 0, most: dividend.most },
    remainder: { bits: rest, least: 0, most: Math.min(divisor.most - 1, dividend.most) },
  };
}
