/** Models, their scores and their grids. */
import type { Grid } from '../output/grids/drawn.js';
import type { Range } from '../text/places.js';

/** A variable's value, by its name. */
export type Pin = readonly [name: string, value: boolean];

/** How good a model is, in words. A value that may still improve comes with its bound. */
export interface ScoreView {
  readonly isOptimal: boolean;
  readonly objectives: readonly { readonly name: string; readonly value: string; readonly range?: Range }[];
}

/** A model, as it is shown with grids. */
export interface DrawnModel {
  /** Those of the grids' variables that are true. */
  readonly trues: readonly string[];
  /** The first of the variables that are in no grid. */
  readonly undrawn: readonly Pin[];
  readonly undrawnCount: number;
  /** If it was sought as the best under some pins. */
  readonly score?: ScoreView;
}

export interface Grids {
  readonly grids: readonly Grid[];
  /** Whether a grid was left out altogether. */
  readonly isCut: boolean;
  /** The solver's. */
  readonly model?: DrawnModel;
}
