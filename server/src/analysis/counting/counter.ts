/**
 * The search of exact counting. Deciding a variable splits a count into a sum; after unit propagation the rest often
 * falls into components, whose counts multiply; and a component that comes up again is found in a cache.
 */
import type { Literal } from '../../cnf/clauses.js';
import { ListMap } from '../../cnf/literal-sets.js';
import { Interrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { upTo } from '../session.js';
import { Assignment } from './assignment.js';
import { Brancher } from './branching.js';
import { Splitter, type Component } from './components.js';
import type { Branch, DdnnfNode } from './ddnnf.js';
import { DeadEnds, type OpenBranch } from './dead-ends.js';
import { decompose } from './decomposition.js';
import type { Reduction } from './reduction.js';

/**
 * The cache is cleared when it reaches this size. The search stack is limited to the same, and the stored d-DNNF to
 * twice as much.
 */
const MOST_BYTES = 200_000_000;
const BYTES_PER_NODE = 100;
const BYTES_PER_BRANCH = 200;
const NO_BRANCHES: Branch[] = [];

/** A component that is being counted, and the branch of it that is open. */
interface Frame extends OpenBranch {
  readonly component: Component;
  /** What is decided: one variable, or several that are alike. The root decides nothing. */
  readonly variables: readonly number[];
  readonly trailLength: number;
  readonly stackLength: number;
  /** Where its node goes in the cache. */
  readonly cache: Cache;
  readonly entry: number;
  /** The sum of the counts of the finished branches. */
  total: bigint;
  readonly branches: Branch[];
  /** How many of the variables are true. */
  chosen: number;
  /** The binomial coefficient: the number of ways in which `waysOf` of the variables can be true. */
  ways: bigint;
  waysOf: number;
  decisions: Literal[];
  begunAt: number;
  /** What the components of the branch multiply to so far, and those still to count. */
  product: bigint;
  pending: Component[];
  kept: Branch | undefined;
}

class Cache {
  readonly entries = new ListMap();
  readonly nodes: (DdnnfNode | undefined)[] = [];
  nodeBytes = 0;
}

export class Counter implements Disposable {
  /** With `keepsWork`: the d-DNNF nodes that have a model, children first. */
  readonly nodes: DdnnfNode[] = [];
  private readonly assignment: Assignment;
  private readonly splitter: Splitter;
  private readonly brancher: Brancher;
  private readonly deadEnds: DeadEnds;
  private readonly frames: Frame[] = [];
  private cache = new Cache();
  private keptBytes = 0;
  /** The sizes of all components that have been split. Unlike the clock, it is the same in every run. */
  private work = 0;

  /** The rules must have a model. */
  constructor(
    { rules, images }: Reduction,
    private readonly isCounted: Uint8Array,
    private readonly keepsWork: boolean,
    engine: CadicalEngine,
    private readonly budget: Budget,
  ) {
    this.assignment = new Assignment(rules);
    this.splitter = new Splitter(this.assignment);
    this.brancher = new Brancher(this.assignment, this.splitter, decompose(rules, budget), isCounted);
    this.deadEnds = new DeadEnds(rules, engine, budget);
    const left = upTo(rules.variableCount, 1).filter((variable) => images[variable] === variable);
    const root = this.enter(this.splitter.whole(left), [], -1);
    root.chosen = 0;
    this.split(root, 0);
  }

  /** Counts on for about this much work. Returns the count once it has it. */
  advance(work: number): bigint | undefined {
    const { frames } = this;
    for (const end = this.work + work; this.work < end;) {
      if (this.deadEnds.isDue(this.work)) this.cutDeadBranch();
      const frame = frames[frames.length - 1];
      const next = frame.product === 0n ? undefined : frame.pending.pop();
      if (next) this.lookUpOrEnter(next, frame);
      else if (!this.nextBranch(frame)) {
        const node = this.finish(frame);
        if (frames.length === 0) return node.count;
        multiply(frames[frames.length - 1], node);
      }
    }
    return undefined;
  }

  /** Roughly how many models it has counted. */
  get progress(): bigint {
    return this.frames.reduceRight((inner, { total, product }) => total + product * inner, 0n);
  }

  private lookUpOrEnter(component: Component, parent: Frame): void {
    if (this.cache.entries.bytes + this.cache.nodeBytes > MOST_BYTES) this.cache = new Cache();
    const { entries, nodes } = this.cache;
    const entry = entries.getOrSet(this.splitter.keyOf(component), nodes.length);
    if (entry === nodes.length) nodes.push(undefined);
    const node = nodes[entry];
    if (node) multiply(parent, node);
    else this.enter(component, this.brancher.choose(component), entry);
  }

  private enter(component: Component, variables: readonly number[], entry: number): Frame {
    const stackLength = this.splitter.stack.length;
    if (4 * stackLength > MOST_BYTES || this.keptBytes > 2 * MOST_BYTES) throw new Interrupted('memory');
    const frame: Frame = {
      component,
      variables,
      trailLength: this.assignment.propagator.trail.length,
      stackLength,
      cache: this.cache,
      entry,
      total: 0n,
      branches: this.keepsWork ? [] : NO_BRANCHES,
      chosen: -1,
      ways: 1n,
      waysOf: 0,
      decisions: [],
      begunAt: 0,
      product: 0n,
      pending: [],
      kept: undefined,
    };
    this.frames.push(frame);
    return frame;
  }

  /** Ends the open branch, and begins the next. Returns false if there is none. */
  private nextBranch(frame: Frame): boolean {
    const { assignment } = this;
    const { variables, product, kept } = frame;
    const size = variables.length;
    assignment.undoTo(frame.trailLength);
    this.splitter.stack.length = frame.stackLength;
    if (product !== 0n) {
      frame.total += product;
      if (kept) this.keep(frame, kept);
      // For a variable outside the projection, only the existence of a model matters, so skip the other branches.
      if (!this.isCounted[variables[0]]) return false;
    }
    do frame.chosen++;
    while (frame.chosen <= size && size > 1 && !assignment.admits(variables[0], size, frame.chosen));
    if (frame.chosen > size) return false;

    frame.begunAt = this.work;
    // If the decided variables are the whole component, `admits` has checked their sums, and nothing needs to
    // propagate.
    const isAll = size > 1 && size === frame.component.firstClause - frame.component.start;
    frame.decisions = isAll ? [] : variables.map((variable, i) => (i < frame.chosen ? variable : -variable));
    this.charge(frame.decisions.length + 1);
    if (isAll) this.begin(frame, frame.trailLength, [], []);
    else if (frame.decisions.every((literal) => assignment.assume(literal)))
      this.split(frame, frame.trailLength);
    else {
      frame.product = 0n;
      this.deadEnds.conflicts++;
    }
    return true;
  }

  private split(frame: Frame, trailStart: number): void {
    const { splitter } = this;
    this.charge(frame.component.end - frame.component.start);
    const components = splitter.split(frame.component);
    const free: number[] = [];
    for (let i = 0; i < splitter.free.length; i++)
      if (this.isCounted[splitter.free.items[i]]) free.push(splitter.free.items[i]);
    this.begin(frame, trailStart, components, free);
  }

  private begin(frame: Frame, trailStart: number, components: Component[], free: number[]): void {
    const { variables, chosen } = frame;
    const hasWays = variables.length > 1 && this.isCounted[variables[0]] === 1;
    for (; hasWays && frame.waysOf < chosen; frame.waysOf++) {
      this.charge(variables.length >> 5);
      frame.ways = (frame.ways * BigInt(variables.length - frame.waysOf)) / BigInt(frame.waysOf + 1);
    }
    frame.product = free.length > 0 ? frame.ways << BigInt(free.length) : frame.ways;
    frame.pending = components;
    if (!this.keepsWork) return;
    const { items, length } = this.assignment.propagator.trail;
    const alike = variables.length > 1 ? new Set(frame.decisions) : undefined;
    const trues: number[] = [];
    for (let i = trailStart; i < length; i++) if (items[i] > 0 && !alike?.has(items[i])) trues.push(items[i]);
    frame.kept = { count: 0n, chance: undefined, chosen, trues, free, children: [] };
  }

  private keep(frame: Frame, branch: Branch): void {
    branch.count = frame.product;
    frame.branches.push(branch);
    const listed = branch.trues.length + branch.free.length + branch.children.length;
    this.keptBytes += BYTES_PER_BRANCH + 8 * listed + bytesOf(branch.count);
  }

  private finish({ total: count, variables, branches, cache, entry }: Frame): DdnnfNode {
    const { keepsWork } = this;
    const node = { count, alike: keepsWork && variables.length > 1 ? variables : undefined, branches };
    const bytes = BYTES_PER_NODE + bytesOf(count);
    this.frames.pop();
    if (entry >= 0) cache.nodes[entry] = node;
    cache.nodeBytes += bytes;
    if (keepsWork && count !== 0n) {
      this.nodes.push(node);
      this.keptBytes += bytes + 8 * variables.length;
    }
    return node;
  }

  private charge(work: number): void {
    this.work += work;
    this.budget.tick(1 + (work >> 4));
  }

  private cutDeadBranch(): void {
    const dead = this.deadEnds.firstAmong(this.frames, this.work);
    if (dead === undefined) return;
    this.frames.length = dead + 1;
    this.frames[dead].product = 0n;
  }

  [Symbol.dispose](): void {
    this.deadEnds[Symbol.dispose]();
  }
}

function multiply(frame: Frame, node: DdnnfNode): void {
  frame.product *= node.count;
  frame.kept?.children.push(node);
}

const LARGE = 1n << 512n;

/** The memory of a large count. A small one is included in `BYTES_PER_NODE` and `BYTES_PER_BRANCH`. */
function bytesOf(count: bigint): number {
  return count < LARGE ? 0 : count.toString(16).length >> 1;
}
