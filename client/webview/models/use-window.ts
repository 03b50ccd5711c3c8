import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useSize } from '../use-size.js';

const OVERSCAN = 4;

export interface ScrollWindow {
  readonly frame: RefObject<HTMLDivElement | null>;
  readonly height: number;
  readonly onScroll: () => void;
  /** The indices, out of `count` items of this size along an axis, that are in view or nearly so. */
  readonly visible: (axis: 'x' | 'y', size: number, count: number) => number[];
}

/** For drawing only what is in view, which keeps a table of millions of cells quick. */
export function useWindow(): ScrollWindow {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [scroll, setScroll] = useState({ x: 0, y: 0 });
  return {
    frame,
    height,
    onScroll: () => setScroll({ x: frame.current?.scrollLeft ?? 0, y: frame.current?.scrollTop ?? 0 }),
    visible(axis, size, count) {
      const first = Math.max(0, Math.floor(scroll[axis] / size) - OVERSCAN);
      const end = Math.min(
        count,
        Math.ceil((scroll[axis] + (axis === 'x' ? width : height)) / size) + OVERSCAN,
      );
      return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
    },
  };
}
