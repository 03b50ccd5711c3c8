/**
 * Branch and bound on the linear relaxation. It takes the open node with the lowest bound, and dives from there. The
 * LP solver only suggests: a node is closed by propagation or by a `DualBound`, which are exact.
 */
import type { Lp, LpRow } from '../../solvers/linear-solver.js';
import { MinHeap } from '../../solvers/min-heap.js';
import { Box, halves, type Narrowing } from './box.js';
import { coverCuts, subtourCuts } from './cuts.js';
import { DualBounds, leastOfBound, type DualBound } from './dual-bound.js';
import { PseudoCosts } from './pseudo-costs.js';
import { round } from './rounding.js';
import { middleOf, openColumn, type Searching, type Stage, type StageSearch } from './stage.js';

const TOLERANCE = 1e-6;
const ROOT_CUT_ROUNDS = 20;
const MOST_CUTS = 2000;
/** With more open nodes than this, the search goes depth first, which needs no more memory. */
const MOST_OPEN = 300_000;
/** Rounding may take this share of the work. */
const ROUNDING_SHARE = 0.1;
/** How many columns without pseudo-costs are tried at one node, and the share of the work that this may take. */
const STRONG = { columns: 8, share: 0.3 };
/** In the unit of `effort`. */
const WORK = { perCall: 10_000, perEntry: 4, perIterationAndLine: 3 };

interface TreeNode {
  readonly parent?: TreeNode;
  readonly narrowing?: Narrowing;
  readonly bound: number;
  /** For the pseudo-costs: the relaxation's cost at the parent, and how far the column has to move from there. */
  readonly from?: { readonly cost: number; readonly move: number };
}

/** The solution of a node's relaxation. */
interface Relaxed {
  readonly point: Float64Array;
  readonly dual: DualBound;
  /** It is exact, though not whole. */
  readonly cost: number;
}

export class BranchAndBound implements StageSearch {
  private readonly box: Box;
  private readonly duals: DualBounds;
  private readonly pseudoCosts: PseudoCosts;
  /** By bound, and within a bound the newest first. */
  private readonly open = new Map<number, TreeNode[]>();
  private readonly bounds = new MinHeap();
  private openCount = 0;
  private readonly urgent: TreeNode[] = [];
  private rootDual?: DualBound;
  private rowCount = 0;
  private entryCount = 0;
  private readonly work = { lp: 0, rounding: 0, strong: 0 };

  constructor(
    private readonly stage: Stage,
    private readonly lp: Lp,
  ) {
    const { program, costs, budget } = stage;
    this.box = new Box(program, costs, budget);
    this.duals = new DualBounds(program, costs);
    this.pseudoCosts = new PseudoCosts(costs.length);
    // The box has all that a row of one column says.
    this.addRows(program.rows.filter(({ columns }) => columns.length > 1));
  }

  *run(): Searching {
    const { box, stage } = this;
    if (!box.propagate(stage.cutoff())) return;
    let rootMark = box.mark;
    let rootCutoff = Infinity;
    for (let node: TreeNode | undefined = { bound: box.leastCost }; node; node = this.nextNode()) {
      if (node.bound > stage.cutoff()) continue;
      box.undoTo(rootMark);
      if (this.rootDual && rootCutoff > stage.cutoff()) {
        rootCutoff = stage.cutoff();
        if (!box.tightenBy(this.rootDual, rootCutoff) || !box.propagate(rootCutoff)) return;
        rootMark = box.mark;
      }
      let isPossible = true;
      for (let above: TreeNode | undefined = node; isPossible && above?.narrowing; above = above.parent)
        isPossible = box.narrow(above.narrowing);
      if (isPossible) yield* this.dive(node);
    }
  }

  private *dive(top: TreeNode): Searching {
    const { box, stage } = this;
    for (let node = top; box.propagate(stage.cutoff());) {
      const relaxed = yield* this.relaxWithCuts(!node.parent);
      if (relaxed === 'closed') return;
      const bound = Math.max(node.bound, relaxed ? Math.ceil(relaxed.cost) : box.leastCost);
      if (!node.parent) stage.raiseBound(bound);
      if (relaxed) {
        if (!node.parent) this.rootDual = relaxed.dual;
        if (node.from && node.narrowing)
          this.pseudoCosts.note(node.narrowing.column, node.from.move, relaxed.cost - node.from.cost);
        this.lookForModel(relaxed);
        if (!box.tightenBy(relaxed.dual, stage.cutoff()) || !box.propagate(stage.cutoff())) return;
      }
      const children = yield* this.branch(node, bound, relaxed);
      if (!children) return void stage.offer(box.lower);
      [node] = children;
      this.postpone(children[1]);
      if (!box.narrow(node.narrowing as Narrowing)) return;
    }
  }

  get effort(): number {
    return this.work.lp + this.box.work;
  }

  /** Nothing if the solver was of no help. */
  private *relax(): Searching<Relaxed | 'closed' | undefined> {
    const { box, stage, duals, work } = this;
    for (;;) {
      stage.budget.check();
      const outcome = this.lp.solve(box);
      const lines = this.rowCount + stage.costs.length;
      work.lp +=
        WORK.perCall +
        WORK.perEntry * this.entryCount +
        WORK.perIterationAndLine * outcome.iterations * lines;
      yield;
      if (outcome.status === 'paused') continue;
      if (outcome.status === 'failed') return undefined;
      if (outcome.status === 'infeasible')
        return duals.refute(outcome.multipliers, box) ? 'closed' : undefined;
      const dual = duals.onCost(outcome.multipliers);
      if (!dual) return undefined;
      const cost = leastOfBound(dual, box) / dual.scale;
      return cost > stage.cutoff() ? 'closed' : { point: box.nearest(outcome.point), dual, cost };
    }
  }

