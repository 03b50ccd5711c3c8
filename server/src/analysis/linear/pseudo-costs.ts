/** What branching on each column has done to the bound so far, for each unit that the column had to move. */

const LEAST_GAIN = 1e-6;

export class PseudoCosts {
  /** Two entries for each column: down, and up. The last two are for all columns together. */
  private readonly totals: Float64Array;
  private readonly counts: Float64Array;

  constructor(private readonly columnCount: number) {
    this.totals = new Float64Array(2 * columnCount + 2);
    this.counts = new Float64Array(2 * columnCount + 2);
  }

  /** `move` is negative for a step down. */
  note(column: number, move: number, gain: number): void {
    for (const each of [column, this.columnCount]) {
      this.totals[2 * each + Number(move > 0)] += Math.max(0, gain) / Math.abs(move);
      this.counts[2 * each + Number(move > 0)]++;
    }
  }

  isKnown(column: number): boolean {
    return this.counts[2 * column] > 0 && this.counts[2 * column + 1] > 0;
  }

  expectedGain(column: number, move: number): number {
    const side = Number(move > 0);
    const entry = 2 * (this.counts[2 * column + side] > 0 ? column : this.columnCount) + side;
    return Math.abs(move) * (this.counts[entry] > 0 ? this.totals[entry] / this.counts[entry] : 1);
  }

  /** Higher for a column whose branches both raise the bound. */
  score(column: number, value: number): number {
    const gain = (target: number): number => Math.max(this.expectedGain(column, target - value), LEAST_GAIN);
    return gain(Math.floor(value)) * gain(Math.ceil(value));
  }
}
