/** The clauses that each literal is in, deleted or not. The RAT check resolves a lemma with them. */
import { FIRST_CLAUSE, LITERALS, type Propagation } from './propagation.js';

export class Occurrences {
  /** The clauses of literal `l` are `clauses` from `starts[l]` up to `starts[l + 1]`. */
  private readonly starts: Int32Array;
  private readonly clauses: Int32Array;

  constructor(state: Propagation) {
    const { arena } = state;
    const forEach = (visit: (literal: number, clause: number) => void): void => {
      for (let clause = FIRST_CLAUSE; clause < state.end; clause = state.after(clause))
        for (let at = clause + LITERALS, end = state.after(clause); at < end; at++) visit(arena[at], clause);
    };
    // Counts start two places up. Filling moves each start up to the next, which leaves it in its own place.
    const starts = (this.starts = new Int32Array(state.values.length + 2));
    forEach((literal) => starts[literal + 2]++);
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const clauses = (this.clauses = new Int32Array(starts[starts.length - 1]));
    forEach((literal, clause) => (clauses[starts[literal + 1]++] = clause));
  }

  /** In the order in which they were added. */
  of(literal: number): Int32Array {
    return this.clauses.subarray(this.starts[literal], this.starts[literal + 1]);
  }
}
