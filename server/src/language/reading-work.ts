/** Reading cannot stop in the middle of a pass, so it says beforehand how long each will take. */

/** Hears of about so many microseconds of work to come, and throws `Interrupted` if there is no time for them. */
export type BeforeWork = (microseconds: number) => void;

/** Roughly as measured on two cores, once the code is warm. */
export const microsecondsFor = {
  character: { clauses: 0.03, formula: 0.15, uvl: 2, ini: 0 },
  /** In a statement that goes to the grammar's parser, and outside written-out data. */
  token: 25,
  /** In written-out data, for all the passes that follow. */
  dataToken: 3,
} as const;
