/** Which variables to decide next in a component. */
import { ListMap } from '../../cnf/literal-sets.js';
import { IntList } from '../../text/int-list.js';
import type { Assignment } from './assignment.js';
import type { Component, Splitter } from './components.js';
import type { Decomposition } from './decomposition.js';
import { totalOf } from './rules.js';

/** A level of the decomposition outweighs this many open clauses. */
const LEVEL_WEIGHT = 100;
/**
 * Above this decomposition width, a fixed order meets too many partial sums, so branch on the smallest exactly-one sum
 * instead.
 */
const WIDEST_WALK = 24;

export class Brancher {
  /**
   * By variable: its class of interchangeable variables, which have the same weights in the same sums. 0 if it is alone
   * in its class.
   */
  private readonly kinds: Int32Array;
  /** By sum: whether it can stay open after several of its literals are true, and after several are false. */
  private readonly lingers: Uint8Array;
  private readonly firstSumVertex: number;

  constructor(
    private readonly assignment: Assignment,
    private readonly splitter: Splitter,
    private readonly decomposition: Decomposition,
    private readonly isCounted: Uint8Array,
  ) {
    this.kinds = kindsOf(assignment, isCounted);
    this.lingers = Uint8Array.from(assignment.sums, (sum) => {
      const total = totalOf(sum);
      const isNearAnEnd = (bound: number): boolean => bound <= 1 || bound >= total - 1;
      return Number(!isNearAnEnd(sum.least) || !isNearAnEnd(sum.most));
    });
    this.firstSumVertex = isCounted.length;
  }

  /**
   * One variable, or several that only sums constrain, and all in the same way, so that it matters only how many of
   * them are true. A component's counted variables must all be decided before any other is.
   */
  choose(component: Component): number[] {
    const choice = this.bySums(component) || this.byDegree(component);
    const { kinds } = this;
    const { degrees, stack } = this.splitter;
    if (kinds[choice] === 0 || degrees[choice] > 0) return [choice];
    const alike: number[] = [];
    for (let i = component.start; i < component.firstClause; i++) {
      const variable = stack.items[i];
      if (kinds[variable] === kinds[choice] && degrees[variable] === 0) alike.push(variable);
    }
    return alike;
  }

  /**
   * A variable to branch on for a sum at the centre of the component's decomposition, or 0 if no sum there suggests
   * one.
   */
  private bySums(component: Component): number {
    if (component.firstSum === component.end) return 0;
    const { stack, sumSizes, isExclusive } = this.splitter;
    const { levels, width } = this.decomposition;
    const { sums, propagator } = this.assignment;
    let centre = Infinity;
    let hasCounted = 0;
    for (let i = component.start; i < component.firstClause; i++) {
      centre = Math.min(centre, levels[stack.items[i]]);
      hasCounted |= this.isCounted[stack.items[i]];
    }
    let tightest = -1;
    let hasLingering = false;
    for (let i = component.firstSum; i < component.end; i++) {
      const sum = stack.items[i];
      if (levels[this.firstSumVertex + sum] > centre) continue;
      hasLingering ||= this.lingers[sum] === 1;
      if (!isExclusive[sum] || sums[sum].least === 0) continue;
      if (tightest < 0 || (sumSizes[sum] - sumSizes[tightest] || sum - tightest) < 0) tightest = sum;
    }
    if (hasLingering && (tightest < 0 || width <= WIDEST_WALK)) return this.byWalk(component, hasCounted);
    for (const literal of tightest < 0 ? [] : sums[tightest].literals) {
      const variable = Math.abs(literal);
      if (!propagator.isAssigned(variable) && this.isCounted[variable] === hasCounted) return variable;
    }
    return 0;
  }

  /**
   * Picks the first variable in a fixed order. A sum that stays open keeps the component in one piece, and with a fixed
   * order the remainders differ mostly in their totals, so the cache finds them again.
   */
  private byWalk({ start, firstClause }: Component, hasCounted: number): number {
    const { items } = this.splitter.stack;
    const { turns } = this.decomposition;
    let choice = 0;
    for (let i = start; i < firstClause; i++) {
      const variable = items[i];
      if (this.isCounted[variable] === hasCounted && (choice === 0 || turns[variable] < turns[choice]))
        choice = variable;
    }
    return choice;
  }

  private byDegree({ start, firstClause }: Component): number {
    const { isCounted, assignment } = this;
    const { stack, degrees, sumSizes } = this.splitter;
    const { starts, sums } = assignment.terms;
    let choice = 0;
    let best = -Infinity;
    for (let i = start; i < firstClause; i++) {
      const variable = stack.items[i];
      let score = degrees[variable] - LEVEL_WEIGHT * this.decomposition.levels[variable];
      for (let term = starts[variable]; term < starts[variable + 1]; term++)
        if (assignment.isOpen(sums[term])) score += Math.log2(sumSizes[sums[term]]);
      if (
        isCounted[variable] > isCounted[choice] ||
        (isCounted[variable] === isCounted[choice] && score > best)
      ) {
        choice = variable;
        best = score;
      }
    }
    return choice;
  }
}

function kindsOf({ terms: { starts, sums, weights } }: Assignment, isCounted: Uint8Array): Int32Array {
  const kinds = new Int32Array(isCounted.length);
  const firstOfKind = new ListMap();
  const key = new IntList();
  for (let variable = 1; variable < kinds.length; variable++) {
    let isOutput = false;
    key.length = 0;
    for (let term = starts[variable]; term < starts[variable + 1]; term++) {
      isOutput ||= weights[term] === 0;
      key.push(sums[term]);
      key.push(weights[term] % 2 ** 30);
      key.push(Math.trunc(weights[term] / 2 ** 30));
    }
    if (isOutput || key.length === 0) continue;
    key.push(isCounted[variable]);
    const first = firstOfKind.getOrSet(key, variable);
    if (first !== variable) kinds[variable] = kinds[first] = first;
  }
  return kinds;
}
