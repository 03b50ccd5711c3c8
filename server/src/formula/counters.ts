/**
 * Counting constraints as circuits. Every gate is an equivalence, so the result can be negated and nested, and
 * adds no models.
 */
import type { Literal } from '../cnf/clauses.js';
import { Op } from './formula.js';
import { FALSE, isConstant, TRUE } from './gates.js';

/** Makes gates for an encoding. It is never given a constant. */
export interface GateMaker {
  and(a: Literal, b: Literal): Literal;
  or(a: Literal, b: Literal): Literal;
  xor(a: Literal, b: Literal): Literal;
  not(a: Literal): Literal;
}

/** A unary counter propagates better, but its size is inputs × width. Past this width a binary one is used. */
const WIDEST_UNARY_COUNTER = 32;

export function countingCircuit(
  maker: GateMaker,
  op: Op,
  bound: number,
  inputs: ArrayLike<Literal>,
): Literal {
  const gates = foldingConstants(maker);
  const fewest = op === Op.AtMost ? bound + 1 : bound;
  const most = op === Op.AtLeast ? bound : bound + 1;
  const isNarrow = Math.min(most, inputs.length - fewest) <= WIDEST_UNARY_COUNTER;
  const atLeast = isNarrow ? unaryCounter(gates, inputs, fewest, most) : binaryCounter(gates, inputs);
  if (op === Op.AtLeast) return atLeast(bound);
  return op === Op.AtMost ? gates.not(atLeast(most)) : gates.and(atLeast(bound), gates.not(atLeast(most)));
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

/** Adds the inputs with full adders, column by column, and compares the sum with a constant. */
function binaryCounter(gates: GateMaker, inputs: ArrayLike<Literal>): (k: number) => Literal {
  const sum: Literal[] = [];
  for (let column = Array.from(inputs); column.length > 0;) {
    const carries: Literal[] = [];
    let next = 0;
    for (; column.length - next > 1; next += 3) {
      const [a, b, c = FALSE] = column.slice(next, next + 3);
      const half = gates.xor(a, b);
      carries.push(gates.or(gates.and(a, b), gates.and(half, c)));
      column.push(gates.xor(half, c));
    }
    sum.push(column[column.length - 1]);
    column = carries;
  }
  return (k) =>
    sum.reduce((lower, bit, i) => ((k >> i) & 1 ? gates.and(bit, lower) : gates.or(bit, lower)), TRUE);
}

function foldingConstants(maker: GateMaker): GateMaker {
  const not = (a: Literal): Literal => (isConstant(a) ? -a : maker.not(a));
  const fold =
    (gate: 'and' | 'or' | 'xor', withConstant: (constant: Literal, other: Literal) => Literal) =>
    (a: Literal, b: Literal): Literal =>
      isConstant(a) ? withConstant(a, b) : isConstant(b) ? withConstant(b, a) : maker[gate](a, b);
  return {
    not,
    and: fold('and', (constant, other) => (constant === TRUE ? other : FALSE)),
    or: fold('or', (constant, other) => (constant === TRUE ? TRUE : other)),
    xor: fold('xor', (constant, other) => (constant === TRUE ? not(other) : other)),
  };
}
