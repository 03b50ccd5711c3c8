/** A growing list of 32-bit integers, outside the JavaScript heap. */
export class IntList {
  /** Valid up to `length`, and replaced when the list grows. */
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(capacity, 4));
  }

  /** Returns the index of the new item. */
  push(value: number): number {
    if (this.length === this.items.length) this.grow();
    this.items[this.length] = value;
    return this.length++;
  }

  append(values: Int32Array): void {
    this.withRoomFor(values.length).set(values, this.length);
    this.length += values.length;
  }

  /** Grows the list until `count` more items fit, and returns `items`. */
  withRoomFor(count: number): Int32Array {
    while (this.length + count > this.items.length) this.grow();
    return this.items;
  }

  /** New items are not initialised. */
  resize(length: number): this {
    this.withRoomFor(length - this.length);
    this.length = length;
    return this;
  }

  pop(): number {
    return this.items[--this.length];
  }

  get last(): number {
    return this.items[this.length - 1];
  }

  /** The items so far. They share memory with the list. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  private grow(): void {
    const items = new Int32Array(this.items.length * 2);
    items.set(this.items);
    this.items = items;
  }
}

/** The index of the last item that is at most `value` in an ascending list, or -1. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
