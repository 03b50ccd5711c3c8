/** Splits what is left of a problem into components that share no variable, whose counts therefore multiply. */
import { clauseCount } from '../../cnf/clauses.js';
import { slotOf } from '../../cnf/occurrences.js';
import { IntList } from '../../text/int-list.js';
import type { Assignment } from './assignment.js';
import { isExclusive } from './rules.js';

/**
 * A stretch of the splitter's stack: variables from `start`, then open clauses, then open sums up to `end`. Variables
 * and clauses are ascending. A clause that has lost a literal is there as `~clause`.
 */
export interface Component {
  start: number;
  firstClause: number;
  firstSum: number;
  end: number;
}

export class Splitter {
  /** The caller pops the components of a split when it has counted them. */
  readonly stack = new IntList();
  /** The variables of the last split that nothing constrains any more. */
  readonly free = new IntList();
  /** As of the split that made their component: the open clauses of each variable, and the open terms of each sum. */
  readonly degrees: Int32Array;
  readonly sumSizes: Int32Array;
  readonly isExclusive: Uint8Array;

  /** A union-find forest over the variables. A root is the lowest of its tree. */
  private readonly parents: Int32Array;
  private readonly isConstrained: Uint8Array;
  /** For each sum that this split has met, one of its variables, or -1 if it is not open. */
  private readonly anchors: Int32Array;
  private readonly componentOf: Int32Array;
  private readonly variables = new IntList();
  /** Each open clause, and then one of its variables. */
  private readonly clauses = new IntList();
  private readonly sums = new IntList();
  private readonly key = new IntList();

  constructor(private readonly assignment: Assignment) {
    const size = assignment.propagator.cnf.variableCount + 1;
    this.degrees = new Int32Array(size);
    this.parents = new Int32Array(size);
    this.isConstrained = new Uint8Array(size);
    this.componentOf = new Int32Array(size);
    this.sumSizes = new Int32Array(assignment.sums.length);
    this.anchors = new Int32Array(assignment.sums.length);
    this.isExclusive = Uint8Array.from(assignment.sums, (sum) => Number(isExclusive(sum)));
  }

  /** The whole problem as one component, to start the search with. */
  whole(variables: readonly number[]): Component {
    const { stack } = this;
    for (const variable of variables) stack.push(variable);
    for (let clause = 0; clause < clauseCount(this.assignment.propagator.cnf.clauses); clause++)
      stack.push(clause);
    return { start: 0, firstClause: variables.length, firstSum: stack.length, end: stack.length };
  }

  split(parent: Component): Component[] {
    const { variables, parents, degrees, isConstrained } = this;
    const { values } = this.assignment.propagator;
    const { items } = this.stack;
    variables.length = this.clauses.length = this.sums.length = this.free.length = 0;
    for (let i = parent.start; i < parent.firstClause; i++) {
      const variable = items[i];
      if (values[2 * variable] !== 0) continue;
      variables.push((parents[variable] = variable));
      degrees[variable] = isConstrained[variable] = 0;
    }
    if (variables.length === 0) return [];
    for (let i = parent.firstClause; i < parent.firstSum; i++)
      this.linkClause(items[i] < 0 ? ~items[i] : items[i]);
    this.linkSums();
    const components = this.measure();
    this.fill(components);
    return components;
  }

  /**
   * The cache key: equal keys mean equal counts. Clauses that have lost no literal, and at-most-one sums, follow from
   * the variables, so they are left out. The next call overwrites the key.
   */
  keyOf({ start, firstClause, firstSum, end }: Component): IntList {
    const { key, assignment } = this;
    const { items } = this.stack;
    key.length = 0;
    for (let i = start; i < firstClause; i++) {
      const first = i;
      key.push(items[first]);
      while (i + 1 < firstClause && items[i + 1] === items[i] + 1) i++;
      // Consecutive variables are stored as the first one and the negated last one.
      if (i > first) key.push(-items[i]);
    }
    key.push(0);
    for (let i = firstClause; i < firstSum; i++) if (items[i] < 0) key.push(items[i]);
    for (let i = firstSum; i < end; i++) {
      const sum = items[i];
      if (this.isExclusive[sum]) continue;
      key.push(3 * sum + 1 + assignment.outputOf(sum));
      key.push(assignment.reached[sum] % 2 ** 30);
      key.push(Math.floor(assignment.reached[sum] / 2 ** 30));
    }
    return key;
  }

