/** The bounds of the columns at a node of a search, which the rows tighten. Changes can be undone. */
import type { Budget } from '../../solvers/budget.js';
import type { ColumnBounds } from '../../solvers/linear-solver.js';
import { leastOfBound, type DualBound } from './dual-bound.js';
import type { LinearProgram } from './program.js';

/** Rows that push each other could go on for as long as a domain is wide. To stop early loses no solution. */
const MOST_VISITS_PER_ROW = 200;

/** Σ weight × column ≥ `least`. */
interface Inequality {
  readonly columns: readonly number[];
  readonly weights: readonly number[];
  /** With this much slack it tightens nothing. */
  readonly widestStep: number;
  least: number;
  /** The most that its sum can be within the bounds. */
  most: number;
  isQueued: boolean;
}

interface Use {
  readonly inequality: Inequality;
  readonly weight: number;
}

export class Box implements ColumnBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** In weights that were looked at. */
  work = 0;
  /** By column: the inequalities that lose slack when its lower bound rises, and when its upper bound falls. */
  private readonly onLower: Use[][];
  private readonly onUpper: Use[][];
  private readonly costRow: Inequality;
  private readonly queue: Inequality[] = [];
  private readonly mostVisits: number;
  /** For each change its column, as `~column` for an upper bound, and the bound before. */
  private readonly trail: number[] = [];

  constructor(
    program: LinearProgram,
    costs: Float64Array,
    private readonly budget: Budget,
  ) {
    this.lower = Float64Array.from(program.lower);
    this.upper = Float64Array.from(program.upper);
    this.onLower = program.lower.map(() => []);
    this.onUpper = program.lower.map(() => []);
    const opposite = (weights: readonly number[]): number[] => weights.map((weight) => -weight);
    for (const { columns, weights, lower, upper } of program.rows) {
      if (lower > -Infinity) this.add(columns, weights, lower);
      if (upper < Infinity) this.add(columns, opposite(weights), -upper);
    }
    const costly = [...costs.keys()].filter((column) => costs[column] !== 0);
    this.costRow = this.add(
      costly,
      costly.map((column) => -costs[column]),
      -Infinity,
    );
    this.mostVisits = MOST_VISITS_PER_ROW * this.queue.length;
  }

  /** The point to come back to with `undoTo`. */
  get mark(): number {
    return this.trail.length;
  }

  /** The least that the cost can be, by the bounds alone. */
  get leastCost(): number {
    return -this.costRow.most;
  }

  isFixed(column: number): boolean {
    return this.lower[column] === this.upper[column];
  }

  /** Moves a point into the box, even one that has no number somewhere. */
  nearest(point: Float64Array): Float64Array {
    const { lower, upper } = this;
    for (let column = 0; column < lower.length; column++)
      point[column] = point[column] > lower[column] ? Math.min(point[column], upper[column]) : lower[column];
    return point;
  }

  /** Returns false, and changes nothing, if no value would be left. */
  raise(column: number, least: number): boolean {
    if (least <= this.lower[column] || least > this.upper[column]) return least <= this.upper[column];
    this.trail.push(column, this.lower[column]);
    this.move(this.lower, this.onLower[column], column, least, true);
    return true;
  }

  cap(column: number, most: number): boolean {
    if (most >= this.upper[column] || most < this.lower[column]) return most >= this.lower[column];
    this.trail.push(~column, this.upper[column]);
    this.move(this.upper, this.onUpper[column], column, most, true);
    return true;
  }

  narrow({ column, least, most }: Narrowing): boolean {
    return this.raise(column, least) && this.cap(column, most);
  }

  undoTo(mark: number): void {
    const { trail } = this;
    this.clearQueue();
    while (trail.length > mark) {
      const bound = trail.pop() as number;
      const column = trail.pop() as number;
      if (column >= 0) this.move(this.lower, this.onLower[column], column, bound, false);
      else this.move(this.upper, this.onUpper[~column], ~column, bound, false);
    }
  }

  /** Returns false if no solution within the bounds costs at most `cutoff`. */
  propagate(cutoff: number): boolean {
    const { queue, lower, upper } = this;
    this.costRow.least = -cutoff;
    this.enqueue(this.costRow);
    const before = this.work;
    let isPossible = true;
    for (let next = 0; isPossible && next < Math.min(queue.length, this.mostVisits); next++) {
      const inequality = queue[next];
      const { columns, weights } = inequality;
      const slack = inequality.most - inequality.least;
      inequality.isQueued = false;
      isPossible = slack >= 0;
      this.work += columns.length;
      for (let i = 0; isPossible && i < columns.length; i++) {
        const column = columns[i];
        const weight = Math.abs(weights[i]);
        if (weight * (upper[column] - lower[column]) <= slack) continue;
        const room = Math.floor(slack / weight);
        if (weights[i] > 0) this.raise(column, upper[column] - room);
        else this.cap(column, lower[column] + room);
      }
    }
    this.clearQueue();
    this.budget.tick(1 + ((this.work - before) >> 6));
    return isPossible;
  }

  /** Tightens each column whose reduced cost would take the cost past `cutoff`. Returns false if it is past already. */
  tightenBy(bound: DualBound, cutoff: number): boolean {
    const { lower, upper } = this;
    const slack = cutoff * bound.scale - leastOfBound(bound, this);
    if (slack < 0) return false;
    if (slack > LARGEST_SLACK) return true;
    bound.reducedCosts.forEach((cost, column) => {
      if (Math.abs(cost) * (upper[column] - lower[column]) <= slack) return;
      const room = Math.floor(slack / Math.abs(cost));
      if (cost > 0) this.cap(column, lower[column] + room);
      else this.raise(column, upper[column] - room);
    });
    return true;
  }

  private add(columns: readonly number[], weights: readonly number[], least: number): Inequality {
    const { lower, upper } = this;
    const widestStep = columns.reduce(
      (step, column, i) => Math.max(step, Math.abs(weights[i]) * (upper[column] - lower[column])),
      0,
    );
    const most = columns.reduce(
      (sum, column, i) => sum + weights[i] * (weights[i] > 0 ? upper : lower)[column],
      0,
    );
    const inequality = { columns, weights, widestStep, least, most, isQueued: true };
    columns.forEach((column, i) =>
      (weights[i] > 0 ? this.onUpper : this.onLower)[column].push({ inequality, weight: weights[i] }),
    );
    this.queue.push(inequality);
    return inequality;
  }

  private move(
    bounds: Float64Array,
    uses: readonly Use[],
    column: number,
    bound: number,
    isTighter: boolean,
  ): void {
    const step = bound - bounds[column];
    bounds[column] = bound;
    this.work += uses.length;
    for (const { inequality, weight } of uses) {
      inequality.most += weight * step;
      if (isTighter) this.enqueue(inequality);
    }
  }

  private enqueue(inequality: Inequality): void {
    if (inequality.isQueued || inequality.most - inequality.least >= inequality.widestStep) return;
    inequality.isQueued = true;
    this.queue.push(inequality);
  }

  private clearQueue(): void {
    for (const inequality of this.queue) inequality.isQueued = false;
    this.queue.length = 0;
  }
}

/** A larger one may have been rounded. */
const LARGEST_SLACK = 2 ** 52;

/** That a column is within these bounds. */
export interface Narrowing {
  readonly column: number;
  readonly least: number;
  readonly most: number;
}

/** The two halves of a column: up to `value`, and above it. */
export function halves(column: number, value: number): [down: Narrowing, up: Narrowing] {
  return [
    { column, least: -Infinity, most: value },
    { column, least: value + 1, most: Infinity },
  ];
}
