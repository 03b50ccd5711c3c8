/**
 * An integer linear program. All its numbers are whole, and every sum that is made of a row's parts stays far below
 * 2⁵³, so plain numbers are exact.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import type { ColumnBounds, LpRow } from '../../solvers/linear-solver.js';

/** The most that the parts of one form may add up to, without their signs. */
export const LARGEST_SIZE = 2 ** 46;
/** In weights that are handled. */
const MOST_WORK = 40_000_000;

export class ProgramTooLarge extends Error {}

/** `constant` plus multiples of columns, each column once. */
export interface Form {
  readonly columns: readonly number[];
  readonly weights: readonly number[];
  readonly constant: number;
  /** No number in it, or on the way to it, is larger. Past `LARGEST_SIZE` the form may be rounded, and is of no use. */
  readonly size: number;
}

/** A row without a part or assumptions holds in every assignment. */
export interface Origin {
  readonly part?: number;
  readonly assumptions?: readonly Literal[];
  /** For a sum that the user has bounded: what its value is beyond the row's own. */
  readonly offset?: number;
  /** That sum is in a unit with this many decimal places. */
  readonly places?: number;
  /** The row is an `or`, and no sum that was written. */
  readonly isClause?: boolean;
}

export interface Row extends LpRow, Origin {}

/** It runs from the value of the column `start`, for `length`. */
export interface Task {
  readonly start: number;
  readonly length: number;
}

/** Two tasks that do not overlap. The column `isInOrder` is 1 if the first ends before the second starts. */
export interface Disjunction {
  readonly isInOrder: number;
  readonly tasks: readonly [Task, Task];
}

export interface LinearProgram {
  /** By column. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly rows: readonly Row[];
  readonly disjunctions: readonly Disjunction[];
  /** For each `circuit`, the column of the arc from each place to each, or -1 if there is none. */
  readonly circuits: readonly (readonly (readonly number[])[])[];
}

export function constantForm(constant: number): Form {
  return { columns: [], weights: [], constant, size: Math.abs(constant) };
}

export const ZERO = constantForm(0);
export const ONE = constantForm(1);

export function isExact({ size }: Form): boolean {
  return size <= LARGEST_SIZE;
}

export function times({ columns, weights, constant, size }: Form, factor: number): Form {
  if (factor === 0) return ZERO;
  const scaled = weights.map((weight) => weight * factor);
  return { columns, weights: scaled, constant: constant * factor, size: size * Math.abs(factor) };
}

export function plus(form: Form, shift: number): Form {
  return { ...form, constant: form.constant + shift, size: form.size + Math.abs(shift) };
}

export function complement(truth: Form): Form {
  return plus(times(truth, -1), 1);
}

export class ProgramBuilder implements LinearProgram {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly rows: Row[] = [];
  readonly disjunctions: Disjunction[] = [];
  readonly circuits: number[][][] = [];

  private work = 0;
  /** By column: where it was put in the last sum that had it. */
  private readonly places: number[] = [];

  constructor(private readonly budget: Budget) {}

  spend(work: number): void {
    this.budget.tick(1 + (work >> 4));
    if ((this.work += work) > MOST_WORK) throw new ProgramTooLarge();
  }

  /** Until rows tie it to something, it is free to take the value of whatever it stands for. */
  newColumn(least = 0, most = 1): Form {
    this.spend(4);
    this.upper.push(most);
    this.places.push(0);
    return this.column(this.lower.push(least) - 1);
  }

  column(column: number): Form {
    return { columns: [column], weights: [1], constant: 0, size: reachOf(this, column) };
  }

  sum(forms: readonly Form[]): Form {
    const { places } = this;
    const columns: number[] = [];
    const weights: number[] = [];
    let constant = 0;
    let size = 0;
    for (const form of forms) {
      this.spend(form.columns.length);
      constant += form.constant;
      size += form.size;
      form.columns.forEach((column, i) => {
        if (columns[places[column]] === column) weights[places[column]] += form.weights[i];
        else weights[(places[column] = columns.push(column) - 1)] = form.weights[i];
      });
    }
    if (!weights.includes(0)) return { columns, weights, constant, size };
    const isKept = (_: number, i: number): boolean => weights[i] !== 0;
    return { columns: columns.filter(isKept), weights: weights.filter(isKept), constant, size };
  }

  difference(a: Form, b: Form): Form {
    return this.sum([a, times(b, -1)]);
  }

  boundsOf({ columns, weights, constant }: Form): [least: number, most: number] {
    let [least, most] = [constant, constant];
    columns.forEach((column, i) => {
      least += weights[i] * (weights[i] > 0 ? this.lower : this.upper)[column];
      most += weights[i] * (weights[i] > 0 ? this.upper : this.lower)[column];
    });
    return [least, most];
  }

  /** Adds the row `lower ≤ form ≤ upper`, unless its numbers are too large. To leave a row out loses no model. */
  require(form: Form, lower: number, upper = Infinity, origin?: Origin): void {
    const { columns, weights, constant } = form;
    if (isExact(plus(form, Number.isFinite(lower) ? lower : upper)))
      this.rows.push({ columns, weights, lower: lower - constant, upper: upper - constant, ...origin });
  }

  /** `form ≥ 0` if the condition, which is 0 or 1, is 1. */
  requireIf(condition: Form, form: Form): void {
    const [least] = this.boundsOf(form);
    if (isExact(form) && least < 0) this.require(this.sum([form, times(complement(condition), -least)]), 0);
  }
}

/** The largest that a column can be without its sign, and at least 1. */
export function reachOf({ lower, upper }: ColumnBounds, column: number): number {
  return Math.max(1, -lower[column], upper[column]);
}
