/** Models, their scores and their grids. */
import type { Range } from './places.js';

/** A variable's value, by its name. */
export type Pin = readonly [name: string, value: boolean];

/** How good a model is. The values are in decimal, since they can be too large for a number. */
export interface ScoreJson {
  /** The value of each objective, in the order of the text. */
  readonly objectives: readonly string[];
  /** Whether it is proven that no model is better. */
  readonly optimal: boolean;
  /** If not: in a best model no objective is better than this. */
  readonly bounds?: readonly string[];
}

/** How good a model is, in words. A value that may still improve comes with its bound. */
export interface ScoreView {
  readonly isOptimal: boolean;
  readonly objectives: readonly { readonly name: string; readonly value: string; readonly range?: Range }[];
}

/** In `lines` and `table` a cell shows which of its choices is true. In the others it is one variable. */
export type GridShape = 'set' | 'board' | 'lines' | 'table';

/** An axis that the shape lacks has one empty label. */
export interface Grid {
  readonly shape: GridShape;
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly choices: readonly string[];
  /** The variable for each row, column and choice, the last fastest. */
  readonly names: readonly string[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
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
