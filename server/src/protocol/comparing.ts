/** The comparison of two versions. */
import type { Position, Range } from './places.js';

/** The URIs of the old version and the new one. */
export interface CompareParams {
  readonly first: string;
  readonly second: string;
  /** Asks for `ComparisonNews` with this id. */
  readonly id?: number;
}

export interface ComparisonView {
  readonly summary: string;
  /** In the form of a diff. */
  readonly text: string;
  /** A range of the text, and the place in one of the versions that it leads to. */
  readonly links: readonly { range: Range; version: 'first' | 'second'; target: Position }[];
}
