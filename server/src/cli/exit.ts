export enum Exit {
  Done = 0,
  /** Bad input, a failed solver or a failed check. */
  Failed = 1,
  Usage = 2,
  NotEquivalent = 3,
  Undecided = 4,
}
