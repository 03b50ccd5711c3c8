/**
 * Whole numbers that depend on which features are on. What is linear in the features becomes a counting constraint, so
 * that the model stays Boolean. Only products, absolute values and rounding need terms.
 */
import { leastOf, mostOf, range, type Domain } from '../../cnf/domain.js';
import type { FormulaBuilder } from '../../formula/formula-builder.js';
import { Op, type ComparisonOp, type TermOp } from '../../formula/formula.js';
import { comparisons } from '../../formula/terms/arithmetic.js';
import { constantLinear, magnitude, scaled, type Linear } from '../../formula/terms/linear.js';
import { EITHER_BIT, rangeOfOperation } from '../../formula/terms/ranges.js';
import { limits } from '../../text/limits.js';
import type { Span } from '../../text/source.js';
import { UvlError } from './uvl-error.js';

interface Term {
  readonly node: number;
  readonly values: Domain;
  /** How many nodes it has when it is written out. */
  readonly size: number;
}

/** Over features, by their variables, and terms. */
export type Sum = Linear<number | Term>;

export function isConstant({ factors }: Sum): boolean {
  return factors.size === 0;
}

export function boundsOf({ constant, factors }: Sum): [least: bigint, most: bigint] {
  let least = constant;
  let most = constant;
  for (const [unknown, factor] of factors) {
    const values = typeof unknown === 'number' ? EITHER_BIT : unknown.values;
    const [low, high] = [leastOf(values), mostOf(values)].map((end) => factor * BigInt(end));
    least += low < high ? low : high;
    most += low < high ? high : low;
  }
  return [least, most];
}

const countingOps: Record<ComparisonOp, readonly [op: Op, shift: number]> = {
  [Op.Equal]: [Op.Exactly, 0],
  [Op.Unequal]: [Op.Exactly, 0],
  [Op.Less]: [Op.AtMost, -1],
  [Op.LessOrEqual]: [Op.AtMost, 0],
  [Op.Greater]: [Op.AtLeast, 1],
  [Op.GreaterOrEqual]: [Op.AtLeast, 0],
};

/** For one comparison, whose span all its nodes get. It throws a `UvlError` where a number would not be exact. */
export class Sums {
  constructor(
    private readonly builder: FormulaBuilder,
    private readonly constants: number[],
    private readonly span: Span,
  ) {}

  /** Whether every sum of some of its parts is exact as a JavaScript number. */
  isExact({ constant, factors }: Sum): boolean {
    let total = magnitude(constant) + 1n;
    for (const [unknown, factor] of factors) {
      const values = typeof unknown === 'number' ? EITHER_BIT : unknown.values;
      total += magnitude(factor) * BigInt(Math.max(1, -leastOf(values), mostOf(values)));
    }
    return total <= Number.MAX_SAFE_INTEGER;
  }

  exact(sum: Sum): Sum {
    if (this.isExact(sum)) return sum;
    throw this.tooLarge();
  }

  product(a: Sum, b: Sum): Sum {
    if (isConstant(a) || isConstant(b)) return isConstant(a) ? scaled(b, a.constant) : scaled(a, b.constant);
    return sumOf(this.operation(Op.Multiply, [this.termOf(a), this.termOf(b)]));
  }

  /** 1 or -1, and the sum times that, which is never negative. */
  signAndSize(sum: Sum): [sign: Sum, size: Sum] {
    const [least, most] = boundsOf(sum);
    if (least >= 0n || most <= 0n)
      return [constantLinear(least >= 0n ? 1 : -1), scaled(sum, least >= 0n ? 1n : -1n)];
    const isNegative = { node: this.compare(sum, Op.Less), values: EITHER_BIT, size: this.sizeOf(sum) };
    const sign = this.operation(Op.If, [isNegative, this.scalar(-1n), this.scalar(1n)]);
    return [sumOf(sign), sumOf(this.operation(Op.Abs, [this.termOf(sum)]))];
  }

