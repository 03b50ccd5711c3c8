/** How often each combination is in the rows of an array that changes, and which ones the changes have lost. */
import type { IntList } from '../../text/int-list.js';
import type { Combinations } from './combinations.js';

/** An entry has the number of rows in its upper half, and the XOR of their ids in the lower, which names a sole row. */
const ONE_ROW = 1 << 16;
export const MOST_TALLIED_ROWS = ONE_ROW - 1;

export class Tally {
  /** The levels of each combination that was covered and no longer is, by its index. */
  readonly lost = new Map<number, readonly number[]>();
  /** By row: how many combinations no other row has. */
  readonly soleCounts: Int32Array;
  private readonly entries: Uint32Array;

  constructor(
    private readonly combinations: Combinations,
    rowCount: number,
  ) {
    this.entries = new Uint32Array(combinations.count);
    this.soleCounts = new Int32Array(rowCount);
  }

  add(id: number, { items, length }: IntList): void {
    const { entries, soleCounts, lost } = this;
    for (let i = 0; i < length; i++) {
      const entry = entries[items[i]];
      entries[items[i]] = (entry + ONE_ROW) ^ id;
      if (entry >= 2 * ONE_ROW) continue;
      if (entry >= ONE_ROW) soleCounts[entry - ONE_ROW]--;
      else {
        soleCounts[id]++;
        if (lost.size > 0) lost.delete(items[i]);
      }
    }
  }

  remove(id: number, { items, length }: IntList): void {
    const { entries, soleCounts } = this;
    for (let i = 0; i < length; i++) {
      const entry = (entries[items[i]] = (entries[items[i]] - ONE_ROW) ^ id) >>> 0;
      if (entry >= 2 * ONE_ROW) continue;
      if (entry >= ONE_ROW) soleCounts[entry - ONE_ROW]++;
      else {
        soleCounts[id]--;
        this.lost.set(items[i], this.combinations.levelsAt(items[i]));
      }
    }
  }

  /** How many of some covered combinations are in only one row. */
  soleAmong({ items, length }: IntList): number {
    const { entries } = this;
    let count = 0;
    for (let i = 0; i < length; i++) if (entries[items[i]] < 2 * ONE_ROW) count++;
    return count;
  }
}
