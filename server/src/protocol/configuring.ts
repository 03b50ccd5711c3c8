/** The Explore tab. */
import type { Values } from './models.js';
import type { DomainView } from './runs.js';
import type { Pin } from './scope.js';

export interface States {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** For each column: its `0` or `1` in every model under the pins, or else `-`. A number or a choice has `1` if it has one value left. */
  readonly values: string;
  /** By column, for each number and choice: no model under the pins has another value. */
  readonly left?: Readonly<Record<number, DomainView | undefined>>;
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
