/**
 * A local search for small covers, for where a proof takes too long. It swaps one column for another, and a row
 * weighs more the longer it has been left uncovered.
 */
import { Random } from '../../cnf/random.js';
import type { Budget } from '../../solvers/budget.js';

const SWAPS_PER_ROW = 50;

/** Each row lists the columns that cover it, and `start` covers all. Returns the smallest cover that it meets. */
export function shrunkCover(
  rows: readonly (readonly number[])[],
  start: readonly number[],
  budget: Budget,
): number[] {
  const rowsOf: number[][] = [];
  rows.forEach((row, index) => row.forEach((column) => (rowsOf[column] ??= []).push(index)));
  const chosen = new Set<number>();
  const uncovered = new Set(rows.keys());
  const counts = new Int32Array(rows.length);
  const weights = new Int32Array(rows.length).fill(1);
  /** The weight that switching each column would newly cover, which is negative for one that is chosen. */
  const gains = Float64Array.from(rowsOf, (own) => own.length);
  const switchedAt = new Int32Array(rowsOf.length);

  const toggle = (column: number, step: number): void => {
    const sign = chosen.delete(column) ? -1 : 1;
    for (const row of rowsOf[column]) {
      const others = sign > 0 ? counts[row]++ : --counts[row];
      if (others === 0) uncovered[sign > 0 ? 'delete' : 'add'](row);
      if (others > 1) continue;
      for (const other of rows[row]) {
        if (other !== column && others === 0) gains[other] -= sign * weights[row];
        else if (chosen.has(other)) gains[other] += sign * weights[row];
      }
    }
    if (sign > 0) chosen.add(column);
    gains[column] = -gains[column];
    switchedAt[column] = step;
  };
  /** The column with the highest gain, and the oldest among equals. It avoids `last` unless there is no other. */
  const bestOf = (columns: Iterable<number>, last: number): number => {
    let best = last;
    for (const column of columns) {
      const lead = gains[column] - gains[best] || switchedAt[best] - switchedAt[column];
      if (column !== last && (best === last || lead > 0)) best = column;
    }
    return best;
  };

  const random = new Random();
  let smallest = [...start];
  for (const column of start) toggle(column, 0);
  for (let step = 1, added = -1; step <= SWAPS_PER_ROW * rows.length; step++) {
    budget.tick(10);
    for (; uncovered.size === 0; toggle(bestOf(chosen, -1), step)) smallest = [...chosen];
    if (chosen.size === 0) break;
    const removed = bestOf(chosen, added);
    toggle(removed, step);
    toggle((added = bestOf(rows[[...uncovered][random.below(uncovered.size)]], removed)), step);
    for (const row of uncovered) {
      weights[row]++;
      for (const column of rows[row]) gains[column]++;
    }
  }
  return smallest;
}
