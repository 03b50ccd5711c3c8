/**
 * A term whose values are listed, with literals for "equals" each (the direct encoding) and "is at least" each (the
 * order encoding). It starts with one kind. The other is derived when it is first needed, and tied to the first so that
 * propagation runs both ways.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Scalar } from '../../cnf/domain.js';
import { lastAtMost } from '../../text/int-list.js';
import { onceEach } from '../../text/once-each.js';
import { FALSE, TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';
import { EncodedRelation, type Clause } from './relation.js';

export interface Unary<Value extends Scalar = Scalar> {
  /** Numbers ascend. */
  readonly values: readonly Value[];
  /** Whether it started with the literals for "equals". */
  readonly isDirect: boolean;
  equalsAt(position: number): Literal;
  /** The position may be one past the last. */
  atLeastAt(position: number): Literal;
}

/** Exactly one of the literals must be true. If that is not defined elsewhere, asking `atLeastAt` defines it. */
export function directUnary<Value extends Scalar>(
  gates: SharedGates,
  values: readonly Value[],
  equals: readonly Literal[],
): Unary<Value> {
  let ladder: Literal[] | undefined;
  const buildLadder = (): Literal[] => {
    const steps = new Array<Literal>(values.length + 1).fill(FALSE);
    for (let at = values.length - 1; at >= 0; at--) {
      gates.define([-equals[at], -steps[at + 1]]);
      if (at === 0) gates.define([equals[0], steps[1]]);
      steps[at] = at === 0 ? TRUE : gates.or(equals[at], steps[at + 1]);
    }
    return steps;
  };
  return {
    values,
    isDirect: true,
    equalsAt: (position) => equals[position],
    atLeastAt: (position) =>
      position === 0 ? TRUE : position === values.length ? FALSE : (ladder ??= buildLadder())[position],
  };
}

/** `steps` has a literal for each value but the first. This defines that each implies the one before. */
export function orderedUnary(
  gates: SharedGates,
  values: readonly number[],
  steps: readonly Literal[],
): Unary<number> {
  const ladder = [TRUE, ...steps, FALSE];
  for (let at = 1; at < steps.length; at++)
    if (steps[at] !== steps[at - 1]) gates.define([-steps[at], steps[at - 1]]);
  return {
    values,
    isDirect: false,
    equalsAt: (position) => gates.and(ladder[position], -ladder[position + 1]),
    atLeastAt: (position) => ladder[position],
  };
}

export function constantUnary<Value extends Scalar>(value: Value): Unary<Value> {
  return {
    values: [value],
    isDirect: true,
    equalsAt: () => TRUE,
    atLeastAt: (at) => (at === 0 ? TRUE : FALSE),
  };
}

/** `factor * base + shift`, with the literals of `base`. */
export function affineUnary(base: Unary<number>, factor: number, shift: number): Unary<number> {
  if (factor === 1 && shift === 0) return base;
  const values = base.values.map((value) => factor * value + shift + 0);
  if (factor > 0) return { ...base, values };
  return {
    values: values.reverse(),
    isDirect: base.isDirect,
    equalsAt: (position) => base.equalsAt(values.length - 1 - position),
    atLeastAt: (position) => -base.atLeastAt(values.length - position),
  };
}

/** The first position whose value is at least this. */
function positionFrom({ values }: Unary<number>, value: number): number {
  return lastAtMost(values, value - 1) + 1;
}

export function atLeast(unary: Unary<number>, value: number): Literal {
  return unary.atLeastAt(positionFrom(unary, value));
}

const positionsOf = onceEach((values: readonly Scalar[]) => new Map(values.map((value, at) => [value, at])));

export function equalTo(unary: Unary, value: Scalar): Literal {
  const position =
    typeof value === 'string'
      ? (positionsOf(unary.values).get(value) ?? -1)
      : lastAtMost(unary.values as readonly number[], value);
  return unary.values[position] === value ? unary.equalsAt(position) : FALSE;
}

