/** The Models tab. */
import type { Pin, ScoreView } from './models.js';
import type { Scope } from './runs.js';

/** The table of models, as the user has set it up. */
export interface Listing extends Scope {
  readonly helpers: boolean;
  /** Lists all models, and not only the best. */
  readonly ignoreObjectives?: boolean;
}

/** The columns of the table of models. The variables that can be pinned come first. */
export interface Header {
  readonly names: readonly string[];
  readonly pinnable: number;
  readonly total: number;
  /** A feature model's tree, by column. A feature is followed by all that are below it. */
  readonly groups?: readonly FeatureGroupView[];
}

export interface FeatureGroupView {
  readonly parent: number;
  readonly children: readonly number[];
  /** Such as `choose exactly one`. */
  readonly rule: string;
}

export interface States {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** For each column that can be pinned: its `0` or `1` in every model under the pins, or else `-`. */
  readonly values: string;
  /** If false, some that have `-` may have one value only. */
  readonly isComplete: boolean;
}

/** A model under the pins, as a row of the table, and how it was chosen. */
export interface Filling {
  readonly row: string;
  readonly note: string;
  readonly score?: ScoreView;
}

export interface LoadedPins {
  readonly pins: readonly Pin[];
  readonly note: string;
  /** Names the saved pins whose variables are gone. */
  readonly warning?: string;
}

export interface ModelPage {
  /** One `0` or `1` for each column. */
  readonly rows: readonly string[];
  /** `more`, `all`, or why the listing stopped. */
  readonly end: 'more' | 'all' | { readonly problem: string };
  /** If the rows are best models. */
  readonly score?: ScoreView;
}
