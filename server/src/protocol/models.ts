/** Models, their scores and their grids. */
import type { Grid } from '../output/grids/drawn.js';
import type { Range } from '../text/places.js';
import type { Scope } from './scope.js';

/** A model: a `0` or `1` for each of the run's variables. With numbers or choices it is a list, and has them as written. */
export type Values = string | readonly string[];

/** How good a model is, in words. A value that may still improve comes with its bound. */
export interface ScoreView {
  readonly isOptimal: boolean;
  readonly objectives: readonly { readonly name: string; readonly value: string; readonly range?: Range }[];
}

/** What adds up to an objective, or what is not met of it. */
export interface BreakdownView {
  readonly title: string;
  readonly rows: readonly { readonly amount: string; readonly text: string; readonly range?: Range }[];
  /** With those that `rows` leaves out. */
  readonly total: number;
}

export interface Grids {
  readonly grids: readonly Grid[];
  /** Whether a grid was left out altogether. */
  readonly isCut: boolean;
  /** The variables whose value a constraint states outright, as the clues of a puzzle do. */
  readonly clues: readonly string[];
}

/** Which models are listed. */
export interface Listing extends Scope {
  /** The values of the helpers follow those of each model. */
  readonly helpers: boolean;
  /** Lists this model, which is proven best, and then only those that are as good. */
  readonly best?: Values;
}

export interface ModelPage {
  readonly rows: readonly Values[];
  /** On the first page, if they were asked for. */
  readonly helperNames?: readonly string[];
  /** `more`, `all`, or why the listing stopped. */
  readonly end: 'more' | 'all' | { readonly problem: string };
}
