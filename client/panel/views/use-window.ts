import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useSize } from './use-size.js';

const OVERSCAN = 4;
/** Firefox makes no element higher than about 17 million pixels. Past this, the scroll bar moves the rows faster. */
const TALLEST = 15_000_000;

/** Rows of one height, of which only some are drawn. */
export interface RowWindow {
  /** Those that are in view, or nearly so. */
  readonly indices: number[];
  /** Of the element that holds them. */
  readonly height: number;
  readonly topOf: (index: number) => number;
  /** How many pixels of rows go by for each that is scrolled. */
  readonly speed: number;
}

export interface ScrollWindow {
  readonly frame: RefObject<HTMLDivElement | null>;
  readonly size: { readonly width: number; readonly height: number };
  readonly left: number;
  readonly onScroll: () => void;
  readonly rows: (rowHeight: number, count: number) => RowWindow;
}

/** For drawing only what is in view, which keeps a table of millions of cells quick. */
export function useWindow(): ScrollWindow {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [{ left, top }, setScroll] = useState({ left: 0, top: 0 });
  return {
    frame,
    size,
    left,
    onScroll: () => setScroll({ left: frame.current?.scrollLeft ?? 0, top: frame.current?.scrollTop ?? 0 }),
    rows(rowHeight, count) {
      const whole = rowHeight * count;
      const height = Math.min(whole, TALLEST);
      const speed = whole > height ? (whole - size.height) / (height - size.height) : 1;
      const offset = Math.min(top * speed, Math.max(whole - size.height, 0));
      const first = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
      const end = Math.min(count, Math.ceil((offset + size.height) / rowHeight) + OVERSCAN);
      return {
        indices: Array.from({ length: end - first }, (_, i) => first + i),
        height,
        topOf: (index) => index * rowHeight - (speed > 1 ? offset - top : 0),
        speed,
      };
    },
  };
}
