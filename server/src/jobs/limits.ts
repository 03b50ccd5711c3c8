import { host } from '#host';

export interface Limits {
  readonly signal?: AbortSignal;
  /** In seconds. The wait for a worker counts. */
  readonly timeLimit?: number;
  /** Stops the clock while a new worker loads, which on a busy machine can take longer than a short limit. */
  readonly excludesLoading?: boolean;
}

export function deadlineOf({ timeLimit }: Limits): number {
  return timeLimit === undefined ? Infinity : Date.now() + 1000 * timeLimit;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Returns nothing if the time is further off than a timer can wait. */
export function timerUntil(time: number, onTime: () => void): Disposable | undefined {
  const wait = Math.max(time - Date.now(), 0);
  return wait < LONGEST_TIMER ? host.startTimer(wait, onTime) : undefined;
}

const listenersOf = new WeakMap<AbortSignal, Set<() => void>>();

/** All jobs share one listener on a signal, since Node warns of a leak past ten. */
export function onAbort(signal: AbortSignal, listener: () => void): Disposable {
  const listeners = listenersOf.get(signal) ?? new Set();
  listenersOf.set(signal, listeners.add(listener));
  signal.addEventListener('abort', tellListeners);
  return {
    [Symbol.dispose]() {
      listeners.delete(listener);
      if (listeners.size === 0) signal.removeEventListener('abort', tellListeners);
    },
  };
}

function tellListeners({ target }: Event): void {
  for (const listener of listenersOf.get(target as AbortSignal) ?? []) listener();
}

/** The time limit that is left until a deadline. */
export function secondsUntil(deadline: number): number {
  return Math.max(deadline - Date.now(), 0) / 1000;
}
