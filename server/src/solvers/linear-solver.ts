/** A solver of linear programs in floating point. Nothing that it says may be believed without a check. */

/** `lower ≤ Σ weight × column ≤ upper`. An end can be infinite. */
export interface LpRow {
  readonly columns: readonly number[];
  readonly weights: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

export interface ColumnBounds {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

/** A multiplier is positive for a row's lower end. Those of `infeasible` may all have the opposite sign. */
export type LpOutcome = { readonly iterations: number } & (
  | { readonly status: 'optimal'; readonly point: Float64Array; readonly multipliers: Float64Array }
  | { readonly status: 'infeasible'; readonly multipliers: Float64Array }
  /** The next call goes on from there. */
  | { readonly status: 'paused' }
  | { readonly status: 'failed' }
);

/** One program to minimise. Each call starts from the basis of the last, and none throws. */
export interface Lp extends Disposable {
  addRows(rows: readonly LpRow[]): void;
  solve(bounds: ColumnBounds): LpOutcome;
}

export type OpenLp = (costs: ArrayLike<number>) => Lp;

/** Gives nothing if the solver cannot be loaded. */
export type LoadLp = () => Promise<OpenLp | undefined>;
