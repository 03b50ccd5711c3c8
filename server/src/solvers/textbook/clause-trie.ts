/**
 * Finds out whether a clause is subsumed without comparing it with every other. Each stored clause is a path of its
 * literals in ascending order, and a search follows only the edges whose literals the given clause has.
 */
import { LiteralSet } from '../../cnf/literal-sets.js';
import { slotOf } from '../../cnf/occurrences.js';
import { IntList } from '../../text/int-list.js';
import type { Budget } from '../budget.js';
import type { Clause } from './steps.js';

/** A node is three entries of `nodes`. Node 0 stands for none. */
enum Field {
  Slot,
  Sibling,
  FirstChild,
}
/** In place of a first child: a clause ends here, and subsumes whatever would go on. */
const END = -1;

export class ClauseTrie {
  private readonly nodes = new IntList();
  /** By slot: the node of the clauses that start with the literal. */
  private readonly tops: Int32Array;
  private readonly isGiven: Uint8Array;
  private readonly sorted = new LiteralSet();
  /** Pairs of a node and its depth. */
  private readonly pending = new IntList();

  constructor(
    variableCount: number,
    private readonly budget: Budget,
  ) {
    this.tops = new Int32Array(2 * variableCount + 2);
    this.isGiven = new Uint8Array(this.tops.length);
    this.addNode(0, 0);
  }

  get size(): number {
    return this.nodes.length / 3;
  }

  /** The clause must not be empty, nor subsumed. */
  add(clause: Clause): void {
    const { items, length } = this.sorted.of(clause);
    let node = (this.tops[slotOf(items[0])] ||= this.addNode(slotOf(items[0]), 0));
    for (let i = 1; i < length; i++) node = this.childOf(node, slotOf(items[i]));
    this.nodes.items[node + Field.FirstChild] = END;
  }

  /** Whether a stored clause has only literals of this one, and fewer. */
  subsumes(clause: Clause): boolean {
    const { isGiven, pending } = this;
    const nodes = this.nodes.items;
    pending.length = 0;
    for (const literal of clause) {
      isGiven[slotOf(literal)] = 1;
      if (this.tops[slotOf(literal)] !== 0) this.visitLater(this.tops[slotOf(literal)], 1);
    }
    let isFound = false;
    let visits = 0;
    while (pending.length > 0 && !isFound) {
      const depth = pending.pop();
      let child = nodes[pending.pop() + Field.FirstChild];
      isFound = child === END && depth < clause.length;
      for (; child > 0; child = nodes[child + Field.Sibling], visits++)
        if (isGiven[nodes[child + Field.Slot]]) this.visitLater(child, depth + 1);
    }
    for (const literal of clause) isGiven[slotOf(literal)] = 0;
    this.budget.tick(1 + (visits >> 6));
    return isFound;
  }

  private visitLater(node: number, depth: number): void {
    this.pending.push(node);
    this.pending.push(depth);
  }

  /** Adds the child if it is missing. */
  private childOf(parent: number, slot: number): number {
    const nodes = this.nodes.items;
    const first = nodes[parent + Field.FirstChild];
    for (let child = first; child > 0; child = nodes[child + Field.Sibling])
      if (nodes[child + Field.Slot] === slot) return child;
    const child = this.addNode(slot, first);
    return (this.nodes.items[parent + Field.FirstChild] = child);
  }

  private addNode(slot: number, sibling: number): number {
    const node = this.nodes.push(slot);
    this.nodes.push(sibling);
    this.nodes.push(0);
    return node;
  }
}
