import type { Model } from '../cnf/clauses.js';
import type { Scalar } from '../cnf/domain.js';
import { onceEach } from '../text/once-each.js';
import { countedOperands, isRelation, isTerm, Op, opOf, type BooleanOp, type Formula } from './formula.js';
import { relationHolds, valueOfTerm } from './terms/evaluate-terms.js';

/** The value, 0 or 1, of every node. Pass `values` to reuse an array. */
export function evaluate(
  formula: Formula,
  model: Model,
  values = new Uint8Array(formula.ops.length),
): Uint8Array {
  if (formula.terms) evaluateTerms(formula, model, values);
  else for (let node = 0; node < values.length; node++) values[node] = valueOf(formula, node, model, values);
  return values;
}

const scalarsFor = onceEach(({ ops }: Formula) => new Array<Scalar>(ops.length).fill(0));

/** Fills in `truths` as `evaluate` does. Returns the value of every term, which the next call overwrites. */
export function evaluateTerms(formula: Formula, model: Model, truths: Uint8Array): readonly Scalar[] {
  const scalars = scalarsFor(formula);
  for (let node = 0; node < truths.length; node++) {
    const op = opOf(formula, node);
    if (isTerm(op)) scalars[node] = valueOfTerm(formula, node, model, scalars, truths);
    else if (isRelation(op)) truths[node] = Number(relationHolds(formula, node, scalars, truths));
    else truths[node] = valueOf(formula, node, model, truths);
  }
  return scalars;
}

function valueOf(formula: Formula, node: number, model: Model, values: Uint8Array): number {
  const left = formula.left[node];
  const right = formula.right[node];
  switch (opOf(formula, node) as BooleanOp) {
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
