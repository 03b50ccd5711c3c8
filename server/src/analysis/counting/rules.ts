/** A problem as the counter takes it: clauses, and counting constraints kept as sums and not encoded. */
import { ClauseBuilder, concatClauses, type Cnf, type Literal } from '../../cnf/clauses.js';
import { encodeCompact, wholeCnf } from '../../formula/compact.js';
import { Op, type Tally } from '../../formula/formula.js';
import { FALSE, isConstant, TRUE } from '../../formula/gates.js';
import type { Logic } from '../../formula/problem.js';
import { SharedGates } from '../../formula/shared-gates.js';

/** `output`, which may be a constant, says whether the weights of the true literals add up to a value in the range. */
export interface Sum {
  readonly literals: readonly Literal[];
  readonly weights: readonly number[];
  readonly least: number;
  readonly most: number;
  readonly output: Literal;
}

/** The user's variables keep their numbers, and decide the values of the helpers that follow them. */
export interface Rules extends Cnf {
  /** Each is normalised. */
  readonly sums: readonly Sum[];
}

export function totalOf({ weights }: Pick<Sum, 'weights'>): number {
  return weights.reduce((total, weight) => total + weight, 0);
}

/** Whether the sum is an asserted at-most-one or exactly-one constraint. */
export function isExclusive({ weights, most, output }: Sum): boolean {
  return output === TRUE && most === 1 && weights.every((weight) => weight === 1);
}

/** The same sum with each variable once, positive weights, no constants, and a range within what it can reach. */
export function normalised(sum: Sum): Sum {
  const factors = new Map<number, number>();
  let base = 0;
  sum.literals.forEach((literal, i) => {
    const weight = sum.weights[i];
    if (literal === TRUE || (literal < 0 && literal !== FALSE)) base += weight;
    if (!isConstant(literal))
      factors.set(Math.abs(literal), (factors.get(Math.abs(literal)) ?? 0) + Math.sign(literal) * weight);
  });
  const literals: Literal[] = [];
  const weights: number[] = [];
  for (const [variable, factor] of factors) {
    if (factor === 0) continue;
    base += Math.min(factor, 0);
    literals.push(Math.sign(factor) * variable);
    weights.push(Math.abs(factor));
  }
  const total = totalOf({ weights });
  const least = Math.min(Math.max(sum.least - base, 0), total + 1);
  const most = Math.max(Math.min(sum.most - base, total), -1);
  // The negation of a one-sided bound is the opposite one-sided bound.
  if (sum.output === FALSE && least === 0)
    return { literals, weights, least: most + 1, most: total, output: TRUE };
  if (sum.output === FALSE && most === total)
    return { literals, weights, least: 0, most: least - 1, output: TRUE };
  return { literals, weights, least, most, output: sum.output };
}

class SummingGates extends SharedGates {
  override readonly keepsSums = true;
  readonly sums: Sum[] = [];

  override counted(op: Op, { bound, weights }: Tally, inputs: ArrayLike<Literal>): Literal {
    const literals = Array.from(inputs);
    this.sums.push(
      normalised({
        literals,
        weights: weights ?? literals.map(() => 1),
        least: op === Op.AtMost ? -Infinity : bound,
        most: op === Op.AtLeast ? Infinity : bound,
        output: ++this.variableCount,
      }),
    );
    return this.variableCount;
  }
}

export function rulesOf(logic: Logic): Rules {
  if (logic.kind === 'clauses')
    return { variableCount: logic.variableCount, clauses: logic.clauses, sums: [] };
  const gates = new SummingGates(logic.variableCount);
  return { ...wholeCnf(encodeCompact(logic, gates)), sums: gates.sums };
}

/** Encodes the rules as clauses, for a SAT solver. The variables of the rules keep their numbers. */
export function cnfOf({ variableCount, clauses, sums }: Rules): Cnf {
  const gates = new SharedGates(variableCount);
  const links = new ClauseBuilder();
  for (const { literals, weights, least, most, output } of sums) {
    const given = weights.every((weight) => weight === 1) ? undefined : weights;
    const isInRange = gates.and(
      gates.counted(Op.AtLeast, { bound: least, weights: given }, literals),
      gates.counted(Op.AtMost, { bound: most, weights: given }, literals),
    );
    links.add([gates.asVariable(-gates.xor(output, isInRange))]);
  }
  links.addAll(gates.definitions.build());
  return { variableCount: gates.variableCount, clauses: concatClauses(clauses, links.build()) };
}
