/** The Steps tab. */
import type { Picture } from '../output/pictures/diagram.js';
import type { Pin } from './scope.js';

export interface StepView {
  readonly index: number;
  readonly isLast: boolean;
  /** It is the last only because time or memory ran out. */
  readonly isCutShort: boolean;
  /** What the helpers stand for that are shown by their numbers. */
  readonly helpers: readonly string[];
  /** The last few steps; the current one is last. */
  readonly sentences: readonly string[];
  readonly clauses?: {
    readonly shown: readonly string[];
    readonly remaining: number;
    readonly assigned: readonly Pin[];
    readonly assignedCount: number;
  };
  readonly picture?: Picture;
}
