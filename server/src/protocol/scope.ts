/** What each question of the panel is about. */

/** A variable's truth, by its name. For a number or a choice the name is a condition, such as `plan = pro`. */
export type Pin = readonly [name: string, value: boolean];

export interface Scope {
  readonly run: number;
  readonly pins: readonly Pin[];
  /** It gets the whole time limit, and not only the few seconds of a question that the user did not ask. */
  readonly isPatient?: boolean;
}
