import type { Span } from '../text/source.js';

/** The tree of a feature model. Its features are the problem's variables, numbered in the order of the text. */
export interface FeatureTree {
  /** Where each feature is declared, from the first variable on. */
  readonly spans: readonly Span[];
  /** In the order of the text. The root, variable 1, is in none. */
  readonly groups: readonly FeatureGroup[];
}

/** When the parent is true, from `fewest` to `most` of the children are. */
export interface FeatureGroup {
  readonly kind: 'mandatory' | 'optional' | 'or' | 'alternative' | 'cardinality';
  readonly parent: number;
  readonly children: readonly number[];
  readonly fewest: number;
  readonly most: number;
}
