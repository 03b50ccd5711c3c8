/** Exact arithmetic for one comparison. It is false wherever one of its divisors is 0. */
import { Op, type ComparisonOp } from '../../formula/formula.js';
import { added, constantLinear, greatestCommonDivisor, scaled } from '../../formula/terms/linear.js';
import { MOST_PLACES } from '../../text/decimal.js';
import { boundsOf, isConstant, type Sum, type Sums } from './sums.js';

/** The denominator is never negative, and is 0 only where a divisor is. */
export interface Fraction {
  readonly numerator: Sum;
  readonly denominator: Sum;
}

export function fractionOf(numerator: Sum, places = 0): Fraction {
  return { numerator, denominator: constantLinear(10n ** BigInt(places)) };
}

export function negated({ numerator, denominator }: Fraction): Fraction {
  return { numerator: scaled(numerator, -1n), denominator };
}

export class Fractions {
  private readonly divisors: Sum[] = [];

  constructor(private readonly sums: Sums) {}

  total(parts: readonly Fraction[]): Fraction {
    const { sums } = this;
    const simple = parts.filter(({ denominator }) => isConstant(denominator));
    const common = simple.reduce((multiple, { denominator: { constant } }) => {
      const next = (multiple * constant) / greatestCommonDivisor([multiple, constant]);
      return sums.exact(constantLinear(next)).constant;
    }, 1n);
    const numerator = added(simple.map((part) => scaled(part.numerator, common / part.denominator.constant)));
    return parts
      .filter(({ denominator }) => !isConstant(denominator))
      .reduce(
        (a, b) =>
          this.reduced(
            added([sums.product(a.numerator, b.denominator), sums.product(b.numerator, a.denominator)]),
            sums.product(a.denominator, b.denominator),
          ),
        this.reduced(numerator, constantLinear(common)),
      );
  }

  product(a: Fraction, b: Fraction): Fraction {
    const { sums } = this;
    return this.reduced(sums.product(a.numerator, b.numerator), sums.product(a.denominator, b.denominator));
  }

  quotient(dividend: Fraction, { numerator, denominator }: Fraction): Fraction {
    const [least, most] = boundsOf(numerator);
    if (least <= 0n && most >= 0n) this.divisors.push(numerator);
    if (least === 0n && most === 0n) return fractionOf(numerator);
    const [sign, size] = this.sums.signAndSize(numerator);
    return this.product(dividend, { numerator: this.sums.product(sign, denominator), denominator: size });
  }

  floor({ numerator, denominator }: Fraction): Fraction {
    return fractionOf(this.sums.quotient(numerator, denominator));
  }

  /** The node of the whole comparison. */
  compare(left: Fraction, op: ComparisonOp, right: Fraction): number {
    const { sums } = this;
    const [difference, places] = this.inDecimals(this.difference(left, right));
    let defined: number | undefined;
    const andDefined = (node: number): number =>
      defined === undefined ? node : sums.add(Op.And, defined, node);
    for (const divisor of this.divisors)
      defined = andDefined(sums.compare(divisor, boundsOf(divisor)[0] < 0n ? Op.Unequal : Op.Greater));
    return andDefined(sums.compare(difference, op, places));
  }

  /** It has the sign of `a - b`. Where a denominator is unknown, only the numerator is worked out. */
  private difference(a: Fraction, b: Fraction): Fraction {
    if (isConstant(a.denominator) && isConstant(b.denominator)) return this.total([a, negated(b)]);
    const { sums } = this;
    const sides = [
      sums.product(a.numerator, b.denominator),
      sums.product(negated(b).numerator, a.denominator),
    ];
    return fractionOf(added(sides));
  }

  /** The numerator in the unit of the decimals that were written, so that a reason can tell its totals in those. */
  private inDecimals({ numerator, denominator: { constant } }: Fraction): [Sum, places: number] {
    for (let places = 0; places <= MOST_PLACES; places++) {
      const unit = 10n ** BigInt(places);
      const whole = unit % constant === 0n && scaled(numerator, unit / constant);
      if (whole && this.sums.isExact(whole)) return [whole, places];
    }
    return [numerator, 0];
  }

  private reduced(numerator: Sum, denominator: Sum): Fraction {
    const divisor = greatestCommonDivisor(
      [numerator, denominator].flatMap(({ constant, factors }) => [constant, ...factors.values()]),
    );
    const divided = ({ constant, factors }: Sum): Sum =>
      this.sums.exact({
        constant: constant / divisor,
        factors: new Map(Array.from(factors, ([unknown, factor]) => [unknown, factor / divisor])),
      });
    return { numerator: divided(numerator), denominator: divided(denominator) };
  }
}
