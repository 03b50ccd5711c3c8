/** A pass of reading cannot be interrupted, so each pass announces its estimated time before it starts. */

/** Called with the estimated time of the next pass. It throws `Interrupted` if there is not that much time. */
export type BeforeWork = (microseconds: number) => void;

/** Roughly as measured on two cores, once the code is warm. */
export const microsecondsFor = {
  character: { clauses: 0.03, formula: 0.15, uvl: 2, ini: 0 },
  /** In a statement that goes to the grammar's parser, and outside written-out data. */
  token: 25,
  /** In written-out data, for all the passes that follow. */
  dataToken: 3,
  /** Each time that a UVL model is hung into another. */
  submodelCharacter: 0.6,
  /** For each feature that a `sum` or an `avg` of UVL goes through. */
  summand: 3,
} as const;
