import type { Variables } from '../../cnf/variables.js';
import type { FeatureTree } from '../../formula/feature-tree.js';
import type { Formula } from '../../formula/formula.js';
import type { Finding } from '../../text/diagnostic.js';

/** A UVL text without errors. */
export interface UvlFile {
  readonly format: 'uvl';
  readonly findings: readonly Finding[];
  readonly variables: Variables;
  readonly featureTree: FeatureTree;
  /** The facts of the tree come first, and then the constraints as they are written. */
  readonly formula: Formula;
  readonly treeFacts: readonly string[];
}
