/**
 * Makes a covering array smaller by tabu search, as TCA does. It takes out the row that is needed least, and then changes
 * the others until they have what was lost. Each change leads to a nearby model, so every row stays valid. The search
 * ends after a fixed amount of work, so that its result does not depend on the clock.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import type { Random } from '../../cnf/random.js';
import { baseOf, flip, type Base } from '../../solvers/base-models.js';
import type { NearbySolver } from '../../solvers/nearby.js';
import type { Combinations } from './combinations.js';
import { NO_LEVEL, type Row } from './factors.js';
import { MOST_TALLIED_ROWS, Tally } from './tally.js';

/** In combinations looked at. */
const MOST_WORK = 4e8;
/** What trying a row costs in the same unit, and what the solver's visit to a clause does. */
const WORK_PER_TRY = 150;
const WORK_PER_VISIT = 6;
/** An array whose tally takes more than this is left as it is. */
const MOST_TALLYING = 6e8;
/** The search gives up on a row after this many steps for each combination, and after `MOST_STEPS` at the latest. */
const STEPS_PER_COMBINATION = 20;
const MOST_STEPS = 30_000;
/** How many rows a step tries. */
const MOST_TRIES = 24;
/** A cell that has changed stays as it is for one step up to this many, so that the search does not go in circles. */
const MOST_TABU_STEPS = 2;
const NEVER = 2 ** 31 - 1;

interface WorkingRow {
  readonly id: number;
  readonly model: Model;
  readonly base: Base;
  readonly cells: Int32Array;
  readonly given?: readonly Literal[];
  /** By factor: the first step at which it may change. */
  readonly freeFrom: Int32Array;
  /** The row as it is now, unless it has changed since it was last handed out. */
  copy?: Row;
}

interface Move {
  readonly row: WorkingRow;
  readonly variables: readonly number[];
  readonly factors: readonly number[];
  /** The new level of each of `factors`. */
  readonly levels: readonly number[];
  readonly score: number;
}

export function canRemoveRows({ perRow }: Combinations, rowCount: number): boolean {
  return rowCount <= MOST_TALLIED_ROWS && rowCount * perRow <= MOST_TALLYING;
}

export class RowRemoval {
  private readonly rows: WorkingRow[];
  private readonly tally: Tally;
  private step = 0;
  private ownWork = 0;

  /** The rows must cover all the possible combinations. */
  constructor(
    rows: readonly Row[],
    private readonly combinations: Combinations,
    private readonly nearby: NearbySolver,
    private readonly random: Random,
  ) {
    this.tally = new Tally(combinations, rows.length);
    this.rows = rows.map((row, id) => {
      const { model, cells, given } = row;
      combinations.inRow(cells, (indices) => this.tally.add(id, indices));
      const freeFrom = new Int32Array(cells.length);
      for (const factor of combinations.levels.factorsHolding(given?.map(Math.abs) ?? []))
        freeFrom[factor] = NEVER;
      return {
        id,
        model: model.slice(),
        base: baseOf(model),
        cells: cells.slice(),
        given,
        freeFrom,
        copy: row,
      };
    });
  }

  /** Yields ever smaller arrays that cover the same. The rows that were given all stay. */
  *smallerArrays(): Generator<Row[]> {
    const { lost } = this.tally;
    const mostWork = this.work + MOST_WORK;
    const patience = Math.min(STEPS_PER_COMBINATION * this.combinations.count, MOST_STEPS);
    const fewest = this.lowerBound();
    while (this.rows.length > fewest && this.removeRow()) {
      for (const last = this.step + patience; lost.size > 0; this.step++) {
        if (this.step >= last || this.work >= mostWork) return;
        this.regainOne();
      }
      yield this.rows.map(
        (row) => (row.copy ??= { model: row.model.slice(), cells: row.cells.slice(), given: row.given }),
      );
    }
  }

  private get work(): number {
    return this.ownWork + this.combinations.work + WORK_PER_VISIT * this.nearby.visits;
  }

