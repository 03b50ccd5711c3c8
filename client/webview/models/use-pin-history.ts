import { useRef } from 'preact/hooks';
import type { Pin } from '../../../server/src/protocol.js';

const MOST_STEPS = 1000;

export interface PinHistory {
  readonly pins: readonly Pin[];
  /** One step, however many pins it changes. Returns the pins from now on, which are the old if they are equal. */
  readonly change: (pins: readonly Pin[]) => readonly Pin[];
  /** Absent if there is no step to take. */
  readonly undo?: () => void;
  readonly redo?: () => void;
}

export function usePinHistory(pins: readonly Pin[], onPins: (pins: readonly Pin[]) => void): PinHistory {
  const { current: steps } = useRef({
    past: [] as (readonly Pin[])[],
    now: pins,
    future: [] as (readonly Pin[])[],
  });
  const move = (to: readonly Pin[] | undefined, left: (readonly Pin[])[]): void => {
    if (!to) return;
    if (left.push(steps.now) > MOST_STEPS) left.shift();
    onPins((steps.now = to));
  };
  return {
    pins,
    change(next) {
      if (JSON.stringify(next) === JSON.stringify(steps.now)) return steps.now;
      steps.future = [];
      move(next, steps.past);
      return next;
    },
    undo: steps.past.length > 0 ? () => move(steps.past.pop(), steps.future) : undefined,
    redo: steps.future.length > 0 ? () => move(steps.future.pop(), steps.past) : undefined,
  };
}
