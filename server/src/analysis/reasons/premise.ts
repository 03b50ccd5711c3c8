/**
 * Evaluates one part in three-valued logic, as a person would: an operator has a value as soon as its known operands
 * settle it. This infers less than a solver, so each step is easy to check.
 */
import type { CodedVariable } from '../../cnf/coding.js';
import {
  difference,
  intersection,
  isSymbolic,
  leastOf,
  ofValues,
  range,
  valuesOf,
  type Domain,
} from '../../cnf/domain.js';
import type { UserVariable } from '../../cnf/user-variables.js';
import {
  codedVariableAt,
  countedOperands,
  isCounting,
  isRelation,
  isTerm,
  Op,
  opOf,
  tallyOf,
  type Formula,
} from '../../formula/formula.js';
import { EITHER_BIT, rangeOfNode } from '../../formula/terms/ranges.js';
import { truthOfRelation, type Truth } from './relation-truth.js';
import type { Assertion, Valuation } from './valuation.js';

/** A domain up to this size is tried value by value. Of a larger one only the ends are moved. */
export const MOST_TRIED_SINGLY = 32;
/** Working out a range takes about this many times as long as a connective. */
const COST_OF_RANGE = 15;
const TRUTH_RANGES = [range(0, 0), EITHER_BIT, range(1, 1)];

export class Premise {
  /** The user's variables in it, in order. */
  readonly subjects: readonly UserVariable[];
  /** Whether it does arithmetic, or compares by size. */
  readonly hasOrder: boolean;
  readonly hasAllDifferent: boolean;
  /** The nodes that have been evaluated so far, weighed by their cost. */
  work = 0;
  private readonly truths: Int8Array;
  private readonly ranges: Domain[] = [];

  /** `variables[v - 1]` is the problem's variable for the formula's `v`. If `isDenied`, it says that a root is false. */
  constructor(
    private readonly formula: Formula,
    private readonly variables: readonly number[],
    private readonly isDenied = false,
  ) {
    const { ops, terms } = formula;
    this.truths = new Int8Array(ops.length);
    const has = (...wanted: Op[]): boolean => terms !== undefined && wanted.some((op) => ops.includes(op));
    this.hasOrder = has(
      Op.Less,
      Op.LessOrEqual,
      Op.Greater,
      Op.GreaterOrEqual,
      Op.Add,
      Op.Multiply,
      Op.Divide,
    );
    this.hasAllDifferent = has(Op.AllDifferent, Op.Circuit);
    this.subjects = terms ? this.subjectsOfTerms() : variables.map((first) => ({ first }));
  }

  get size(): number {
    return this.truths.length;
  }

  /** The truth of each node, until the next call. */
  truthsUnder(valuation: Valuation): Int8Array {
    const { formula, truths, ranges } = this;
    const rangeOf = (node: number): Domain => {
      const op = opOf(formula, node);
      if (op === Op.DomainVariable) return valuation.valuesLeft(this.codedAt(node));
      return isTerm(op) ? ranges[node] : TRUTH_RANGES[truths[node] + 1];
    };
    for (let node = 0; node < truths.length; node++) {
      const op = opOf(formula, node);
      if (isTerm(op)) ranges[node] = rangeOfNode(formula, node, rangeOf);
      else if (isRelation(op)) truths[node] = truthOfRelation(formula, node, ranges, truths);
      else truths[node] = this.truthOf(node, valuation.truths);
    }
    if (formula.terms) this.work += COST_OF_RANGE * truths.length;
    return truths;
  }

  /** Whether it cannot hold with what is known. */
  isBroken(valuation: Valuation): boolean {
    const truths = this.truthsUnder(valuation);
    const whole = this.formula.roots.reduce((least, root) => Math.min(least, truths[root]), 1);
    return whole === (this.isDenied ? 1 : -1);
  }

  isBrokenWith(variable: CodedVariable, values: Domain, valuation: Valuation): boolean {
    return values.size === 0 || valuation.narrowedTo(variable, values, () => this.isBroken(valuation));
  }

  /** Whether it cannot hold unless the assertion does, which is about a variable that is still open. */
  forces({ literal, restriction }: Assertion, valuation: Valuation): boolean {
    if (restriction) {
      const others = difference(valuation.valuesLeft(restriction), restriction.values);
      const isOut = (values: Domain): boolean => this.isBrokenWith(restriction, values, valuation);
      const isEachOut = (values: Domain): boolean =>
        isOut(values) ||
        ((values.size <= MOST_TRIED_SINGLY || isSymbolic(values)) &&
          valuesOf(values).every((value) => isOut(ofValues([value]))));
      if (isSymbolic(others) || others.size <= MOST_TRIED_SINGLY) return isEachOut(others);
      const below = intersection(others, range(leastOf(others), leastOf(restriction.values)));
      return isEachOut(below) && isEachOut(difference(others, below));
    }
    const { truths } = valuation;
    truths[Math.abs(literal)] = -Math.sign(literal);
    const isForced = this.isBroken(valuation);
    truths[Math.abs(literal)] = 0;
    return isForced;
  }

  private codedAt(node: number): CodedVariable {
    const { first, coding } = codedVariableAt(this.formula, node);
    return { first: this.variables[first - 1], coding };
  }

  private subjectsOfTerms(): UserVariable[] {
    const { ops, left } = this.formula;
    const found = Array.from(ops).flatMap((op: Op, node): UserVariable | [] =>
      op === Op.DomainVariable
        ? this.codedAt(node)
        : op === Op.Variable
          ? { first: this.variables[left[node] - 1] }
          : [],
    );
    return [...new Map(found.map((each) => [each.first, each])).values()].sort((a, b) => a.first - b.first);
  }

  private truthOf(node: number, values: Int8Array): Truth {
    const { formula, truths } = this;
    const op = opOf(formula, node);
    const left = formula.left[node];
    const right = formula.right[node];
    if (op === Op.Variable) return values[this.variables[left - 1]];
    if (op === Op.Constant) return 2 * left - 1;
    if (isCounting(op)) {
      const { bound, weights } = tallyOf(formula, node);
      let least = 0;
      let most = 0;
      countedOperands(formula, node).forEach((operand, i) => {
        const weight = weights?.[i] ?? 1;
        least += truths[operand] === 0 ? Math.min(weight, 0) : truths[operand] > 0 ? weight : 0;
        most += truths[operand] === 0 ? Math.max(weight, 0) : truths[operand] > 0 ? weight : 0;
      });
      const atLeast = op === Op.AtMost || least >= bound ? 1 : most < bound ? -1 : 0;
      const atMost = op === Op.AtLeast || most <= bound ? 1 : least > bound ? -1 : 0;
      return Math.min(atLeast, atMost);
    }
    const a = truths[left];
    if (op === Op.Use || op === Op.Not) return op === Op.Use ? a : -a;
    const b = truths[right];
    if (op === Op.And) return Math.min(a, b);
    if (op === Op.Or || op === Op.Implies) return Math.max(op === Op.Or ? a : -a, b);
    return op === Op.Iff ? a * b : -a * b;
  }
}
