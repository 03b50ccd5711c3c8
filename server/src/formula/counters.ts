/**
 * Counting constraints as circuits. Every gate is an equivalence, so the result can be negated and nested, and
 * adds no models.
 */
import type { Literal } from '../cnf/clauses.js';
import { binarySum, isAtLeast } from './adders.js';
import { Op, type Tally } from './formula.js';
import { foldingConstants, type GateMaker } from './gate-maker.js';
import { FALSE, TRUE } from './gates.js';
import { WeightedSum } from './weighted-sum.js';

/** A unary counter propagates better, but its size is inputs × width. Past this width a binary one is used. */
const WIDEST_UNARY_COUNTER = 32;

export function countingCircuit(
  maker: GateMaker,
  op: Op,
  { bound, weights }: Tally,
  inputs: ArrayLike<Literal>,
): Literal {
  const gates = foldingConstants(maker);
  if (weights) {
    const sum = new WeightedSum(gates, inputs, weights.map(BigInt));
    return compared(gates, op, (above) => sum.atLeast(BigInt(bound) + BigInt(above)));
  }
  const fewest = op === Op.AtMost ? bound + 1 : bound;
  const most = op === Op.AtLeast ? bound : bound + 1;
  const isNarrow = Math.min(most, inputs.length - fewest) <= WIDEST_UNARY_COUNTER;
  if (isNarrow) {
    const atLeast = unaryCounter(gates, inputs, fewest, most);
    return compared(gates, op, (above) => atLeast(bound + above));
  }
  const digits = binarySum(gates, [Array.from(inputs)]);
  return compared(gates, op, (above) => isAtLeast(gates, digits, BigInt(bound + above)));
}

/** `reaches(0)` says that the count is at least the bound, and `reaches(1)` that it is above it. */
function compared(gates: GateMaker, op: Op, reaches: (above: number) => Literal): Literal {
  if (op === Op.AtLeast) return reaches(0);
  return op === Op.AtMost ? gates.not(reaches(1)) : gates.and(reaches(0), gates.not(reaches(1)));
}

/** A sequential counter that can tell "at least k" for `k` from `fewest` to `most`. */
function unaryCounter(
  gates: GateMaker,
  inputs: ArrayLike<Literal>,
  fewest: number,
  most: number,
): (k: number) => Literal {
  // reached[k]: at least k of the inputs so far are true.
  const reached = new Int32Array(inputs.length + 1).fill(FALSE);
  reached[0] = TRUE;
  for (let i = 0; i < inputs.length; i++) {
    const lowestUseful = Math.max(1, fewest - (inputs.length - 1 - i));
    for (let k = Math.min(most, i + 1); k >= lowestUseful; k--) {
      reached[k] = gates.or(reached[k], gates.and(reached[k - 1], inputs[i]));
    }
  }
  return (k) => (k > inputs.length ? FALSE : reached[k]);
}
