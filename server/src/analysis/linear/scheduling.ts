/**
 * The search for problems with tasks that must not overlap, on which a linear relaxation says next to nothing. It
 * orders the pairs that are tightest and have failed most often, as in the best schedule so far, and restarts.
 */
import { Box, halves, type Narrowing } from './box.js';
import { findEdges, machinesOf } from './machines.js';
import type { Disjunction, Task } from './program.js';
import { middleOf, openColumn, type Searching, type Stage, type StageSearch } from './stage.js';

const FIRST_FAILURES = 100;
const GROWTH_OF_FAILURES = 1.3;
const MOST_ROUNDS = 50;

interface Choice {
  readonly mark: number;
  readonly other: Narrowing;
}

export class Scheduling implements StageSearch {
  private readonly box: Box;
  private readonly machines: readonly Task[][];
  /** By column of a start: one more than the failures that its task had a part in. */
  private readonly blame: Float64Array;
  private best?: Float64Array;

  constructor(private readonly stage: Stage) {
    this.box = new Box(stage.program, stage.costs, stage.budget);
    this.machines = machinesOf(stage.program.disjunctions);
    this.blame = new Float64Array(stage.costs.length).fill(1);
  }

  get effort(): number {
    return this.box.work;
  }

  *run(): Searching {
    const { box, stage } = this;
    for (let failures = FIRST_FAILURES; this.propagate(stage.cutoff()); failures *= GROWTH_OF_FAILURES) {
      stage.raiseBound(this.rootBound());
      const mark = box.mark;
      if (yield* this.search(failures)) return;
      box.undoTo(mark);
    }
  }

  /** The least cost that propagation does not refute, by bisection. */
  private rootBound(): number {
    const { box } = this;
    const mark = box.mark;
    let least = box.leastCost;
    for (let most = this.stage.cutoff(); least < most && most < Infinity; box.undoTo(mark)) {
      const middle = Math.floor((least + most) / 2);
      if (this.propagate(middle)) most = middle;
      else least = middle + 1;
    }
    return least;
  }

  /** Returns whether it has seen the whole tree. */
  private *search(failures: number): Searching<boolean> {
    const { box, stage } = this;
    const choices: Choice[] = [];
    for (;;) {
      yield;
      const pair = this.tightestPair();
      if (!pair) this.offerEarliest();
      const branches = pair ? this.ordersOf(pair) : this.halvesOfOpenColumn();
      if (branches) choices.push({ mark: box.mark, other: branches[1] });
      let isPossible = branches !== undefined && box.narrow(branches[0]) && this.propagate(stage.cutoff());
      if (!isPossible) for (const { start } of pair?.tasks ?? []) this.blame[start]++;
      while (!isPossible) {
        const choice = choices.pop();
        if (!choice || --failures < 0) return !choice;
        box.undoTo(choice.mark);
        isPossible = box.narrow(choice.other) && this.propagate(stage.cutoff());
      }
    }
  }

  private propagate(cutoff: number): boolean {
    const { box } = this;
    for (let rounds = 0; box.propagate(cutoff); rounds++) {
      const mark = box.mark;
      if (rounds === MOST_ROUNDS) return true;
      if (!this.machines.every((tasks) => findEdges(box, tasks, 1) && findEdges(box, tasks, -1)))
        return false;
      if (box.mark === mark) return true;
    }
    return false;
  }

  private tightestPair(): Disjunction | undefined {
    const { box, blame } = this;
    const { disjunctions } = this.stage.program;
    let tightest: Disjunction | undefined;
    let least = Infinity;
    for (const pair of disjunctions) {
      if (box.isFixed(pair.isInOrder)) continue;
      const [{ start: a }, { start: b }] = pair.tasks;
      const room = (box.upper[a] - box.lower[a] + box.upper[b] - box.lower[b] + 2) / (blame[a] + blame[b]);
      if (room < least) [tightest, least] = [pair, room];
    }
    box.work += 2 * disjunctions.length;
    return tightest;
  }

  private ordersOf({ isInOrder, tasks: [a, b] }: Disjunction): Narrowing[] {
    const { best, box } = this;
    const slack = (first: Task, second: Task): number =>
      box.upper[second.start] - box.lower[first.start] - first.length;
    const orders = halves(isInOrder, 0);
    return (best ? best[a.start] < best[b.start] : slack(a, b) > slack(b, a)) ? orders.reverse() : orders;
  }

  /** Once all tasks are in order, it is usually best to start each as early as it can. */
  private offerEarliest(): void {
    const { box, stage } = this;
    if (stage.offer(box.lower)) this.best = box.lower.slice();
  }

  private halvesOfOpenColumn(): Narrowing[] | undefined {
    const { box, stage } = this;
    const column = box.leastCost <= stage.cutoff() ? openColumn(stage, box) : undefined;
    if (column === undefined) return undefined;
    const both = halves(column, middleOf(box, column));
    return stage.costs[column] < 0 ? both.reverse() : both;
  }
}
