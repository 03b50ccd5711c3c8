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

/** For each occurrence, the slot of another literal of its clause. While that is true, the clause need not be looked at. */
export function blockersOf(
  { clauses: { literals, offsets } }: Cnf,
  { starts, clauses }: Occurrences,
): Int32Array {
  const blockers = new Int32Array(clauses.length);
  const usesOf = (slot: number): number => starts[slot + 1] - starts[slot];
  for (let slot = 0; slot + 1 < starts.length; slot++) {
    for (let i = starts[slot]; i < starts[slot + 1]; i++) {
      // Most features are off, so a negation is the likeliest to be true. A long clause is not gone through each time.
      let best = slot;
      for (let at = offsets[clauses[i]], end = Math.min(offsets[clauses[i] + 1], at + 8); at < end; at++) {
        const other = slotOf(literals[at]);
        const isBetter =
          (other & 1) === (best & 1) ? usesOf(other ^ 1) < usesOf(best ^ 1) : (other & 1) === 1;
        if (other !== slot && (best === slot || isBetter)) best = other;
      }
      blockers[i] = best;
    }
  }
  return blockers;
}
