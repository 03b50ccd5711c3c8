/**
 * Writes a count with `and`, `or` and `not`, by listing sets of its operands.
 *
 *     atleast(2, A, B, C)  ≡  (A and B) or (A and C) or (B and C)    some set that is enough is all true
 *                          ≡  (A or B) and (A or C) and (B or C)     no set that is too much to lose is all false
 *
 * At most k of n operands are true if at least n - k are false, and `exactly` is both `atleast` and `atmost`.
 */
import { Op } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import type { Law } from './laws.js';
import { and, dualOf, joined, MOST_SYMBOLS, not, TreeTooLarge, type Junction, type Tree } from './tree.js';

/** The sets of positions whose weights add up to between `least` and `most`, and to less without any one member. */
function minimalSets(weights: readonly number[], least: number, most: number, budget: Budget): number[][] {
  // With the heaviest first, a set is minimal at the moment that it reaches `least`.
  const order = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  const sets: number[][] = [];
  const chosen: number[] = [];
  const extend = (from: number, sum: number, available: number): void => {
    budget.tick();
    if (sum >= least) {
      if (sum <= most && sets.push(chosen.toSorted((a, b) => a - b)) > MOST_SYMBOLS) throw new TreeTooLarge();
      return;
    }
    for (let next = from; next < order.length && sum + available >= least; next++) {
      const weight = weights[order[next]];
      available -= weight;
      chosen.push(order[next]);
      extend(next + 1, sum + weight, available);
      chosen.pop();
    }
  };
  extend(0, 0, sumOf(weights));
  return sets;
}

function sumOf(weights: readonly number[]): number {
  return weights.reduce((sum, weight) => sum + weight, 0);
}

/** The expansion has `outer` on top. */
export function countExpansion(outer: Junction, budget: Budget): Law {
  return ({ op, operands, tally }) => {
    if (!tally) return undefined;
    const given = tally.weights ?? operands.map(() => 1);
    // `-2 * A` is `2 * not A - 2`, so all weights can be made positive.
    const counted = operands.flatMap((operand, i) => {
      if (given[i] === 0) return [];
      const [holds, fails] = given[i] > 0 ? [operand, not(operand)] : [not(operand), operand];
      return { holds, fails, weight: Math.abs(given[i]) };
    });
    const bound = tally.bound - sumOf(given.filter((weight) => weight < 0));
    const weights = counted.map(({ weight }) => weight);
    const total = sumOf(weights);

    const listed = (sets: readonly number[][], partsOf: (set: number[]) => Tree[]): Tree =>
      joined(
        outer,
        sets.map((set) => joined(dualOf(outer), partsOf(set))),
      );
    const atLeast = (least: number, side: 'holds' | 'fails'): Tree =>
      listed(minimalSets(weights, outer === Op.Or ? least : total - least + 1, Infinity, budget), (set) =>
        set.map((i) => counted[i][side]),
      );
    const exactly = (): Tree =>
      outer === Op.And
        ? and(atLeast(bound, 'holds'), atLeast(total - bound, 'fails'))
        : listed(minimalSets(weights, bound, bound, budget), (set) =>
            counted.map(({ holds, fails }, i) => (set.includes(i) ? holds : fails)),
          );

    if (op === Op.Exactly) return { law: 'count expansion', result: exactly() };
    const result = op === Op.AtLeast ? atLeast(bound, 'holds') : atLeast(total - bound, 'fails');
    return { law: 'count expansion', result };
  };
}
