import type { Variables } from '../../cnf/variables.js';
import type { LinkedFiles } from '../../data/linked-files.js';
import type { FeatureTree } from '../../formula/feature-tree.js';
import type { Formula } from '../../formula/formula.js';
import type { Finding } from '../../text/diagnostic.js';
import type { Source, Span } from '../../text/source.js';

/** A UVL text with all that it imports. With errors among the findings, it covers the lines that could be read. */
export interface UvlFile {
  readonly format: 'uvl';
  readonly findings: readonly Finding[];
  readonly variables: Variables;
  readonly featureTree: FeatureTree;
  /** The facts of the tree come first, and then the constraints as they are written. */
  readonly formula: Formula;
  readonly treeFacts: readonly string[];
  readonly linked?: LinkedFiles;
  /** The text that the offsets are in, if it is that of several files. */
  readonly joint?: Source;
  readonly index: UvlIndex;
}

/** What an editor looks up in a model. */
export interface UvlIndex {
  /** From the first variable on. */
  readonly features: readonly FeatureEntry[];
  /** Each place where a feature's own name is written, without the imports before it and the attribute after it. */
  readonly mentions: Readonly<Record<'starts' | 'ends' | 'variables', Int32Array>>;
  /** Those of the main file. */
  readonly imports: readonly ImportEntry[];
  /** Those under `constraints` in the main file. */
  readonly constraints: readonly Span[];
}

export interface FeatureEntry {
  /** As the main file would write it, such as `camera."Wide lens"`. */
  readonly spelling: string;
  /** Its name in its own file. An imported root stands in the tree at another place. */
  readonly declaration: Span;
  /** Its line in the tree, and all that is under that. */
  readonly extent: Span;
}

export interface ImportEntry extends Span {
  /** Of the file, if it could be opened. */
  readonly location?: string;
  /** How its root is named in the tree. */
  readonly root?: string;
}
