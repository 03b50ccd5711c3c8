/** The Circuit and Steps tabs. */
import type { Pin } from './models.js';
import type { Range } from './places.js';

/** An SVG element as data, so that a file and the panel can draw the same picture and text stays text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (Shape | string)[];
  /** The source that it stands for. */
  readonly range?: Range;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
}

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
