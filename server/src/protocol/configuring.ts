/** The Explore tab. */
import type { Values } from './models.js';
import type { Pin } from './scope.js';

export interface States {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** For each column: its `0` or `1` in every model under the pins, or else `-`. */
  readonly values: string;
  /** If false, some that have `-` may have one value only. */
  readonly isComplete: boolean;
}

/** A model under the pins, to pin the open variables with, and how it was chosen. */
export interface Completion {
  readonly model: Values;
  readonly note: string;
}

export interface LoadedPins {
  readonly pins: readonly Pin[];
  readonly note: string;
  /** Names the saved pins whose variables are gone. */
  readonly warning?: string;
}
