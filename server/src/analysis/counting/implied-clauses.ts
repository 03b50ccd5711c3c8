/**
 * Drops the clauses that follow from the others by unit propagation. They change no count, and keep components from
 * splitting.
 */
import { ClauseBuilder, clauseAt, clauseCount, type Clauses, type Cnf } from '../../cnf/clauses.js';
import { findOccurrences, slotOf } from '../../cnf/occurrences.js';
import type { Budget } from '../../solvers/budget.js';
import { LearningTrail, NONE } from '../../solvers/learning-trail.js';
import { upTo } from '../session.js';

/** The search goes on as long as it pays: it may visit this many watches, and more for each clause that it drops. */
const FIRST_VISITS = 2_000_000;
const VISITS_PER_DROP = 2000;

/** Unit clauses stay. */
export function withoutImpliedClauses(cnf: Cnf, budget: Budget): Clauses {
  const { literals, offsets } = cnf.clauses;
  const lengthOf = (clause: number): number => offsets[clause + 1] - offsets[clause];
  const trail = new LearningTrail(cnf, findOccurrences(cnf).starts, budget);
  const isDropped = new Uint8Array(clauseCount(cnf.clauses));
  let mostVisits = FIRST_VISITS;
  for (const clause of upTo(isDropped.length).sort((a, b) => lengthOf(b) - lengthOf(a))) {
    if (trail.visits > mostVisits || lengthOf(clause) < 2) break;
    trail.switchClauses(clause, clause + 1, 'paused');
    trail.openLevel();
    for (let i = offsets[clause]; i < offsets[clause + 1]; i++) trail.assume(slotOf(-literals[i]));
    isDropped[clause] = Number(trail.propagate() !== NONE);
    trail.backToRoot();
    trail.switchClauses(clause, clause + 1, isDropped[clause] ? 'gone' : 'on');
    mostVisits += isDropped[clause] * VISITS_PER_DROP;
  }
  const kept = new ClauseBuilder();
  isDropped.forEach((isGone, clause) => isGone || kept.add(clauseAt(cnf.clauses, clause)));
  return kept.build();
}
