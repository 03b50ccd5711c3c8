/** What makes one model better than another. Objectives constrain nothing, so their items are a formula of their own. */
import type { Model } from '../cnf/clauses.js';
import { leastOf, mostOf } from '../cnf/domain.js';
import type { Span } from '../text/source.js';
import { evaluate, evaluateTerms } from './evaluate.js';
import { FormulaBuilder } from './formula-builder.js';
import { isTerm, Op, opOf, type Formula } from './formula.js';
import { rangesOf } from './terms/ranges.js';

export interface Objective {
  readonly isMaximized: boolean;
  /** Its items are the roots from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  /** Its weights and its value are whole numbers of a unit with this many decimal places. */
  readonly places?: number;
  /** The statement. WCNF has none. */
  readonly span?: Span;
  /** Without a statement: what is added up, if not the cost. */
  readonly name?: string;
}

/** The value of an objective is the sum of its items times their weights. A formula counts as 1 or 0. */
export interface Objectives {
  /** The first matters most, and each later one breaks the ties of those before. */
  readonly list: readonly Objective[];
  readonly formula: Formula;
  /** Such as `beside(Ana, Dev)`, by the node of the definition's body. */
  readonly definitionNames?: ReadonlyMap<number, string>;
  /** By root. */
  readonly weights: BigInt64Array;
}

/** As few of these variables true as can be. */
export function fewestTrue(variables: readonly number[]): Objectives {
  const items = new FormulaBuilder(variables.length);
  for (const variable of variables) items.addConstraint(items.add(Op.Variable, variable, 0, 0, 0));
  return {
    list: [{ isMaximized: false, first: 0, end: variables.length }],
    formula: items.build(),
    weights: new BigInt64Array(variables.length).fill(1n),
  };
}

/** Evaluates the objectives on the input itself, not on an encoding of it. Pass `truths` to reuse an array. */
export function objectiveValues(
  { list, formula, weights }: Objectives,
  model: Model,
  truths = new Uint8Array(formula.ops.length),
): bigint[] {
  const numbers = formula.terms && evaluateTerms(formula, model, truths);
  if (!numbers) evaluate(formula, model, truths);
  return list.map(({ first, end }) => {
    let sum = 0n;
    for (let root = first; root < end; root++) {
      const node = formula.roots[root];
      if (numbers && isTerm(opOf(formula, node))) sum += weights[root] * BigInt(numbers[node]);
      else if (truths[node]) sum += weights[root];
    }
    return sum;
  });
}

/** An objective's part of the cost is its distance from `ideal`, which is at most `range`, times `factor`. */
export interface Rank {
  readonly ideal: bigint;
  readonly range: bigint;
  readonly factor: bigint;
}

/** The least and the most that an item can add. */
export function boundsOfItem({ formula, weights }: Objectives, root: number): [least: bigint, most: bigint] {
  const weight = weights[root];
  const values = formula.terms && rangesOf(formula)[formula.roots[root]];
  const [low, high] = values
    ? [weight * BigInt(leastOf(values)), weight * BigInt(mostOf(values))]
    : [0n, weight];
  return low < high ? [low, high] : [high, low];
}

/** Ranked objectives as one cost to minimise: a step in any of them outweighs all that the later ones can add. */
export function ranksOf(objectives: Objectives): Rank[] {
  const { list } = objectives;
  let factor = 1n;
  return list
    .toReversed()
    .map(({ isMaximized, first, end }) => {
      let least = 0n;
      let most = 0n;
      for (let root = first; root < end; root++) {
        const [low, high] = boundsOfItem(objectives, root);
        least += low;
        most += high;
      }
      const rank = { ideal: isMaximized ? most : least, range: most - least, factor };
      factor *= rank.range + 1n;
      return rank;
    })
    .reverse();
}

export function distanceOf({ ideal }: Rank, value: bigint): bigint {
  return value < ideal ? ideal - value : value - ideal;
}

export function costOf(ranks: readonly Rank[], values: readonly bigint[]): bigint {
  return ranks.reduce((cost, rank, i) => cost + rank.factor * distanceOf(rank, values[i]), 0n);
}

/** The best that each objective can be in a best model, given a model's values and that no cost is below `least`. */
export function boundsOf(
  { list }: Objectives,
  ranks: readonly Rank[],
  values: readonly bigint[],
  least: bigint,
): bigint[] {
  let isSettled = true;
  return ranks.map(({ ideal, range, factor }, i) => {
    // Nothing is known of an objective until those before it are at their best.
    const distance = isSettled ? (least / factor) % (range + 1n) : 0n;
    const bound = list[i].isMaximized ? ideal - distance : ideal + distance;
    isSettled &&= bound === values[i];
    return bound;
  });
}
