/** What a test plan covers. */
import type { Counts } from '../analysis/covering/covering-array.js';
import type { DroppedRow } from './earlier-rows.js';

export interface Coverage extends Counts {
  /** As asked for. */
  readonly strength: number;
  /** How many values a combination has. It is less than `strength` if there are not so many variables. */
  readonly width: number;
  /** The numbers that are covered only at some of their values, by name. */
  readonly boundaries: readonly (readonly [name: string, values: readonly number[]])[];
  /** What became of the rows to start from. */
  readonly start?: {
    readonly kept: number;
    readonly dropped: readonly DroppedRow[];
    readonly ignoredColumns: readonly string[];
  };
}
