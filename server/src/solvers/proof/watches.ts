import { lengthened, withRoom } from './arrays.js';

/**
 * The checker's watch lists, all in one array, so that a million lists are not a million objects. A list that is
 * full moves to the end with twice the room. The gaps that it leaves add up to less than its own size.
 */
export class Watches {
  /** Pairs of a blocker and a clause. It is replaced when it grows. */
  items = new Int32Array(1024);
  /** For list `i`, from `4 * i`: where it starts in `items`, where it ends, and where its room ends. */
  bounds: Int32Array<ArrayBuffer>;
  private used = 0;

  constructor(listCount: number) {
    this.bounds = new Int32Array(4 * listCount);
  }

  growTo(listCount: number): void {
    this.bounds = lengthened(this.bounds, 4 * listCount);
  }

  clear(): void {
    this.bounds.fill(0);
    this.used = 0;
  }

  add(list: number, blocker: number, clause: number): void {
    const { bounds } = this;
    if (bounds[4 * list + 1] === bounds[4 * list + 2]) this.move(4 * list);
    const end = bounds[4 * list + 1];
    this.items[end] = blocker;
    this.items[end + 1] = clause;
    bounds[4 * list + 1] = end + 2;
  }

  private move(at: number): void {
    const { bounds, used } = this;
    const size = bounds[at + 1] - bounds[at];
    const room = Math.max(2 * size, 4);
    this.items = withRoom(this.items, used + room);
    this.items.copyWithin(used, bounds[at], bounds[at + 1]);
    bounds[at] = used;
    bounds[at + 1] = used + size;
    this.used = bounds[at + 2] = used + room;
  }
}
