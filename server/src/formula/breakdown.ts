/** What each item of an objective adds in a model. A sum counts as its summands. */
import type { Model } from '../cnf/clauses.js';
import { evaluateTerms } from './evaluate.js';
import { countedOperands, isTerm, Op, opOf } from './formula.js';
import type { Objectives } from './objectives.js';

export interface Contribution {
  readonly node: number;
  readonly weight: bigint;
  readonly amount: bigint;
  /** For a formula: whether it has the truth that the objective prefers. */
  readonly isMet?: boolean;
}

export interface Breakdown {
  readonly items: readonly Contribution[];
  /** What does not depend on the model. */
  readonly fixed: bigint;
}

/** Sums that share their parts can stand for any number of summands. Past this, a sum stays whole. */
const MOST_SPLIT = 1_000_000;

export function breakdownOf({ list, formula, weights }: Objectives, model: Model): Breakdown[] {
  const truths = new Uint8Array(formula.ops.length);
  const values = evaluateTerms(formula, model, truths);
  const isScalar = (node: number): boolean => opOf(formula, node) === Op.Scalar;
  /** Nothing if it is no sum and no multiple. */
  const partsOf = (node: number, weight: bigint): [number, bigint][] | undefined => {
    const op = opOf(formula, node);
    if (![Op.Add, Op.Indicator, Op.Negate, Op.Multiply].includes(op)) return undefined;
    const operands = Array.from(countedOperands(formula, node));
    if (op !== Op.Multiply) return operands.map((operand) => [operand, op === Op.Negate ? -weight : weight]);
    const factor = operands.findIndex(isScalar);
    return factor < 0 ? undefined : [[operands[1 - factor], weight * BigInt(values[operands[factor]])]];
  };
  return list.map(({ isMaximized, first, end }) => {
    const items: Contribution[] = [];
    let fixed = 0n;
    let splits = 0;
    for (let root = first; root < end; root++) {
      const pending: [number, bigint][] = [[formula.roots[root], weights[root]]];
      for (let next = pending.pop(); next; next = pending.pop()) {
        const [node, weight] = next;
        const parts = splits < MOST_SPLIT ? partsOf(node, weight) : undefined;
        splits += parts?.length ?? 0;
        for (const part of parts?.reverse() ?? []) pending.push(part);
        if (parts) continue;
        const isNumber = isTerm(opOf(formula, node));
        const amount = weight * BigInt(isNumber ? values[node] : truths[node]);
        const isMet =
          isNumber || weight === 0n ? undefined : (truths[node] === 1) === (isMaximized === weight > 0n);
        if (isScalar(node) || opOf(formula, node) === Op.Constant) fixed += amount;
        else items.push({ node, weight, amount, isMet });
      }
    }
    return { items, fixed };
  });
}
