import type { Cnf, Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import { Propagator } from '../counting/propagator.js';

/** In literals propagated and pairs compared. */
const MOST_WORK = 3_000_000;

/** For each literal, the others that unit propagation makes false when it is true. */
function rivalsOf(cnf: Cnf, literals: readonly Literal[], budget: Budget): Map<Literal, Set<Literal>> {
  const rivals = new Map(literals.map((literal) => [literal, new Set<Literal>()]));
  const propagator = new Propagator(cnf);
  const { trail } = propagator;
  const start = trail.length;
  let work = 0;
  for (const [literal, own] of rivals) {
    if (work > MOST_WORK) break;
    if (propagator.assume(literal)) {
      for (const implied of trail.view().subarray(start)) {
        if (!rivals.has(-implied)) continue;
        own.add(-implied);
        rivals.get(-implied)?.add(literal);
        work += 10;
      }
    }
    work += trail.length - start;
    budget.tick(1 + ((trail.length - start) >> 4));
    propagator.undoTo(start);
  }
  return rivals;
}

/** Disjoint groups of literals, of each of which at most one can hold. Cores would find these only pair by pair. */
export function rivalGroups(cnf: Cnf, literals: readonly Literal[], budget: Budget): Literal[][] {
  const rivals = rivalsOf(cnf, literals, budget);
  const groups: Literal[][] = [];
  const countAmong = (literal: Literal, others: readonly Literal[]): number => {
    const own = rivals.get(literal);
    budget.tick(others.length >> 4);
    return others.reduce((count, other) => count + Number(own?.has(other)), 0);
  };
  for (const [first, own] of [...rivals].sort(([, a], [, b]) => a.size - b.size)) {
    if (!rivals.has(first)) continue;
    const open = [...own].filter((rival) => rivals.has(rival));
    const sample = open.slice(0, 100);
    const ranked = open
      .map((rival) => ({ rival, ties: countAmong(rival, sample) }))
      .sort((a, b) => b.ties - a.ties);
    const group = [first];
    for (const { rival } of ranked) if (countAmong(rival, group) === group.length) group.push(rival);
    if (group.length < 2) continue;
    for (const member of group) rivals.delete(member);
    groups.push(group);
  }
  return groups;
}
