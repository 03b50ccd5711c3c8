/** What the operators on numbers mean. Values, terms, their ranges and their encodings all take it from here. */
import type { Scalar } from '../../cnf/domain.js';
import { Op, type ComparisonOp } from '../formula.js';

/** The remainder with the sign of the divisor. No step here can round. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  return (remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder) + 0;
}

/** Rounds down. */
function quotient(a: number, b: number): number {
  return (a - (a % b)) / b - Number(modulo(a, b) !== a % b) + 0;
}

export type FoldedOp = Op.Add | Op.Multiply | Op.Divide | Op.Modulo | Op.Min | Op.Max;

/** Each is applied to its operands from the left. Adding 0 turns -0 into 0. */
export const operations: Record<FoldedOp, (a: number, b: number) => number> = {
  [Op.Add]: (a, b) => a + b,
  [Op.Multiply]: (a, b) => a * b + 0,
  [Op.Divide]: quotient,
  [Op.Modulo]: modulo,
  [Op.Min]: Math.min,
  [Op.Max]: Math.max,
};

export const comparisons: Record<ComparisonOp, (a: Scalar, b: Scalar) => boolean> = {
  [Op.Equal]: (a, b) => a === b,
  [Op.Unequal]: (a, b) => a !== b,
  [Op.Less]: (a, b) => a < b,
  [Op.LessOrEqual]: (a, b) => a <= b,
  [Op.Greater]: (a, b) => a > b,
  [Op.GreaterOrEqual]: (a, b) => a >= b,
};
