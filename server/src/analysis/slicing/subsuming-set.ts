import type { Budget } from '../../solvers/budget.js';
import { ClauseTrie } from '../../solvers/textbook/clause-trie.js';
import type { Clause } from '../../solvers/textbook/steps.js';

/** A growing set of clauses, which tells whether one of them is part of a given clause, or all of it. */
export class SubsumingSet {
  private readonly trie: ClauseTrie;
  private readonly unused: number;

  constructor(variableCount: number, budget: Budget) {
    this.unused = variableCount + 1;
    this.trie = new ClauseTrie(this.unused, budget);
  }

  subsumes(clause: Clause): boolean {
    // The trie finds only shorter clauses, and with one more literal an equal one is shorter.
    return this.trie.subsumes([...clause, this.unused]);
  }

  /** Returns whether the clause, which must not be empty, says anything new. */
  add(clause: Clause): boolean {
    const isNew = !this.subsumes(clause);
    if (isNew) this.trie.add(clause);
    return isNew;
  }
}