  private rootOf(variable: number): number {
    const { parents } = this;
    let at = variable;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }

  /** Returns the root of both. */
  private join(first: number, second: number): number {
    const a = this.rootOf(first);
    const b = this.rootOf(second);
    return a < b ? (this.parents[b] = a) : (this.parents[a] = b);
  }

  private linkClause(clause: number): void {
    const { values, cnf } = this.assignment.propagator;
    const { literals, offsets } = cnf.clauses;
    const start = offsets[clause];
    const end = offsets[clause + 1];
    for (let i = start; i < end; i++) if (values[slotOf(literals[i])] > 0) return;
    let isWhole = true;
    let root = 0;
    for (let i = start; i < end; i++) {
      const variable = Math.abs(literals[i]);
      if (values[2 * variable] !== 0) isWhole = false;
      else {
        root = root === 0 ? variable : this.join(root, variable);
        this.degrees[variable]++;
        this.isConstrained[variable] = 1;
      }
    }
    this.clauses.push(isWhole ? clause : ~clause);
    this.clauses.push(root);
  }

  private linkSums(): void {
    const { variables, anchors, sumSizes, assignment } = this;
    const { starts, sums } = assignment.terms;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables.items[i];
      for (let term = starts[variable], end = starts[variable + 1]; term < end; term++) {
        const sum = sums[term];
        if (anchors[sum] === 0) {
          this.sums.push(sum);
          anchors[sum] = assignment.isOpen(sum) ? variable : -1;
          sumSizes[sum] = 0;
        }
        if (anchors[sum] < 0) continue;
        anchors[sum] = this.join(anchors[sum], variable);
        sumSizes[sum]++;
        this.isConstrained[variable] = 1;
      }
    }
  }

  /** The components, with the sizes of their three parts in `firstClause`, `firstSum` and `end`. */
  private measure(): Component[] {
    const { variables, clauses, sums, parents, componentOf, anchors } = this;
    const components: Component[] = [];
    for (let i = 0; i < variables.length; i++) {
      const variable = variables.items[i];
      if (!this.isConstrained[variable]) {
        this.free.push(variable);
        continue;
      }
      // A parent is lower than its child, so it has been seen.
      componentOf[variable] =
        parents[variable] === variable
          ? components.push({ start: 0, firstClause: 0, firstSum: 0, end: 0 }) - 1
          : componentOf[parents[variable]];
      components[componentOf[variable]].firstClause++;
    }
    for (let i = 1; i < clauses.length; i += 2) components[componentOf[clauses.items[i]]].firstSum++;
    for (let i = 0; i < sums.length; i++) {
      const anchor = anchors[sums.items[i]];
      if (anchor > 0) components[componentOf[anchor]].end++;
    }
    return components;
  }

  /**
   * Writes the components to the stack. `firstClause`, `firstSum` and `end` serve as write cursors, and end at their
   * final values.
   */
  private fill(components: Component[]): void {
    const { variables, clauses, sums, componentOf, anchors, stack } = this;
    let top = stack.length;
    for (const component of components) {
      const { firstClause: variableCount, firstSum: clauseCount, end: sumCount } = component;
      component.start = component.firstClause = top;
      component.firstSum = top += variableCount;
      component.end = top += clauseCount;
      top += sumCount;
    }
    const { items } = stack.resize(top);
    for (let i = 0; i < variables.length; i++) {
      const variable = variables.items[i];
      if (this.isConstrained[variable]) items[components[componentOf[variable]].firstClause++] = variable;
    }
    for (let i = 0; i < clauses.length; i += 2)
      items[components[componentOf[clauses.items[i + 1]]].firstSum++] = clauses.items[i];
    for (let i = 0; i < sums.length; i++) {
      const sum = sums.items[i];
      if (anchors[sum] > 0) items[components[componentOf[anchors[sum]]].end++] = sum;
      anchors[sum] = 0;
    }
  }
}
