/** A binary heap of numbers. */
export class MinHeap {
  private readonly items: number[] = [];

  push(value: number): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1] > value; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = value;
  }

  pop(): number | undefined {
    const { items } = this;
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    const [least] = items;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1] < items[child]) child++;
      if (items[child] >= last) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return least;
  }

  /** Removes values up to the least that passes the test, and returns that. For heaps with outdated entries. */
  popFirst(isCurrent: (value: number) => boolean): number | undefined {
    let value = this.pop();
    while (value !== undefined && !isCurrent(value)) value = this.pop();
    return value;
  }

  clear(): void {
    this.items.length = 0;
  }
}
