/** Terms in plain arithmetic. Every model is checked this way, so nothing here knows of gates or clauses. */
import type { Model } from '../../cnf/clauses.js';
import { valueIn } from '../../cnf/coding.js';
import { firstOf, hasValue, positionIn, type Domain, type Scalar } from '../../cnf/domain.js';
import {
  countedOperands,
  Op,
  opOf,
  tablesOf,
  type Formula,
  type RelationOp,
  type TermOp,
} from '../formula.js';
import { comparisons, operations } from './arithmetic.js';

/** `values` and `truths` have those of the node's operands. */
export function valueOfTerm(
  formula: Formula,
  node: number,
  model: Model,
  values: readonly Scalar[],
  truths: Uint8Array,
): Scalar {
  const op = opOf(formula, node) as TermOp;
  const { lists, right } = formula;
  const start = right[node] + 1;
  switch (op) {
    case Op.Scalar:
      return tablesOf(formula).constants[formula.left[node]];
    case Op.DomainVariable: {
      const { coding, within } = tablesOf(formula).readings[right[node]];
      const value = valueIn(model, { first: formula.left[node], coding });
      return within && !hasValue(within, value) ? firstOf(within) : value;
    }
    case Op.Indicator:
      return truths[lists[start]];
    case Op.Negate:
      return 0 - Number(values[lists[start]]);
    case Op.Abs:
      return Math.abs(Number(values[lists[start]]));
    case Op.If:
      return values[lists[start + 2 - truths[lists[start]]]];
    case Op.Lookup:
      return values[chosenEntry(formula, node, values)];
    case Op.Add:
    case Op.Multiply:
    case Op.Divide:
    case Op.Modulo:
    case Op.Min:
    case Op.Max: {
      let result = Number(values[lists[start]]);
      for (let i = 1; i < lists[start - 1]; i++)
        result = operations[op](result, Number(values[lists[start + i]]));
      return result;
    }
  }
}

export function relationHolds(
  formula: Formula,
  node: number,
  values: readonly Scalar[],
  truths: Uint8Array,
): boolean {
  const op = opOf(formula, node) as RelationOp;
  const { lists, left, right } = formula;
  const start = right[node] + 1;
  const operands = (): Scalar[] => Array.from(countedOperands(formula, node), (operand) => values[operand]);
  switch (op) {
    case Op.Member:
      return hasValue(tablesOf(formula).sets[left[node]], values[lists[start]]);
    case Op.AllDifferent:
      return new Set(operands()).size === lists[start - 1];
    case Op.Circuit:
      return isOneRound(tablesOf(formula).lookups[left[node]].keys[0], operands());
    case Op.Select:
      return truths[chosenEntry(formula, node, values)] === 1;
    default:
      return comparisons[op](values[lists[start]], values[lists[start + 1]]);
  }
}

/** The node of the entry that the indices of a lookup point at. */
function chosenEntry(formula: Formula, node: number, values: readonly Scalar[]): number {
  const { keys } = tablesOf(formula).lookups[formula.left[node]];
  const operands = countedOperands(formula, node);
  const offset = keys.reduce(
    (before, axis, i) => before * axis.size + positionIn(axis, values[operands[i]]),
    0,
  );
  return operands[keys.length + offset];
}

function isOneRound(places: Domain, next: readonly Scalar[]): boolean {
  let at = 0;
  for (let steps = 1; steps <= next.length; steps++) {
    at = positionIn(places, next[at]);
    if (at === 0) return steps === next.length;
  }
  return false;
}