  private *relaxWithCuts(isRoot: boolean): Searching<Relaxed | 'closed' | undefined> {
    const { program } = this.stage;
    for (let rounds = 0; ; rounds++) {
      const relaxed = yield* this.relax();
      if (typeof relaxed !== 'object' || this.rowCount > program.rows.length + MOST_CUTS) return relaxed;
      const { point } = relaxed;
      const cuts = program.circuits.flatMap((arcs) => subtourCuts(arcs, point));
      for (const { length } of program.circuits) this.work.lp += length ** 3;
      if (isRoot && rounds < ROOT_CUT_ROUNDS)
        cuts.push(...program.rows.flatMap((row) => coverCuts(row, this.box, point)));
      if (cuts.length === 0) return relaxed;
      this.addRows(cuts);
    }
  }

  private addRows(rows: readonly LpRow[]): void {
    this.lp.addRows(rows);
    this.duals.addRows(rows);
    this.rowCount += rows.length;
    for (const { columns } of rows) this.entryCount += columns.length;
  }

  private lookForModel({ point, dual }: Relaxed): void {
    const { box, stage, work } = this;
    if (point.subarray(0, stage.userColumns).every(isWhole)) stage.offer(point.map(Math.round));
    else if (work.rounding <= ROUNDING_SHARE * this.effort) {
      const before = box.work;
      round(stage, box, point, dual.reducedCosts);
      work.rounding += box.work - before;
    }
  }

  /** Two children, the more promising first. Nothing if the user's columns are all fixed. */
  private *branch(parent: TreeNode, bound: number, relaxed?: Relaxed): Searching<TreeNode[] | undefined> {
    const { box, stage } = this;
    const open = openColumn(stage, box);
    if (open === undefined) return undefined;
    const column = relaxed && (yield* this.bestFractional(relaxed));
    if (relaxed && column !== undefined) {
      const value = relaxed.point[column];
      const children = halves(column, Math.floor(value)).map((narrowing, side) => ({
        parent,
        narrowing,
        bound,
        from: { cost: relaxed.cost, move: Math.floor(value) + side - value },
      }));
      return value - Math.floor(value) < 0.5 ? children : children.reverse();
    }
    return halves(open, middleOf(box, open)).map((narrowing) => ({ parent, narrowing, bound }));
  }

  private *bestFractional(relaxed: Relaxed): Searching<number | undefined> {
    const { box, stage, pseudoCosts, work } = this;
    const { point } = relaxed;
    const candidates: number[] = [];
    point.forEach((value, column) => {
      // A term's column follows from the user's, and to halve its range again and again would gain little.
      const isWorthIt = column < stage.userColumns || box.upper[column] - box.lower[column] === 1;
      if (isWorthIt && !isWhole(value) && value > box.lower[column] && value < box.upper[column])
        candidates.push(column);
    });
    const byScore = (a: number, b: number): number =>
      pseudoCosts.score(b, point[b]) - pseudoCosts.score(a, point[a]);
    const untried = candidates.length > 1 ? candidates.filter((column) => !pseudoCosts.isKnown(column)) : [];
    for (const column of untried.sort(byScore).slice(0, STRONG.columns)) {
      if (work.strong > STRONG.share * this.effort) break;
      const before = this.effort;
      yield* this.tryBranches(column, relaxed);
      work.strong += this.effort - before;
    }
    return candidates.length > 0 ? candidates.reduce((a, b) => (byScore(a, b) > 0 ? b : a)) : undefined;
  }

  /** Strong branching, to give a column its first pseudo-costs. */
  private *tryBranches(column: number, { point, cost }: Relaxed): Searching {
    const { box, stage } = this;
    const mark = box.mark;
    const floor = Math.floor(point[column]);
    for (const [side, narrowing] of halves(column, floor).entries()) {
      const child = box.narrow(narrowing) && box.propagate(stage.cutoff()) ? yield* this.relax() : 'closed';
      const reached = child === 'closed' ? stage.cutoff() + 1 : child?.cost;
      if (reached !== undefined && reached < Infinity)
        this.pseudoCosts.note(column, floor + side - point[column], reached - cost);
      box.undoTo(mark);
    }
  }

  private postpone(node: TreeNode): void {
    if (this.openCount >= MOST_OPEN) return void this.urgent.push(node);
    this.openCount++;
    if (this.open.get(node.bound)?.push(node)) return;
    this.open.set(node.bound, [node]);
    this.bounds.push(node.bound);
  }

  private nextNode(): TreeNode | undefined {
    if (this.urgent.length > 0) return this.urgent.pop();
    const bound = this.bounds.pop();
    if (bound === undefined) return undefined;
    this.stage.raiseBound(bound);
    const nodes = this.open.get(bound) as TreeNode[];
    if (nodes.length > 1) this.bounds.push(bound);
    else this.open.delete(bound);
    this.openCount--;
    return nodes.pop();
  }
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < TOLERANCE;
}
