/**
 * Compares linear forms with 0, in the best way that their summands allow: as a count of Booleans, as a tree of
 * totalizers, or else on bits. Equal comparisons and equal partial sums are encoded once.
 */
import type { Literal } from '../../cnf/clauses.js';
import { Op } from '../formula.js';
import { FALSE, isConstant, TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';
import { binaryIsNotNegative, binaryIsZero, weightedLiteralsOf, type WeightedLiteral } from './binary.js';
import {
  added,
  boundsOfLinear,
  constantLinear,
  greatestCommonDivisor,
  isSmall,
  isUnary,
  linearOf,
  magnitude,
  scaled,
  shifted,
  type Linear,
  type Summand,
} from './linear.js';
import { EncodedRelation } from './relation.js';
import {
  affineUnary,
  constantUnary,
  orderedUnary,
  unaryAmong,
  unaryEqual,
  unaryNotBelow,
  unaryOfCases,
  unarySum,
  type Unary,
} from './unary.js';

/**
 * A totalizer takes two clauses for each pair of values that it adds. A sum may always have the first number of pairs,
 * and the second as long as the allowance for the whole problem lasts.
 */
const PAIRS = { always: 400, perSum: 12_000, inAll: 400_000 };

const MOST_PARTIAL_SUMS = 10_000n;
/** Far enough below 2⁵³ for the weights of all bits to add up exactly. */
const WIDEST_KEPT_SUM = 1n << 40n;

type Multiple = readonly [Unary<number>, bigint];

/** Literals of which at most one is true. */
interface Group {
  readonly size: number;
  readonly hasOneTrue: boolean;
}

export class Sums {
  private readonly ids = new Map<Summand, number>();
  private readonly indicators = new Map<number, Unary<number>>();
  private readonly groups = new Map<Literal, Group>();
  private readonly relations = new Map<string, EncodedRelation>();
  private readonly totals = new Map<string, Unary<number>>();
  private pairsLeft = PAIRS.inAll;

  constructor(readonly gates: SharedGates) {}

  /** From now on, a sum over several of these literals takes them as one summand. */
  addGroup(literals: readonly Literal[], hasOneTrue: boolean): void {
    if (literals.some((literal) => this.groups.has(literal) || this.groups.has(-literal))) return;
    const group = { size: literals.length, hasOneTrue };
    for (const literal of literals) this.groups.set(literal, group);
  }

  /** 1 if the literal is true, and else 0. */
  indicator(literal: Literal): Linear {
    if (isConstant(literal)) return constantLinear(Number(literal === TRUE));
    const variable = Math.abs(literal);
    const summand = this.indicators.get(variable) ?? orderedUnary(this.gates, [0, 1], [variable]);
    this.indicators.set(variable, summand);
    return literal > 0 ? linearOf(summand) : shifted(scaled(linearOf(summand), -1n), 1);
  }

  isNotNegative(linear: Linear): EncodedRelation {
    return this.compared(linear, false);
  }

  isZero(linear: Linear): EncodedRelation {
    return this.compared(linear, true);
  }

  /** The form with its values listed, unless that is too large. */
  asUnary(given: Linear): Unary<number> | undefined {
    const linear = this.grouped(given);
    const multiples = this.multiplesOf(linear);
    if (!multiples) return undefined;
    const isKnown = this.totals.has(this.keyOf(multiples));
    if (!isKnown && !this.affords(sizeOfTree(multiples).pairs)) return undefined;
    return affineUnary(this.total(multiples), 1, Number(linear.constant));
  }

  private compared({ constant, factors }: Linear, isEquation: boolean): EncodedRelation {
    const { gates } = this;
    const [least, most] = boundsOfLinear({ constant, factors });
    if (most < 0n || (isEquation && least > 0n)) return EncodedRelation.of(gates, FALSE);
    if (least >= 0n && (!isEquation || most === 0n)) return EncodedRelation.of(gates, TRUE);

    const divisor = greatestCommonDivisor(factors.values());
    const excess = ((constant % divisor) + divisor) % divisor;
    if (isEquation && excess !== 0n) return EncodedRelation.of(gates, FALSE);
    const reduced = {
      constant: (constant - excess) / divisor,
      factors: new Map(Array.from(factors, ([summand, factor]) => [summand, factor / divisor])),
    };
    const key = `${this.keyOf([...reduced.factors])}${isEquation ? '=' : '>'}${reduced.constant}`;
    const relation = this.relations.get(key) ?? this.encoded(reduced, isEquation);
    this.relations.set(key, relation);
    return relation;
  }

  /** The bounds of the form must leave the comparison open. */
  private encoded(linear: Linear, isEquation: boolean): EncodedRelation {
    const { gates } = this;
    const grouped = this.grouped(linear);
    // Groups tighten the bounds, which may then decide it.
    if (grouped !== linear) return this.compared(grouped, isEquation);
    const multiples = this.multiplesOf(linear);
    const goal = -Number(linear.constant);
    if (multiples && multiples.length <= 1)
      return unaryAmong(gates, this.total(multiples), (value) =>
        isEquation ? value === goal : value >= goal,
      );
    if (multiples && multiples.length > 2 && multiples.every(([{ values }]) => values.length === 2))
      return EncodedRelation.of(gates, this.counted(linear, isEquation));
    const halves = multiples && this.halvesOf(multiples, goal);
    if (halves) {
      const [left, right] = [halves[0], affineUnary(halves[1], -1, goal)];
      return isEquation ? unaryEqual(gates, left, right) : unaryNotBelow(gates, left, right);
    }
    if (gates.keepsSums && hasFewPartialSums(linear))
      return EncodedRelation.of(gates, this.counted(linear, isEquation));
    const sum = weightedLiteralsOf(gates, linear);
    return isEquation ? binaryIsZero(gates, sum) : EncodedRelation.of(gates, binaryIsNotNegative(gates, sum));
  }

  /** A sum of Booleans is a counting constraint, which the model counter keeps whole. */
  private counted(linear: Linear, isEquation: boolean): Literal {
    const { constant, items } = weightedLiteralsOf(this.gates, linear);
    const weights = items.map(({ weight }) => Number(magnitude(weight)));
    const bound = Number(items.reduce((rest, { weight }) => (weight < 0n ? rest - weight : rest), -constant));
    if (bound < 0) return isEquation ? FALSE : TRUE;
    return this.gates.counted(
      isEquation ? Op.Exactly : Op.AtLeast,
      weights.every((weight) => weight === 1) ? { bound } : { bound, weights },
      items.map(({ literal, weight }) => (weight < 0n ? -literal : literal)),
    );
  }

  /** Two terms that add up to at least, or to exactly, `goal` just if the multiples do. */
  private halvesOf(multiples: readonly Multiple[], goal: number): Unary<number>[] | undefined {
    const [least, most] = boundsOfMultiples(multiples);
    const slack = { down: most - goal + 1, up: goal - least + 1 };
    const halves = halved(multiples);
    const width = Math.min(slack.down, slack.up) + 1;
    const pairs = halves.reduce((sum, half) => sum + sizeOfTree(half, width).pairs, 0);
    return this.affords(pairs) ? halves.map((half) => this.total(half, slack)) : undefined;
  }

  /** A partial sum that is more than `slack` away from one of its ends decides the whole, so it is cut off there. */
  private total(multiples: readonly Multiple[], slack = { down: Infinity, up: Infinity }): Unary<number> {
    if (multiples.length === 0) return constantUnary(0);
    if (multiples.length === 1) return affineUnary(multiples[0][0], Number(multiples[0][1]), 0);
    const [least, most] = boundsOfMultiples(multiples);
    const [floor, ceiling] = [Math.max(most - slack.down, least), Math.min(least + slack.up, most)];
    const key = this.keyOf(multiples) + (floor > least || ceiling < most ? ` ${floor} ${ceiling}` : '');
    let total = this.totals.get(key);
    if (!total) {
      const [a, b] = halved(multiples).map((half) => this.total(half, slack));
      this.totals.set(key, (total = unarySum(this.gates, a, b, floor, ceiling)));
    }
    return total;
  }

  private affords(pairs: number): boolean {
    if (pairs <= PAIRS.always) return true;
    if (pairs > Math.min(PAIRS.perSum, this.pairsLeft)) return false;
    this.pairsLeft -= pairs;
    return true;
  }

  /** Nothing if a summand has only bits. Equal factors are neighbours, since their sums have the fewest values. */
  private multiplesOf(linear: Linear): Multiple[] | undefined {
    const all = [...linear.factors];
    if (!all.every((each): each is [Unary<number>, bigint] => isUnary(each[0])) || !isSmall(linear))
      return undefined;
    return all.sort(([, a], [, b]) => Number(magnitude(a) - magnitude(b) || b - a));
  }

  private keyOf(multiples: readonly (readonly [Summand, bigint])[]): string {
    const idOf = (summand: Summand): number | undefined =>
      this.ids.get(summand) ?? this.ids.set(summand, this.ids.size).size - 1;
    return multiples
      .map(([summand, factor]) => `${factor}*${idOf(summand)}`)
      .sort()
      .join();
  }

  /** The indicators of each group become one summand, which is the weight of the true one. */
  private grouped(linear: Linear): Linear {
    if (this.groups.size === 0 || !isSmall(linear)) return linear;
    const members = new Map<Group, WeightedLiteral[]>();
    for (const [summand, factor] of linear.factors) {
      const variable =
        isUnary(summand) && summand.values.length === 2 && !summand.isDirect && summand.atLeastAt(1);
      if (!variable || this.indicators.get(variable) !== summand) continue;
      const literal = this.groups.has(variable) ? variable : -variable;
      const group = this.groups.get(literal);
      const member = { literal, weight: literal > 0 ? factor : -factor };
      if (group && !members.get(group)?.push(member)) members.set(group, [member]);
    }
    const changes = [...members].flatMap(([group, items]) =>
      items.length < 2
        ? []
        : [
            linearOf(this.weightOfTrueOne(items, group.hasOneTrue && items.length === group.size)),
            ...items.map(({ literal, weight }) => scaled(this.indicator(literal), -weight)),
          ],
    );
    return changes.length > 0 ? added([linear, ...changes]) : linear;
  }

  private weightOfTrueOne(items: readonly WeightedLiteral[], isComplete: boolean): Unary<number> {
    const cases = items.map(({ literal, weight }) => [Number(weight), literal] as const);
    const none = isComplete ? FALSE : this.gates.all(items.map(({ literal }) => -literal));
    return unaryOfCases(this.gates, [...cases, [0, none]]);
  }
}

/** Then the model counter does better with the sum than with adders, since it meets each partial sum once. */
function hasFewPartialSums(linear: Linear): boolean {
  const [least, most] = boundsOfLinear(linear);
  return (-least <= MOST_PARTIAL_SUMS || most <= MOST_PARTIAL_SUMS) && most - least <= WIDEST_KEPT_SUM;
}

function halved<T>(items: readonly T[]): (readonly T[])[] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

function boundsOfMultiples(multiples: readonly Multiple[]): number[] {
  return boundsOfLinear({ constant: 0n, factors: new Map(multiples) }).map(Number);
}

/** An upper bound on the values of a total, none of which has more than `width`, and on the pairs that it takes. */
function sizeOfTree(multiples: readonly Multiple[], width = Infinity): { values: number; pairs: number } {
  if (multiples.length <= 1) return { values: multiples.at(0)?.[0].values.length ?? 1, pairs: 0 };
  const [a, b] = halved(multiples).map((half) => sizeOfTree(half, width));
  const [least, most] = boundsOfMultiples(multiples);
  const step = Number(greatestCommonDivisor(multiples.map(([, factor]) => factor)));
  const pairs = a.values * b.values;
  return { values: Math.min(pairs, (most - least) / step + 1, width), pairs: pairs + a.pairs + b.pairs };
}
