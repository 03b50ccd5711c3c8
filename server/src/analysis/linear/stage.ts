/** What a search of a linear program is told, and what it tells. */
import type { Budget } from '../../solvers/budget.js';
import type { Box } from './box.js';
import type { LinearProgram } from './program.js';

/** The minimisation of one objective. A search ends once it has offered every point that could be better. */
export interface Stage {
  readonly program: LinearProgram;
  /** By column. */
  readonly costs: Float64Array;
  /** The first this many columns are the user's variables, and so decide the model. */
  readonly userColumns: number;
  readonly budget: Budget;
  /** No point that costs more is a better model. It can fall at any pause. */
  cutoff(): number;
  /** Takes a point of whole numbers, and returns whether it is a better model. */
  offer(point: ArrayLike<number>): boolean;
  /** No better model costs less than this. */
  raiseBound(bound: number): void;
}

/** It pauses after each bounded piece of work. */
export type Searching<Result = void> = Generator<void, Result>;

export interface StageSearch {
  /** Grows by one in about 10 ns, and unlike the clock is the same in every run. */
  readonly effort: number;
  run(): Searching;
}

/** A column of the user's that is not fixed. Without one, the box has only one model to offer. */
export function openColumn({ userColumns }: Stage, box: Box): number | undefined {
  for (let column = 0; column < userColumns; column++) if (!box.isFixed(column)) return column;
  return undefined;
}

/** A value of an open column that has another above it. */
export function middleOf({ lower, upper }: Box, column: number): number {
  return Math.min(lower[column] + Math.floor((upper[column] - lower[column]) / 2), upper[column] - 1);
}
