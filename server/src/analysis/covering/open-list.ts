/**
 * The combinations that are still open, once they are few enough to list. Those whose levels are in many others come
 * first, since such a level needs many more rows.
 */
import type { Random } from '../../cnf/random.js';
import type { Combinations } from './combinations.js';
import type { PartialRow } from './partial-row.js';

/** The list is sorted again when it has shrunk to this share. */
const SORTING_SHARE = 0.9;

export class OpenList {
  /** Each entry is an index, followed by its levels. */
  private entries: Int32Array;
  private readonly width: number;
  private sortedLength = 0;

  constructor(
    private readonly combinations: Combinations,
    indices: number[],
    private readonly isOpen: (index: number) => boolean,
    random: Random,
  ) {
    this.width = combinations.strength + 1;
    this.entries = new Int32Array(indices.length * this.width);
    random.shuffle(indices).forEach((index, i) => {
      combinations.budget.tick();
      this.entries.set([index, ...combinations.levelsAt(index)], i * this.width);
    });
    this.sort();
  }

  /** The index of the first that is still open. There must be one. */
  first(): number {
    let at = 0;
    while (!this.isOpen(this.entries[at])) at += this.width;
    this.entries = this.entries.subarray(at);
    return this.entries[0];
  }

  /** Adds each combination that still fits. */
  packInto(partial: PartialRow): void {
    this.dropClosed();
    const { entries, width } = this;
    for (let at = 0; at < entries.length; at += width) {
      let place = 1;
      while (place < width && !partial.excludes(entries[at + place])) place++;
      if (place === width) partial.add(entries.subarray(at + 1, at + width));
    }
  }

  /** Gives `use` the index of each that a row has. */
  inRow(cells: Int32Array, use: (index: number) => void): void {
    const { entries, width } = this;
    const { factorOf } = this.combinations.levels;
    for (let at = 0; at < entries.length; at += width) {
      let place = 1;
      while (place < width && cells[factorOf[entries[at + place]]] === entries[at + place]) place++;
      if (place === width) use(entries[at]);
    }
  }

  private dropClosed(): void {
    const { entries, width, isOpen } = this;
    let length = 0;
    for (let at = 0; at < entries.length; at += width)
      if (isOpen(entries[at])) for (let i = 0; i < width; i++) entries[length++] = entries[at + i];
    this.combinations.budget.tick(entries.length >> 7);
    this.entries = entries.subarray(0, length);
    if (length <= SORTING_SHARE * this.sortedLength) this.sort();
  }

  private sort(): void {
    const { entries, width } = this;
    const count = entries.length / width;
    const degrees = new Int32Array(this.combinations.levels.count);
    for (let at = 0; at < entries.length; at++) if (at % width > 0) degrees[entries[at]]++;
    // A key holds the entry's place too, since sorting plain numbers is many times faster than with a comparison.
    const keys = new Float64Array(count).map((_, entry) => {
      let degree = 0;
      for (let place = 1; place < width; place++) degree += degrees[entries[entry * width + place]];
      return degree * count + entry;
    });
    this.entries = new Int32Array(entries.length);
    keys
      .sort()
      .reverse()
      .forEach((key, to) => {
        const from = (key % count) * width;
        for (let i = 0; i < width; i++) this.entries[to * width + i] = entries[from + i];
      });
    this.sortedLength = entries.length;
  }
}