  /** Each possible combination of the factors with the most levels needs a row of its own. */
  private lowerBound(): number {
    const { levels, strength } = this.combinations;
    const sizeOf = (factor: number): number => levels.factors[factor].values.length;
    const largest = [...levels.factors.keys()].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, strength);
    const parts = this.rows.map(({ cells }) => largest.map((factor) => cells[factor]));
    return Math.max(new Set(parts.filter((part) => !part.includes(NO_LEVEL)).map(String)).size, 1);
  }

  private removeRow(): boolean {
    const { rows, tally } = this;
    const removable = rows.filter(({ given }) => !given);
    if (removable.length === 0) return false;
    const row = removable.reduce((a, b) => (tally.soleCounts[b.id] <= tally.soleCounts[a.id] ? b : a));
    rows.splice(rows.indexOf(row), 1);
    this.combinations.inRow(row.cells, (indices) => tally.remove(row.id, indices));
    return true;
  }

  private regainOne(): void {
    const lost = [...this.tally.lost.values()];
    const wanted = lost[this.random.below(lost.length)];
    const literals = this.combinations.levels.literalsOf(wanted);
    let best: Move | undefined;
    for (const row of this.nearestRows(wanted)) {
      const move = this.moveOf(row, literals, lost);
      if (move && (!best || move.score > best.score)) best = move;
    }
    if (best) this.make(best);
  }

  /** Some of the rows that lack the fewest of these levels, and may change in those. */
  private nearestRows(wanted: readonly number[]): WorkingRow[] {
    const { factorOf } = this.combinations.levels;
    let nearest: WorkingRow[] = [];
    let fewest = wanted.length;
    for (const row of this.rows) {
      let lacking = 0;
      for (const level of wanted)
        if (row.cells[factorOf[level]] !== level)
          lacking += row.freeFrom[factorOf[level]] > this.step ? Infinity : 1;
      if (lacking < fewest) nearest = [];
      if (lacking <= fewest) nearest.push(row);
      fewest = Math.min(fewest, lacking);
    }
    this.spend(WORK_PER_TRY + this.rows.length * wanted.length);
    return this.random.shuffle(nearest).slice(0, MOST_TRIES);
  }

  /** The change that gives a row the literals, scored by the combinations that it regains less those that it loses. */
  private moveOf(
    row: WorkingRow,
    literals: readonly Literal[],
    lost: readonly (readonly number[])[],
  ): Move | undefined {
    const { combinations, tally } = this;
    const { factorOf } = combinations.levels;
    const { model, cells, given } = row;
    this.spend(WORK_PER_TRY + lost.length + cells.length + (given?.length ?? 0));
    const variables = this.nearby.changesFor(row.base, given ? given.concat(literals) : literals);
    if (!variables) return undefined;
    const factors = combinations.levels.factorsHolding(variables);
    for (const variable of variables) model[variable] ^= 1;
    const levels = factors.map((factor) => combinations.levels.levelIn(model, factor));
    for (const variable of variables) model[variable] ^= 1;

    let score = 0;
    combinations.touching(cells, factors, (indices) => (score -= tally.soleAmong(indices)));
    const before = factors.map((factor) => cells[factor]);
    factors.forEach((factor, i) => (cells[factor] = levels[i]));
    for (const combination of lost)
      if (combination.every((level) => cells[factorOf[level]] === level)) score++;
    factors.forEach((factor, i) => (cells[factor] = before[i]));
    return { row, variables, factors, levels, score };
  }

  private make({ row, variables, factors, levels }: Move): void {
    const { combinations, tally } = this;
    combinations.touching(row.cells, factors, (indices) => tally.remove(row.id, indices));
    factors.forEach((factor, i) => {
      row.cells[factor] = levels[i];
      row.freeFrom[factor] = this.step + 2 + this.random.below(MOST_TABU_STEPS);
    });
    combinations.touching(row.cells, factors, (indices) => tally.add(row.id, indices));
    for (const variable of variables) row.model[variable] ^= 1;
    flip(row.base, variables);
    row.copy = undefined;
  }

  private spend(work: number): void {
    this.ownWork += work;
    this.combinations.budget.tick(work >> 7);
  }
}
