/** The comparison of two versions. */

/** The URIs of the old version and the new one. */
export interface CompareParams {
  readonly first: string;
  readonly second: string;
  /** Asks for `ComparisonNews` with this id. */
  readonly id?: number;
}
