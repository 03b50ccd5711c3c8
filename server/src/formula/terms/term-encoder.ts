/** From the nodes of terms, and of formulas about them, to their encodings. Each node is given after its operands. */
import type { Literal } from '../../cnf/clauses.js';
import { firstOf, leastOf, mostOf, ofValues, valuesOf, type Domain, type Scalar } from '../../cnf/domain.js';
import {
  codedVariableAt,
  countedOperands,
  Op,
  operandsOf,
  opOf,
  tablesOf,
  type Formula,
  type RelationOp,
  type TermOp,
} from '../formula.js';
import { TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';
import { binaryOf } from './binary.js';
import { codedVariablesIn } from './coded-variables.js';
import { allDifferentClauses, circuitClauses } from './global-constraints.js';
import {
  added,
  boundsOfLinear,
  constantLinear,
  linearOf,
  scaled,
  subtracted,
  type Linear,
} from './linear.js';
import {
  equation,
  chosen,
  divided,
  isAmong,
  largest,
  listedValues,
  product,
  type EncodedTerm,
} from './operations.js';
import { rangeOfOperation, rangesOf } from './ranges.js';
import { EncodedRelation, type Clause } from './relation.js';
import type { Sums } from './sums.js';
import { constantUnary, equalTo } from './unary.js';

export class TermEncoder {
  readonly sums: Sums;
  private readonly terms: EncodedTerm[];
  private readonly ranges: readonly Domain[];

  constructor(
    private readonly formula: Formula,
    gates: SharedGates,
    private readonly literalOf: (node: number) => Literal,
  ) {
    this.sums = codedVariablesIn(gates).sums;
    this.terms = new Array<EncodedTerm>(formula.ops.length);
    this.ranges = rangesOf(formula);
  }

  addTerm(node: number): void {
    this.terms[node] = this.encodeTerm(node);
  }

  /** A form whose own bounds are within the node's range, though that of its operands may be wider. */
  boundedAt(node: number): Linear {
    const linear = this.linearAt(node);
    const [least, most] = boundsOfLinear(linear);
    const result = this.ranges[node];
    return least >= leastOf(result) && most <= mostOf(result)
      ? linear
      : linearOf(binaryOf(this.sums.gates, linear, result));
  }

  private linearAt(node: number): Linear {
    return this.terms[node] as Linear;
  }

  relationAt(node: number): EncodedRelation {
    const { formula, sums, terms } = this;
    const { sets, lookups } = tablesOf(formula);
    const operands = Array.from(countedOperands(formula, node), (operand) => terms[operand]);
    const [a, b] = operands as Linear[];
    switch (opOf(formula, node) as RelationOp) {
      case Op.Equal:
        return equation(sums, a, b);
      case Op.Unequal:
        return equation(sums, a, b).negation;
      case Op.Less:
        return sums.isNotNegative(subtracted(a, b)).negation;
      case Op.LessOrEqual:
        return sums.isNotNegative(subtracted(b, a));
      case Op.Greater:
        return sums.isNotNegative(subtracted(b, a)).negation;
      case Op.GreaterOrEqual:
        return sums.isNotNegative(subtracted(a, b));
      case Op.Member:
        return isAmong(sums, a, sets[formula.left[node]]);
      case Op.AllDifferent:
        return new EncodedRelation(sums.gates, () => allDifferentClauses(sums, operands));
      case Op.Circuit:
        return new EncodedRelation(sums.gates, () =>
          circuitClauses(sums, lookups[formula.left[node]].keys[0], operands),
        );
      case Op.Select: {
        const cases = this.casesOf(node);
        const clausesFor = (sign: number) => (): Clause[] =>
          cases.map(([condition, entry]) => [-condition, sign * this.literalOf(entry)]);
        return new EncodedRelation(sums.gates, clausesFor(1), clausesFor(-1));
      }
    }
  }

  private encodeTerm(node: number): EncodedTerm {
    const { formula, sums, terms } = this;
    const op = opOf(formula, node) as TermOp;
    const result = this.ranges[node];
    const nodes = Array.from(operandsOf(formula, node));
    const operands = nodes.map((operand) => this.linearAt(operand));
    const [a, b] = operands;
    switch (op) {
      case Op.Scalar:
        return constantTerm(firstOf(result));
      case Op.DomainVariable:
        return this.variableAt(node);
      case Op.Indicator:
        return sums.indicator(this.literalOf(nodes[0]));
      case Op.Add:
        return added(operands);
      case Op.Negate:
        return scaled(a, -1n);
      case Op.Multiply:
        return product(sums, a, b, result);
      case Op.Divide:
      case Op.Modulo:
        return divided(sums, op, a, b, result);
      case Op.Abs:
        return largest(sums, [a, scaled(a, -1n)], result);
      case Op.Max:
        return largest(sums, operands, result);
      case Op.Min: {
        const opposites = operands.map((operand) => scaled(operand, -1n));
        return scaled(largest(sums, opposites, rangeOfOperation(Op.Negate, [result])), -1n);
      }
      case Op.If: {
        const condition = this.literalOf(nodes[0]);
        return chosen(
          sums,
          [
            [condition, terms[nodes[1]]],
            [-condition, terms[nodes[2]]],
          ],
          result,
        );
      }
      case Op.Lookup:
        return chosen(
          sums,
          this.casesOf(node).map(([condition, entry]) => [condition, terms[entry]]),
          result,
        );
    }
  }

  private variableAt(node: number): EncodedTerm {
    const { sums } = this;
    const { within, ...variable } = codedVariableAt(this.formula, node);
    const term = codedVariablesIn(sums.gates).termOf(variable);
    if (!within) return term;
    const isWithin = isAmong(sums, term, within).literal;
    return chosen(
      sums,
      [
        [isWithin, term],
        [-isWithin, constantTerm(firstOf(within))],
      ],
      within,
    );
  }

  /** For each entry of a lookup, the literal that its indices point at it, and its node. */
  private casesOf(node: number): (readonly [Literal, number])[] {
    const { formula, sums } = this;
    const { keys } = tablesOf(formula).lookups[formula.left[node]];
    const operands = countedOperands(formula, node);
    const conditions = keys.reduce(
      (before, axis, i) => {
        const index = this.terms[operands[i]];
        const unary = listedValues(sums, index);
        const matches = valuesOf(axis).map((key) =>
          unary ? equalTo(unary, key) : isAmong(sums, index, ofValues([key])).literal,
        );
        return before.flatMap((condition) => matches.map((match) => sums.gates.and(condition, match)));
      },
      [TRUE],
    );
    return conditions.map((condition, offset) => [condition, operands[keys.length + offset]]);
  }
}

function constantTerm(value: Scalar): EncodedTerm {
  return typeof value === 'string' ? constantUnary(value) : constantLinear(value);
}
