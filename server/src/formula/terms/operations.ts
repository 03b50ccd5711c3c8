/** The operations on encoded terms that are not linear. Each lists values where they are few, and else works on bits. */
import type { Literal } from '../../cnf/clauses.js';
import { firstOf, hasValue, isSymbolic, leastOf, mostOf, range, type Domain } from '../../cnf/domain.js';
import { Op } from '../formula.js';
import { FALSE, isConstant, TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';
import { operations, type FoldedOp } from './arithmetic.js';
import { binaryDivision, binaryOf, binaryProduct } from './binary.js';
import {
  added,
  boundsOfLinear,
  constantLinear,
  isUnary,
  linearOf,
  scaled,
  shifted,
  subtracted,
  type Binary,
  type Linear,
} from './linear.js';
import { rangeOfOperation } from './ranges.js';
import { EncodedRelation, type Clause } from './relation.js';
import type { Sums } from './sums.js';
import {
  ascending,
  atLeast,
  constantUnary,
  equalTo,
  orderedUnary,
  unaryAmong,
  unaryEqual,
  unaryOfCases,
  type Unary,
} from './unary.js';

/** A symbol always has its values listed. */
export type EncodedTerm = Linear | Unary<string>;

export type Case = readonly [condition: Literal, term: EncodedTerm];

/** The most gates that listing the values of one operation may take. */
const MOST_CELLS = 20_000;
/** A product has many values and a hard table, so bits take over sooner. */
const MOST_TABLE_CELLS = 1024;

function isLinear(term: EncodedTerm): term is Linear {
  return 'factors' in term;
}

export function listedValues(sums: Sums, term: EncodedTerm): Unary | undefined {
  return isLinear(term) ? sums.asUnary(term) : term;
}

function termOf(unary: Unary): EncodedTerm {
  return typeof unary.values[0] === 'string' ? (unary as Unary<string>) : linearOf(unary as Unary<number>);
}

/** Nothing unless all of them can be listed, within this many values in all. */
export function allListed(sums: Sums, terms: readonly EncodedTerm[], most = Infinity): Unary[] | undefined {
  const hasBits = (term: EncodedTerm): boolean => isLinear(term) && ![...term.factors.keys()].every(isUnary);
  if (terms.some(hasBits)) return undefined;
  const all: Unary[] = [];
  let room = most;
  for (const term of terms) {
    const unary = listedValues(sums, term);
    if (!unary || (isLinear(term) && (room -= unary.values.length - 1) < 0)) return undefined;
    all.push(unary);
  }
  return all;
}

export function isAmong(sums: Sums, term: EncodedTerm, set: Domain): EncodedRelation {
  const { gates } = sums;
  if (isLinear(term) && set.size === 1 && !isSymbolic(set)) return sums.isZero(shifted(term, -leastOf(set)));
  const unary = listedValues(sums, term);
  if (unary) return unaryAmong(gates, unary, (value) => hasValue(set, value));
  const from = (value: number): Literal => sums.isNotNegative(shifted(term as Linear, -value)).literal;
  const edges = set.intervals.flatMap(([first, last]) => [from(first), from(last + 1)]);
  const outside = (ends: readonly Literal[]): Clause[] =>
    ends.flatMap((start, i) => (i % 2 === 0 ? [[-start, ends[i + 1]]] : []));
  return new EncodedRelation(
    gates,
    () => outside([TRUE, ...edges, FALSE]),
    () => outside(edges),
  );
}

export function equation(sums: Sums, a: EncodedTerm, b: EncodedTerm): EncodedRelation {
  if (isLinear(a) || isLinear(b)) return sums.isZero(subtracted(a as Linear, b as Linear));
  const [few, many] = a.values.length < b.values.length ? [a, b] : [b, a];
  return few.values.length === 1
    ? EncodedRelation.of(sums.gates, equalTo(many, few.values[0]))
    : unaryEqual(sums.gates, a, b);
}

/** The term of the one case that is true. Its value is then in `result`. */
export function chosen(sums: Sums, given: readonly Case[], result: Domain): EncodedTerm {
  const { gates } = sums;
  const cases = given.filter(([condition]) => condition !== FALSE);
  if (result.size === 1) return termOf(constantUnary(firstOf(result)));
  const unaries = allListed(
    sums,
    cases.map(([, term]) => term),
    MOST_CELLS,
  );
  if (!unaries) {
    const all = cases.map(([, term]) => binaryOf(gates, term as Linear, result));
    const bits = all[0].bits.map((_, bit) =>
      gates.any(cases.map(([condition], i) => gates.and(condition, all[i].bits[bit]))),
    );
    return linearOf({ ...all[0], bits });
  }
  const values = unaries.map((unary) => unary.values.filter((value) => hasValue(result, value)));
  const count = new Set(values.flat()).size;
  if (unaries.every(({ isDirect }) => isDirect) || count * cases.length > MOST_CELLS) {
    const cells = cases.flatMap(([condition], i) =>
      values[i].map((value) => [value, gates.and(condition, equalTo(unaries[i], value))] as const),
    );
    return termOf(unaryOfCases(gates, cells));
  }
  return ordered(gates, values.flat() as number[], (value) =>
    gates.any(
      cases.map(([condition], i) => gates.and(condition, atLeast(unaries[i] as Unary<number>, value))),
    ),
  );
}

function ordered(gates: SharedGates, given: readonly number[], reaches: (value: number) => Literal): Linear {
  const values = ascending(given);
  return linearOf(orderedUnary(gates, values, values.slice(1).map(reaches)));
}

function either(sums: Sums, condition: Literal, ifTrue: Linear, ifFalse: Linear, result: Domain): Linear {
  if (isConstant(condition)) return condition === TRUE ? ifTrue : ifFalse;
  return chosen(
    sums,
    [
      [condition, ifTrue],
      [-condition, ifFalse],
    ],
    result,
  ) as Linear;
}

function hullOf(term: Linear): Domain {
  const [least, most] = boundsOfLinear(term);
  return range(Number(least), Number(most));
}

export function largest(sums: Sums, terms: readonly Linear[], result: Domain): Linear {
  const { gates } = sums;
  const unaries = allListed(sums, terms, MOST_CELLS) as Unary<number>[] | undefined;
  const values = ascending(
    unaries?.flatMap((unary) => unary.values.filter((each) => hasValue(result, each))) ?? [],
  );
  if (unaries && values.length * terms.length <= 10 * MOST_CELLS)
    return ordered(gates, values, (value) => gates.any(unaries.map((unary) => atLeast(unary, value))));
  return terms.reduce((a, b, i) => {
    const both = i === terms.length - 1 ? result : rangeOfOperation(Op.Max, [hullOf(a), hullOf(b)]);
    return either(sums, sums.isNotNegative(subtracted(a, b)).literal, a, b, both);
  });
}

/** The operation on each pair of values, if those are few. */
function tabulated(sums: Sums, op: FoldedOp, a: Linear, b: Linear): Linear | undefined {
  const { gates } = sums;
  const [x, y] = (allListed(sums, [a, b]) ?? []) as (Unary<number> | undefined)[];
  if (!x || !y || (y.values.length > 1 && x.values.length * y.values.length > MOST_TABLE_CELLS))
    return undefined;
  const cells = x.values.flatMap((p, i) =>
    y.values.flatMap((q, j) =>
      // A divisor is never 0, though its encoding may have a literal for that.
      q === 0 && op !== Op.Multiply
        ? []
        : [[operations[op](p, q), gates.and(x.equalsAt(i), y.equalsAt(j))] as const],
    ),
  );
  return linearOf(unaryOfCases(gates, cells));
}

export function product(sums: Sums, a: Linear, b: Linear, result: Domain): Linear {
  const { gates } = sums;
  if (a.factors.size === 0) return scaled(b, a.constant);
  if (b.factors.size === 0) return scaled(a, b.constant);
  for (const [bit, other] of [
    [a, b],
    [b, a],
  ]) {
    const [least, most] = boundsOfLinear(bit);
    if (least === 0n && most === 1n)
      return either(sums, sums.isNotNegative(shifted(bit, -1)).literal, other, constantLinear(0), result);
  }
  const inBits = (term: Linear): Binary => binaryOf(gates, term, hullOf(term));
  return tabulated(sums, Op.Multiply, a, b) ?? linearOf(binaryProduct(gates, inBits(a), inBits(b), result));
}

export function divided(sums: Sums, op: Op.Divide | Op.Modulo, a: Linear, b: Linear, result: Domain): Linear {
  const { gates } = sums;
  const table = tabulated(sums, op, a, b);
  if (table) return table;

  // Divide the magnitudes, and then round down where the signs differ.
  const [dividend, divisor] = [a, b].map((term) => {
    const isNegative = -sums.isNotNegative(term).literal;
    const sizes = range(0, mostOf(rangeOfOperation(Op.Abs, [hullOf(term)])));
    return {
      isNegative,
      size: binaryOf(gates, either(sums, isNegative, scaled(term, -1n), term, sizes), sizes),
    };
  });
  const { quotient, remainder } = binaryDivision(gates, dividend.size, divisor.size);
  const isOpposed = gates.xor(dividend.isNegative, divisor.isNegative);
  const isInexact = gates.any(remainder.bits);
  if (op === Op.Divide) {
    const downward = scaled(added([linearOf(quotient), sums.indicator(isInexact)]), -1n);
    return either(sums, isOpposed, downward, linearOf(quotient), result);
  }
  const complement = subtracted(linearOf(divisor.size), linearOf(remainder));
  const sizes = range(0, divisor.size.most - 1);
  const size = either(sums, gates.and(isOpposed, isInexact), complement, linearOf(remainder), sizes);
  return either(sums, divisor.isNegative, scaled(size, -1n), size, result);
}
