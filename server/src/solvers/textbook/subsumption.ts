/** A clause that has all the literals of another is subsumed: it follows from the other, so it can be dropped. */
import type { Literal } from '../../cnf/clauses.js';
import { lastAtMost } from '../../text/int-list.js';
import type { Budget } from '../budget.js';
import type { ClauseSet } from './clause-set.js';
import { ClauseTrie } from './clause-trie.js';
import type { Clause } from './steps.js';

export class Subsumption {
  /** Deleted clauses can stay in the trie: each has an eliminated variable, or was itself subsumed. */
  readonly trie: ClauseTrie;

  constructor(
    private readonly clauses: ClauseSet,
    variableCount: number,
    budget: Budget,
  ) {
    this.trie = new ClauseTrie(variableCount, budget);
  }

  /** The places of the subsumed clauses, ascending. They must be deleted before the next call. */
  find(): number[] {
    const { clauses, trie } = this;
    const changed = clauses.takeChanged();
    const subsumed: number[] = [];
    // An older clause can be subsumed only by a changed one, and must then contain that clause's rarest literal.
    const clues = new Set<Literal>();
    // Short clauses first, so that every clause that could subsume another is in the trie before it.
    for (const place of changed.toSorted((a, b) => clauses.at(a).length - clauses.at(b).length)) {
      const clause = clauses.at(place);
      if (trie.subsumes(clause)) subsumed.push(place);
      else {
        trie.add(clause);
        clues.add(clauses.rarestIn(clause));
      }
    }
    const older = new Set<number>();
    for (const clue of clues)
      for (const place of clauses.placesWith(clue))
        if (changed[lastAtMost(changed, place)] !== place) older.add(place);
    for (const place of older) if (trie.subsumes(clauses.at(place))) subsumed.push(place);
    return subsumed.sort((a, b) => a - b);
  }

  /** The first clause of the set that subsumes a clause that was deleted for it. */
  subsumerOf(clause: Clause): Clause {
    const literals = new Set(clause);
    const places = clause.flatMap((literal) => this.clauses.placesWith(literal));
    const subsumers = places.filter((place) =>
      this.clauses.at(place).every((literal) => literals.has(literal)),
    );
    return this.clauses.at(subsumers.reduce((a, b) => Math.min(a, b)));
  }
}
