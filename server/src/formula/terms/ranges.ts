/**
 * The values that a term can have, judged from those of its operands alone. A range may have values that the term
 * never takes, and never lacks one. If each operand has one value, so has the term.
 */
import {
  hasValue,
  intersection,
  leastOf,
  mostOf,
  ofIntervals,
  ofValues,
  range,
  unionOf,
  valuesOf,
  type Domain,
  type Interval,
  type Scalar,
} from '../../cnf/domain.js';
import { onceEach } from '../../text/once-each.js';
import { countedOperands, isTerm, Op, opOf, tablesOf, type Formula, type TermOp } from '../formula.js';
import { operations, type FoldedOp } from './arithmetic.js';

/** Up to this many pairs of operands, an operation is tried on each. That keeps the holes of small domains. */
const MOST_PAIRS = 256;

export const EITHER_BIT = range(0, 1);

/** `operands` have a formula as 0, 1 or both. `keys` are those of a lookup. */
export function rangeOfOperation(
  op: Exclude<TermOp, Op.Scalar | Op.DomainVariable>,
  operands: readonly Domain[],
  keys: readonly Domain[] = [],
): Domain {
  const [first] = operands;
  switch (op) {
    case Op.Indicator:
      return first;
    case Op.Negate:
      return mirrored(first);
    case Op.Abs:
      return intersection(unionOf([first, mirrored(first)]), range(0, Number.MAX_SAFE_INTEGER));
    case Op.If:
      return first.size > 1 ? unionOf(operands.slice(1)) : operands[2 - leastOf(first)];
    case Op.Lookup:
      return unionOf(reachableEntries(keys, operands).map((entry) => operands[entry]));
    case Op.Add:
    case Op.Multiply:
    case Op.Divide:
    case Op.Modulo:
    case Op.Min:
    case Op.Max:
      return operands.reduce((a, b) => rangeOfPair(op, a, b));
  }
}

/** The places among a lookup's operands of the entries that its indices can point at. */
export function reachableEntries(keys: readonly Domain[], indices: readonly Domain[]): number[] {
  return keys
    .reduce(
      (offsets, axis, i) => {
        const positions = valuesOf(axis).flatMap((key, at) => (hasValue(indices[i], key) ? at : []));
        return offsets.flatMap((offset) => positions.map((position) => offset * axis.size + position));
      },
      [0],
    )
    .map((offset) => keys.length + offset);
}

function mirrored({ intervals }: Domain): Domain {
  return ofIntervals(intervals.map(([from, to]) => [0 - to, 0 - from]));
}

function rangeOfPair(op: FoldedOp, a: Domain, b: Domain): Domain {
  const apply = operations[op];
  const pairs = <T, Result>(
    left: readonly T[],
    right: readonly T[],
    join: (x: T, y: T) => Result,
  ): Result[] => left.flatMap((x) => right.map((y) => join(x, y)));
  if (op === Op.Add || op === Op.Min || op === Op.Max) {
    const ofTwo = (x: Interval, y: Interval): Interval => [apply(x[0], y[0]), apply(x[1], y[1])];
    const isExact = a.intervals.length * b.intervals.length <= MOST_PAIRS || a.size === 1 || b.size === 1;
    return isExact && a.intervals.length + b.intervals.length > 2
      ? ofIntervals(pairs(a.intervals, b.intervals, ofTwo))
      : range(...ofTwo([leastOf(a), mostOf(a)], [leastOf(b), mostOf(b)]));
  }
  const results = (left: readonly Scalar[], right: readonly Scalar[]): number[] =>
    pairs(left, right, (x, y) => apply(Number(x), Number(y)));
  if (a.size * b.size <= MOST_PAIRS) return ofValues(results(valuesOf(a), valuesOf(b)));
  if (op === Op.Modulo) return remainders(a, b);
  // A quotient is largest where the divisor is next to 0.
  const sides = [range(leastOf(b), -1), range(0, mostOf(b))].map((side) => intersection(b, side));
  const corners = results(endsOf(a), sides.flatMap(endsOf));
  return range(Math.min(...corners), Math.max(...corners));
}

function endsOf(domain: Domain): number[] {
  return domain.size > 0 ? [leastOf(domain), mostOf(domain)] : [];
}

function remainders(a: Domain, b: Domain): Domain {
  const most = Math.max(mostOf(b) - 1, 0);
  return range(Math.min(leastOf(b) + 1, 0), leastOf(a) >= 0 ? Math.min(most, mostOf(a)) : most);
}

/** `rangeOf` gives those of the operands, and of a variable's node the values that are left to it. */
export function rangeOfNode(formula: Formula, node: number, rangeOf: (node: number) => Domain): Domain {
  const op = opOf(formula, node) as TermOp;
  const { constants, lookups } = tablesOf(formula);
  if (op === Op.DomainVariable) return rangeOf(node);
  if (op === Op.Scalar) return ofValues([constants[formula.left[node]]]);
  const keys = op === Op.Lookup ? lookups[formula.left[node]].keys : undefined;
  return rangeOfOperation(op, Array.from(countedOperands(formula, node), rangeOf), keys);
}

/** By node, where every variable can have any value of its domain. */
export const rangesOf = onceEach((formula: Formula): readonly Domain[] => {
  const ranges = new Array<Domain>(formula.ops.length).fill(EITHER_BIT);
  const rangeOf = (node: number): Domain => {
    if (opOf(formula, node) !== Op.DomainVariable) return ranges[node];
    const { coding, within } = tablesOf(formula).readings[formula.right[node]];
    return within ?? coding.domain;
  };
  for (let node = 0; node < ranges.length; node++)
    if (isTerm(opOf(formula, node))) ranges[node] = rangeOfNode(formula, node, rangeOf);
  return ranges;
});
