/** Finds the groups in which at most one variable is true, where a file says so with a clause for each pair. */
import { ClauseBuilder, clauseAt, clauseCount, type Cnf } from '../../cnf/clauses.js';
import { findOccurrences } from '../../cnf/occurrences.js';
import { TRUE } from '../../formula/gates.js';
import type { Budget } from '../../solvers/budget.js';
import type { Rules, Sum } from './rules.js';

const SMALLEST_GROUP = 4;
/** The search ends after this many steps for each pair. */
const STEPS_PER_PAIR = 100;

/** The same rules, with a sum in place of the pairs of each group. No clause may be there twice. */
export function withExclusions(rules: Rules, budget: Budget, smallest = SMALLEST_GROUP): Rules {
  const pairs = new ClauseBuilder();
  const rest = new ClauseBuilder();
  const { literals, offsets } = rules.clauses;
  const choices: Int32Array[] = [];
  for (let clause = 0; clause < clauseCount(rules.clauses); clause++) {
    const start = offsets[clause];
    const end = offsets[clause + 1];
    const builder = end - start === 2 && literals[start] < 0 && literals[start + 1] < 0 ? pairs : rest;
    for (let i = start; i < end; i++) builder.push(literals[i]);
    builder.endClause();
    if (end - start >= smallest && literals.subarray(start, end).every((literal) => literal > 0))
      choices.push(literals.subarray(start, end));
  }
  if (pairs.count === 0) return rules;

  const graph = new Exclusions({ variableCount: rules.variableCount, clauses: pairs.build() }, budget);
  // Start from the positive clauses: the "at least one" of an exactly-one constraint lists the whole group.
  for (const choice of choices) graph.takeGroupAmong(choice, choice.length);
  for (let variable = 1; variable <= rules.variableCount; variable++) graph.takeGroupsOf(variable, smallest);
  graph.addLeftTo(rest);
  return { ...rules, clauses: rest.build(), sums: [...rules.sums, ...graph.groups] };
}

class Exclusions {
  readonly groups: Sum[] = [];
  /** The pairs of variable `v` are `pairs` from `starts[2v + 1]` up to `starts[2v + 2]`. */
  private readonly starts: Int32Array;
  private readonly pairs: Int32Array;
  private readonly isTaken: Uint8Array;
  /** How many members of the growing group a variable excludes. */
  private readonly hits: Int32Array;
  private stepsLeft: number;

  constructor(
    private readonly cnf: Cnf,
    private readonly budget: Budget,
  ) {
    ({ starts: this.starts, clauses: this.pairs } = findOccurrences(cnf));
    this.isTaken = new Uint8Array(clauseCount(cnf.clauses));
    this.hits = new Int32Array(cnf.variableCount + 1);
    this.stepsLeft = STEPS_PER_PAIR * this.isTaken.length;
  }

  takeGroupsOf(variable: number, smallest: number): void {
    let others = this.excludedBy(variable);
    while (others.length >= smallest - 1 && this.stepsLeft > 0) {
      const group = new Set(this.takeGroupAmong([variable, ...others], smallest));
      others = others.slice(1).filter((other) => !group.has(other));
    }
  }

  /** Each candidate joins if it excludes all those before it. */
  takeGroupAmong(candidates: Iterable<number>, fewest: number): number[] {
    const { hits } = this;
    const group: number[] = [];
    const excluded: number[][] = [];
    for (const candidate of this.stepsLeft > 0 ? candidates : []) {
      this.stepsLeft--;
      if (hits[candidate] < group.length) continue;
      excluded.push(this.excludedBy(candidate));
      for (const other of excluded[group.length]) hits[other]++;
      group.push(candidate);
    }
    for (const others of excluded) for (const other of others) hits[other] = 0;
    if (group.length < fewest) return [];
    for (const member of group) hits[member] = 1;
    for (const member of group) this.forEachPair(member, (other, pair) => (this.isTaken[pair] = hits[other]));
    for (const member of group) hits[member] = 0;
    this.groups.push({ literals: group, weights: group.map(() => 1), least: 0, most: 1, output: TRUE });
    return group;
  }

  addLeftTo(builder: ClauseBuilder): void {
    this.isTaken.forEach((isTaken, pair) => isTaken || builder.add(clauseAt(this.cnf.clauses, pair)));
  }

  private excludedBy(variable: number): number[] {
    const others: number[] = [];
    this.forEachPair(variable, (other) => others.push(other));
    return others;
  }

  /** Visits the pairs of a variable that are not yet part of a group. */
  private forEachPair(variable: number, visit: (other: number, pair: number) => void): void {
    const { literals } = this.cnf.clauses;
    const start = this.starts[2 * variable + 1];
    const end = this.starts[2 * variable + 2];
    this.stepsLeft -= end - start;
    this.budget.tick((end - start) >> 5);
    for (let i = start; i < end; i++) {
      const pair = this.pairs[i];
      if (!this.isTaken[pair]) visit(-literals[2 * pair] - literals[2 * pair + 1] - variable, pair);
    }
  }
}
