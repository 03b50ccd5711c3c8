export enum Exit {
  Done = 0,
  /** Bad input, a failed solver or a failed check. */
  Failed = 1,
  Usage = 2,
  NotEquivalent = 3,
  Undecided = 4,
}

/** In the format of the SAT competition, these take the place of `Done` and `Undecided`. */
export const competitionExits = { sat: 10, unsat: 20, unknown: 0 } as const;

/** The MaxSAT Evaluation has this one besides. */
export const OPTIMUM_EXIT = 30;
