/** An objective as a cost for each column. */

import type { Objectives, Rank } from '../../formula/objectives.js';
import { greatestCommonDivisor, magnitude } from '../../formula/terms/linear.js';
import { NodeForms, type Columns } from './node-forms.js';
import { isExact, LARGEST_SIZE, ProgramTooLarge, reachOf } from './program.js';

/**
 * An objective's distance from its ideal is at least `offset + unit × Σ cost × column`. It is exactly that, unless the
 * weights are so large that they had to be rounded down.
 */
export interface Cost {
  readonly costs: Float64Array;
  readonly unit: bigint;
  readonly offset: bigint;
}

export function floorDivided(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

export function costsOf(columns: Columns, objectives: Objectives, ranks: readonly Rank[]): Cost[] {
  const { program } = columns;
  const { formula, list } = objectives;
  const forms = new NodeForms(columns, formula, formula.roots);
  return list.map(({ isMaximized, first, end }, rank) => {
    const sign = isMaximized ? -1n : 1n;
    const weights = program.lower.map(() => 0n);
    let offset = -sign * ranks[rank].ideal;
    for (let root = first; root < end; root++) {
      const form = forms.formAt(formula.roots[root]);
      if (!isExact(form)) throw new ProgramTooLarge();
      const weight = sign * objectives.weights[root];
      offset += weight * BigInt(form.constant);
      form.columns.forEach((column, i) => (weights[column] += weight * BigInt(form.weights[i])));
    }
    const size = weights.reduce(
      (sum, weight, column) => sum + magnitude(weight) * BigInt(reachOf(program, column)),
      0n,
    );
    const divisor = greatestCommonDivisor(weights) || 1n;
    const unit = divisor * (1n + size / divisor / BigInt(LARGEST_SIZE / 4));
    const costs = Float64Array.from(weights, (weight, column) => {
      const cost = floorDivided(weight, unit);
      // What is rounded off is not negative, so it adds the least at the column's lower bound.
      offset += (weight - cost * unit) * BigInt(program.lower[column]);
      return Number(cost);
    });
    if (
      costs.reduce((sum, cost, column) => sum + Math.abs(cost) * reachOf(program, column), 0) > LARGEST_SIZE
    )
      throw new ProgramTooLarge();
    return { costs, unit, offset };
  });
}
