export const DEFAULT_SEED = 1;

/** Seeded random numbers, the same on every machine: a Weyl sequence put through an integer hash. */
export class Random {
  private state: number;

  constructor(seed = DEFAULT_SEED) {
    this.state = Math.imul(seed, 0x2c1b3c6d) ^ Math.floor(seed / 2 ** 32);
  }

  /** 32 random bits. */
  bits(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor(((this.bits() >>> 0) / 2 ** 32) * bound);
  }

  /** From 0 up to 1, in all the precision of a double. */
  fraction(): number {
    return ((this.bits() >>> 11) * 2 ** 32 + (this.bits() >>> 0)) / 2 ** 53;
  }

  /** Puts the items in a random order, in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }

  coin(): boolean {
    return this.bits() < 0;
  }
}
