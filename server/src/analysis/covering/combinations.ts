/**
 * Numbers the combinations, each of which has one level of each of `strength` factors, from 0 up and without gaps. As in
 * the combinatorial number system, the index is a sum with one weight for each level, by its place in ascending order.
 */
import type { Budget } from '../../solvers/budget.js';
import { IntList, lastAtMost } from '../../text/int-list.js';
import { NO_LEVEL, type Levels } from './factors.js';

/** How many combinations there are, possible or not, of factors with these numbers of levels. */
export function combinationCount(sizes: readonly number[], strength: number): number {
  const counts = [1, ...new Array<number>(strength).fill(0)];
  for (const size of sizes) addFactor(counts, size);
  return counts[strength];
}

/** `counts` has, by strength, the combinations of the factors so far. */
function addFactor(counts: number[], size: number): void {
  for (let strength = counts.length - 1; strength > 0; strength--)
    counts[strength] += size * counts[strength - 1];
}

export class Combinations {
  readonly count: number;
  /** How many of them one row has, at most. */
  readonly perRow: number;
  /** How many indices have been listed, as a measure of work that is the same in every run. */
  work = 0;
  /** By place and level. */
  private readonly weights: Int32Array[];
  private readonly found = new IntList();
  private readonly others: Int32Array;

  constructor(
    readonly levels: Levels,
    readonly strength: number,
    readonly budget: Budget,
  ) {
    const { factors, starts } = levels;
    const counts = [1, ...new Array<number>(strength).fill(0)];
    this.weights = Array.from({ length: strength }, () => new Int32Array(levels.count));
    factors.forEach(({ values }, factor) => {
      this.weights.forEach((weights, place) => {
        // A factor that is too late for a place has no combination there, and its weight only has to keep the order.
        for (let i = 0; i < values.length; i++)
          weights[starts[factor] + i] = Math.min(counts[place + 1] + i * counts[place], 2 ** 31 - 1);
      });
      addFactor(counts, values.length);
    });
    this.count = counts[strength];
    this.perRow = combinationCount(
      factors.map(() => 1),
      strength,
    );
    this.others = new Int32Array(factors.length);
  }

  /** Ascending. */
  levelsAt(index: number): number[] {
    const levels = new Array<number>(this.strength);
    for (let place = this.strength - 1, rest = index; place >= 0; place--) {
      levels[place] = lastAtMost(this.weights[place], rest);
      rest -= this.weights[place][levels[place]];
    }
    return levels;
  }

  /**
   * The indices of the combinations of a level with the first `count` of `others`, which are ascending and of other
   * factors. The next call overwrites them.
   */
  with(level: number, others: Int32Array, count: number): IntList {
    const { found } = this;
    const below = lastAtMost(others.subarray(0, count), level) + 1;
    found.length = 0;
    this.listWith(level, below, others, count, this.strength - 1, 0);
    this.work += found.length;
    this.budget.tick(1 + (found.length >> 7));
    return found;
  }

  /** Gives `use` the indices of all the combinations of a row, in parts. */
  inRow(cells: Int32Array, use: (indices: IntList) => void): void {
    const { others } = this;
    let count = 0;
    for (const level of cells) {
      if (level === NO_LEVEL) continue;
      use(this.with(level, others, count));
      others[count++] = level;
    }
  }

  /** The same for those that have one of these factors. */
  touching(cells: Int32Array, factors: readonly number[], use: (indices: IntList) => void): void {
    const { others } = this;
    let count = 0;
    for (let factor = 0; factor < cells.length; factor++)
      if (cells[factor] !== NO_LEVEL) others[count++] = cells[factor];
    for (const factor of factors) {
      if (cells[factor] === NO_LEVEL) continue;
      const at = others.indexOf(cells[factor]);
      others.copyWithin(at, at + 1, count--);
      use(this.with(cells[factor], others, count));
    }
  }

  /** Fills the places from `place` down, with `level` in one. `below` of the others are less than it. */
  private listWith(
    level: number,
    below: number,
    others: Int32Array,
    end: number,
    place: number,
    sum: number,
  ): void {
    const weights = this.weights[place];
    if (place === 0) return void this.found.push(sum + weights[level]);
    this.list(others, below, place - 1, sum + weights[level]);
    if (place === 1) return this.listLast(weights, others, below, end, sum + this.weights[0][level]);
    for (let i = below; i < end; i++)
      this.listWith(level, below, others, i, place - 1, sum + weights[others[i]]);
  }

  private list(others: Int32Array, end: number, place: number, sum: number): void {
    const weights = this.weights[place];
    if (place === 0) return this.listLast(weights, others, 0, end, sum);
    for (let i = place; i < end; i++) this.list(others, i, place - 1, sum + weights[others[i]]);
  }

  private listLast(weights: Int32Array, others: Int32Array, first: number, end: number, sum: number): void {
    const { found } = this;
    const items = found.withRoomFor(end - first);
    let { length } = found;
    for (let i = first; i < end; i++) items[length++] = sum + weights[others[i]];
    found.length = length;
  }
}
