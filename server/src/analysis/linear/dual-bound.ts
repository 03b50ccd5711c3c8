/**
 * A bound from multipliers of the rows. Any multipliers give a true bound, so they can come from floating point: they
 * are rounded to multiples of a power of two, and all that follows is in whole numbers below 2⁵³.
 */
import type { ColumnBounds, LpRow } from '../../solvers/linear-solver.js';
import { reachOf } from './program.js';

const LARGEST_SUM = 2 ** 51;
const FINEST_SCALE = 2 ** 30;

/** In every solution of the rows, `scale` × cost ≥ `constant` + Σ reduced cost × column. */
export interface DualBound {
  readonly scale: number;
  readonly constant: number;
  readonly reducedCosts: Float64Array;
}

export class DualBounds {
  private readonly rows: LpRow[] = [];
  /** By row: the most that its parts add up to, without their signs. */
  private readonly sizes: number[] = [];
  private readonly costSize: number;

  /** Later bounds must be within `widest`. */
  constructor(
    private readonly widest: ColumnBounds,
    private readonly costs: Float64Array,
  ) {
    this.costSize = costs.reduce((size, cost, column) => size + Math.abs(cost) * reachOf(widest, column), 0);
  }

  addRows(rows: readonly LpRow[]): void {
    for (const row of rows) {
      const ends = [row.lower, row.upper].filter(Number.isFinite).map(Math.abs);
      this.rows.push(row);
      this.sizes.push(
        row.columns.reduce(
          (size, column, i) => size + Math.abs(row.weights[i]) * reachOf(this.widest, column),
          Math.max(0, ...ends),
        ),
      );
    }
  }

  /** Nothing if the multipliers are too large for exact sums. */
  onCost(multipliers: ArrayLike<number>): DualBound | undefined {
    const scale = Math.min(this.scaleFor(multipliers, this.costSize), FINEST_SCALE);
    return scale >= 1
      ? this.combined(
          multipliers,
          scale,
          this.costs.map((cost) => cost * scale),
        )
      : undefined;
  }

  /** Whether the rows, with these multipliers or their opposites, add up to what no point within the bounds has. */
  refute(multipliers: ArrayLike<number>, bounds: ColumnBounds): boolean {
    const scale = this.scaleFor(multipliers, 0);
    return (
      Number.isFinite(scale) &&
      [scale, -scale].some(
        (each) =>
          leastOfBound(this.combined(multipliers, each, new Float64Array(this.costs.length)), bounds) > 0,
      )
    );
  }

  /** Rounding towards 0 makes no multiplier larger, so the sums stay within the limit. */
  private scaleFor(multipliers: ArrayLike<number>, size: number): number {
    for (let i = 0; i < this.rows.length; i++) size += Math.abs(multipliers[i]) * this.sizes[i];
    return 2 ** Math.floor(Math.log2(LARGEST_SUM / size));
  }

  private combined(multipliers: ArrayLike<number>, scale: number, reducedCosts: Float64Array): DualBound {
    let constant = 0;
    for (let i = 0; i < this.rows.length; i++) {
      const multiplier = Math.trunc(multipliers[i] * scale);
      if (multiplier === 0) continue;
      const { columns, weights, lower, upper } = this.rows[i];
      const end = multiplier > 0 ? lower : upper;
      if (!Number.isFinite(end) || !Number.isFinite(multiplier)) continue;
      constant += multiplier * end;
      for (let k = 0; k < columns.length; k++) reducedCosts[columns[k]] -= multiplier * weights[k];
    }
    return { scale, constant, reducedCosts };
  }
}

/** The least that `scale` × cost can be within the bounds. */
export function leastOfBound({ constant, reducedCosts }: DualBound, { lower, upper }: ColumnBounds): number {
  let least = constant;
  for (let column = 0; column < reducedCosts.length; column++)
    least += reducedCosts[column] * (reducedCosts[column] > 0 ? lower[column] : upper[column]);
  return least;
}