  /** Rounded down. The divisor is never negative, and where it is 0 the result does not matter. */
  quotient(dividend: Sum, divisor: Sum): Sum {
    if (isConstant(divisor) && divisor.constant <= 1n) return dividend;
    if (isConstant(divisor) && isConstant(dividend)) {
      const [a, b] = [dividend.constant, divisor.constant];
      return constantLinear(a / b - BigInt(a % b < 0n));
    }
    const first = this.termOf(dividend);
    const second = this.termOf(divisor);
    const positive = leastOf(second.values) > 0 ? second : this.operation(Op.Max, [second, this.scalar(1n)]);
    return sumOf(this.operation(Op.Divide, [first, positive]));
  }

  /** The node that compares the sum with 0. Its whole numbers are in a unit with this many decimal places. */
  compare(sum: Sum, op: ComparisonOp, places = 0): number {
    const { builder } = this;
    const { constant, factors } = this.exact(sum);
    if (isConstant(sum)) return this.add(Op.Constant, Number(comparisons[op](Number(constant), 0)));
    const features = [...factors.keys()].filter((unknown) => typeof unknown === 'number');
    if (features.length < factors.size) {
      const sides = [this.termOf({ constant: 0n, factors }), this.scalar(-constant)];
      return builder.withPlaces(this.list(op, sides), places);
    }
    const [counting, shift] = countingOps[op];
    const operands = features.map((feature) => this.add(Op.Variable, feature));
    const tally = { bound: shift - Number(constant), weights: Array.from(factors.values(), Number) };
    const isPlain =
      tally.weights.every((weight) => weight === 1) && tally.bound >= 0 && tally.bound <= features.length;
    const node = builder.withPlaces(
      this.add(counting, isPlain ? tally.bound : 0, builder.addList(operands)),
      places,
    );
    if (!isPlain) builder.setWeights(node, tally);
    return op === Op.Unequal ? this.add(Op.Not, node) : node;
  }

  add(op: Op, left: number, right = 0): number {
    return this.builder.add(op, left, right, this.span.start, this.span.end);
  }

  private termOf(sum: Sum): Term {
    const { constant, factors } = this.exact(sum);
    const parts = Array.from(factors, ([unknown, factor]) => {
      const weight = factor === 1n ? undefined : this.scalar(factor);
      const term =
        typeof unknown === 'number'
          ? this.operation(Op.Indicator, [
              { node: this.add(Op.Variable, unknown), values: EITHER_BIT, size: 1 },
            ])
          : unknown;
      return weight ? this.operation(Op.Multiply, [weight, term]) : term;
    });
    if (constant !== 0n || parts.length === 0) parts.push(this.scalar(constant));
    return parts.length === 1 ? parts[0] : this.operation(Op.Add, parts);
  }

  private scalar(value: bigint): Term {
    const number = Number(value);
    return {
      node: this.add(Op.Scalar, this.constants.push(number) - 1),
      values: range(number, number),
      size: 1,
    };
  }

  private operation(op: Exclude<TermOp, Op.Scalar | Op.DomainVariable>, operands: readonly Term[]): Term {
    const values = rangeOfOperation(
      op,
      operands.map((operand) => operand.values),
    );
    const size = operands.reduce((total, operand) => total + operand.size, 1);
    if (![leastOf(values), mostOf(values)].every(Number.isSafeInteger)) throw this.tooLarge();
    if (size > limits.uvlTokens)
      throw new UvlError(
        'limit-exceeded',
        this.span,
        'With its fractions multiplied out, this is too long. Divide less often.',
      );
    return { node: this.list(op, operands), values, size };
  }

  private list(op: Op, operands: readonly Term[]): number {
    this.builder.terms ??= { constants: this.constants, sets: [], lookups: [], readings: [] };
    return this.add(op, 0, this.builder.addList(operands.map(({ node }) => node)));
  }

  private sizeOf({ factors }: Sum): number {
    return [...factors.keys()].reduce<number>(
      (size, each) => size + (typeof each === 'number' ? 1 : each.size),
      1,
    );
  }

  private tooLarge(): UvlError {
    const message =
      'With its decimals and fractions multiplied out, this can pass 9,007,199,254,740,991, up to which numbers are exact. Round the values, or choose a larger unit.';
    return new UvlError('invalid-value', this.span, message);
  }
}

function sumOf(term: Term): Sum {
  return { constant: 0n, factors: new Map([[term, 1n]]) };
}
