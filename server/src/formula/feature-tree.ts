import type { Span } from '../text/source.js';

/** The tree of a feature model. Its features are the problem's variables, and each is followed by all that are below it. */
export interface FeatureTree {
  /** Where each feature stands in the tree, from the first variable on. */
  readonly spans: readonly Span[];
  /** In the order of the text. The root, variable 1, is in none. */
  readonly groups: readonly FeatureGroup[];
  /** The features that only give the tree its shape. */
  readonly abstract: readonly number[];
  readonly attributes: readonly NumericAttribute[];
}

/** When the parent is true, from `fewest` to `most` of the children are. */
export interface FeatureGroup {
  readonly kind: 'mandatory' | 'optional' | 'or' | 'alternative' | 'cardinality';
  readonly parent: number;
  readonly children: readonly number[];
  readonly fewest: number;
  readonly most: number;
}

/** The features that have it, and their values in a unit with this many decimal places. Any sum of them is exact. */
export interface NumericAttribute {
  readonly name: string;
  readonly places: number;
  readonly features: readonly number[];
  readonly units: readonly number[];
}

/** By variable, the group that it is in. The root has none. */
export function groupsByChild({ groups }: Pick<FeatureTree, 'groups'>): (FeatureGroup | undefined)[] {
  const length = groups.reduce((count, { children }) => count + children.length, 2);
  const byChild = new Array<FeatureGroup | undefined>(length).fill(undefined);
  for (const group of groups) for (const child of group.children) byChild[child] = group;
  return byChild;
}

/** By variable, how many features are below it. */
export function descendantCounts(tree: FeatureTree): Int32Array {
  const groups = groupsByChild(tree);
  const counts = new Int32Array(groups.length);
  for (let child = groups.length - 1; child > 1; child--)
    counts[groups[child]?.parent ?? 0] += counts[child] + 1;
  return counts;
}
