import type { Model } from '../cnf/clauses.js';
import { countedOperands, Op, opOf, type Formula } from './formula.js';

/** The value, 0 or 1, of every node. Pass `values` to reuse an array. */
export function evaluate(
  formula: Formula,
  model: Model,
  values = new Uint8Array(formula.ops.length),
): Uint8Array {
  for (let node = 0; node < values.length; node++) values[node] = valueOf(formula, node, model, values);
  return values;
}

function valueOf(formula: Formula, node: number, model: Model, values: Uint8Array): number {
  const left = formula.left[node];
  const right = formula.right[node];
  switch (opOf(formula, node)) {
    case Op.Variable:
      return model[left];
    case Op.Constant:
      return left;
    case Op.Not:
      return 1 - values[left];
    case Op.Use:
      return values[left];
    case Op.And:
      return values[left] & values[right];
    case Op.Or:
      return values[left] | values[right];
    case Op.Xor:
      return values[left] ^ values[right];
    case Op.Iff:
      return 1 - (values[left] ^ values[right]);
    case Op.Implies:
      return (1 - values[left]) | values[right];
    case Op.AtMost:
      return Number(countTrue(formula, node, values) <= left);
    case Op.AtLeast:
      return Number(countTrue(formula, node, values) >= left);
    case Op.Exactly:
      return Number(countTrue(formula, node, values) === left);
  }
}

function countTrue(formula: Formula, node: number, values: Uint8Array): number {
  let count = 0;
  for (const operand of countedOperands(formula, node)) count += values[operand];
  return count;
}
