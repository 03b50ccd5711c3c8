import type { Cnf, Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import { Propagator } from '../counting/propagator.js';

/** The limit on the work of finding exclusions, in literals propagated and pairs recorded. */
const MOST_WORK = 3_000_000;

/** For each literal, the others that unit propagation makes false when it is true. */
function exclusionsOf(cnf: Cnf, literals: readonly Literal[], budget: Budget): Map<Literal, Set<Literal>> {
  const exclusions = new Map(literals.map((literal) => [literal, new Set<Literal>()]));
  const propagator = new Propagator(cnf);
  const { trail } = propagator;
  const start = trail.length;
  let work = 0;
  for (const [literal, own] of exclusions) {
    if (work > MOST_WORK) break;
    if (propagator.assume(literal)) {
      for (const implied of trail.view().subarray(start)) {
        if (!exclusions.has(-implied)) continue;
        own.add(-implied);
        exclusions.get(-implied)?.add(literal);
        work += 10;
      }
    }
    work += trail.length - start;
    budget.tick(1 + ((trail.length - start) >> 4));
    propagator.undoTo(start);
  }
  return exclusions;
}

/**
 * Disjoint groups of literals, in each of which at most one can hold. Core-guided search would find them only pair by
 * pair.
 */
export function atMostOneGroups(cnf: Cnf, literals: readonly Literal[], budget: Budget): Literal[][] {
  const exclusions = exclusionsOf(cnf, literals, budget);
  const groups: Literal[][] = [];
  const countAmong = (literal: Literal, others: readonly Literal[]): number => {
    const own = exclusions.get(literal);
    budget.tick(others.length >> 4);
    return others.reduce((count, other) => count + Number(own?.has(other)), 0);
  };
  for (const [first, own] of [...exclusions].sort(([, a], [, b]) => a.size - b.size)) {
    if (!exclusions.has(first)) continue;
    const open = [...own].filter((candidate) => exclusions.has(candidate));
    const sample = open.slice(0, 100);
    const ranked = open
      .map((candidate) => ({ candidate, ties: countAmong(candidate, sample) }))
      .sort((a, b) => b.ties - a.ties);
    const group = [first];
    for (const { candidate } of ranked)
      if (countAmong(candidate, group) === group.length) group.push(candidate);
    if (group.length < 2) continue;
    for (const member of group) exclusions.delete(member);
    groups.push(group);
  }
  return groups;
}
