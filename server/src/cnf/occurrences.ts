import { clauseCount, type Cnf, type Literal } from './clauses.js';

/** A literal's place in an array that has an entry for each sign of each variable. */
export function slotOf(literal: Literal): number {
  return literal > 0 ? 2 * literal : 1 - 2 * literal;
}

/** The clauses that hold a literal are `clauses` from `starts[slot]` up to `starts[slot + 1]`, in order. */
export interface Occurrences {
  readonly starts: Int32Array;
  readonly clauses: Int32Array;
}

export function findOccurrences({ variableCount, clauses }: Cnf): Occurrences {
  const { literals, offsets } = clauses;
  const starts = new Int32Array(2 * variableCount + 3);
  for (let i = 0; i < literals.length; i++) starts[slotOf(literals[i])]++;
  for (let slot = 1; slot < starts.length; slot++) starts[slot] += starts[slot - 1];
  const found = new Int32Array(literals.length);
  for (let clause = clauseCount(clauses) - 1; clause >= 0; clause--) {
    for (let i = offsets[clause]; i < offsets[clause + 1]; i++) found[--starts[slotOf(literals[i])]] = clause;
  }
  return { starts, clauses: found };
}

export function clausesWith({ starts, clauses }: Occurrences, literal: Literal): Int32Array {
  const slot = slotOf(literal);
  return clauses.subarray(starts[slot], starts[slot + 1]);
}
