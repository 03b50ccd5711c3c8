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
      return Number(excessOf(formula, node, values) <= 0);
    case Op.AtLeast:
      return Number(excessOf(formula, node, values) >= 0);
    case Op.Exactly:
      return Number(excessOf(formula, node, values) === 0);
  }
}

/** The count minus the bound. Large weights may be rounded, so rely only on the sign. */
function excessOf(formula: Formula, node: number, values: Uint8Array): number {
  const operands = countedOperands(formula, node);
  const tally = formula.weightings?.get(node);
  let count = 0;
  for (let i = 0; i < operands.length; i++) count += values[operands[i]] * (tally?.weights?.[i] ?? 1);
  return count - (tally?.bound ?? formula.left[node]);
}