export function ascending(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The term that has each value just if one of its cases is true. Exactly one case must be. */
export function unaryOfCases<Value extends Scalar>(
  gates: SharedGates,
  cases: Iterable<readonly [Value, Literal]>,
): Unary<Value> {
  const byValue = new Map<Value, Literal[]>();
  for (const [value, literal] of cases)
    if (literal !== FALSE && !byValue.get(value)?.push(literal)) byValue.set(value, [literal]);
  const values = [...byValue.keys()];
  if (typeof values[0] === 'number') values.sort((a, b) => Number(a) - Number(b));
  if (values.length === 1) return constantUnary(values[0]);
  const equals = values.map((value) => gates.any(byValue.get(value) ?? []));
  gates.define(equals);
  return directUnary(gates, values, equals);
}

/** A totalizer. Sums below `floor` count as `floor`, and those above `ceiling` as `ceiling`. */
export function unarySum(
  gates: SharedGates,
  a: Unary<number>,
  b: Unary<number>,
  floor = -Infinity,
  ceiling = Infinity,
): Unary<number> {
  const clamped = (x: number, y: number): number => Math.min(Math.max(x + y, floor), ceiling);
  const values = ascending(a.values.flatMap((x) => b.values.map((y) => clamped(x, y))));
  const sum = orderedUnary(
    gates,
    values,
    values.slice(1).map(() => gates.newHelper()),
  );
  a.values.forEach((x, i) =>
    b.values.forEach((y, j) => {
      const value = clamped(x, y);
      // Where the sum is clamped, a neighbour's clause may say the same with weaker premises.
      const isSame = (p: number | undefined, q: number | undefined): boolean =>
        p !== undefined && q !== undefined && clamped(p, q) === value;
      if (!isSame(a.values[i - 1], y) && !isSame(x, b.values[j - 1]))
        gates.define([-a.atLeastAt(i), -b.atLeastAt(j), atLeast(sum, value)]);
      if (!isSame(a.values[i + 1], y) && !isSame(x, b.values[j + 1]))
        gates.define([a.atLeastAt(i + 1), b.atLeastAt(j + 1), -atLeast(sum, value + 1)]);
    }),
  );
  return sum;
}

/** The clauses of `a >= b + gap`: whatever `b` reaches, `a` reaches too. */
function notBelowClauses(a: Unary<number>, b: Unary<number>, gap: number): Clause[] {
  const clauses: Clause[] = [];
  for (let at = 0, reached = 0; at < b.values.length && reached < a.values.length; at++) {
    const needed = positionFrom(a, b.values[at] + gap);
    if (needed > reached) clauses.push([-b.atLeastAt(at), a.atLeastAt((reached = needed))]);
  }
  return clauses;
}

/** `a >= b`. */
export function unaryNotBelow(gates: SharedGates, a: Unary<number>, b: Unary<number>): EncodedRelation {
  return new EncodedRelation(
    gates,
    () => notBelowClauses(a, b, 0),
    () => notBelowClauses(b, a, 1),
  );
}

export function unaryEqual(gates: SharedGates, a: Unary, b: Unary): EncodedRelation {
  const implications = (from: Unary, to: Unary): Clause[] =>
    from.values.map((value, at) => [-from.equalsAt(at), equalTo(to, value)]);
  const [x, y] = [a, b] as Unary<number>[];
  return new EncodedRelation(
    gates,
    () =>
      a.isDirect || b.isDirect
        ? [...implications(a, b), ...implications(b, a)]
        : [...notBelowClauses(x, y, 0), ...notBelowClauses(y, x, 0)],
    () =>
      a.values.flatMap((value, at) => {
        const other = equalTo(b, value);
        return other === FALSE ? [] : [[-a.equalsAt(at), -other]];
      }),
  );
}

/** That the term has one of the values which pass a test. */
export function unaryAmong<Value extends Scalar>(
  gates: SharedGates,
  unary: Unary<Value>,
  passes: (value: Value) => boolean,
): EncodedRelation {
  const isIn = unary.values.map(passes);
  const literalsWhere = (truth: boolean): Literal[] =>
    isIn.flatMap((each, at) => (each === truth ? unary.equalsAt(at) : []));
  const byValues = (truth: boolean): Clause[] => {
    const [wanted, others] = [literalsWhere(truth), literalsWhere(!truth)];
    return others.length < wanted.length ? others.map((literal) => [-literal]) : [wanted];
  };
  const byGaps = (truth: boolean): Clause[] =>
    isIn.flatMap((each, at) => {
      if (each === truth || isIn[at - 1] === each) return [];
      const end = isIn.indexOf(truth, at);
      return [[-unary.atLeastAt(at), unary.atLeastAt(end < 0 ? isIn.length : end)]];
    });
  const clausesFor = unary.isDirect ? byValues : byGaps;
  return new EncodedRelation(
    gates,
    () => clausesFor(true),
    () => clausesFor(false),
  );
}
