/** What one run of some work took, and how it ended. */
export interface Cost {
  readonly seconds: number;
  /** The peak resident memory, or NaN where it is not known. */
  readonly megabytes: number;
  /** The longest of several waits, where `seconds` is their median. */
  readonly slowest?: number;
  /** The work ended at its own time limit. */
  readonly isOutOfTime?: boolean;
  readonly status?: number;
  readonly output?: string;
}
