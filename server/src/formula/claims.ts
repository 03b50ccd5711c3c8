/** What the author believes about the constraints. Claims constrain nothing, so they are a formula of their own. */
import type { Span } from '../text/source.js';
import type { Formula } from './formula.js';
import type { Instances } from './instances.js';

export interface Claim {
  readonly kind: 'prove' | 'possible';
  /** Its formula, as written. */
  readonly text: string;
  /** The whole statement. It is absent if the claim was given from outside the file. */
  readonly span?: Span;
  /** Whether its sets and conditions left nothing to check, in all of it or in a part. */
  readonly isEmpty: boolean;
  /** The head of a `forall` with no instance, in quotes. The rest of the claim may still say something. */
  readonly emptyForall?: string;
  /** The premises of a sequent, and last its conclusion, each with its node in the claims' formula. */
  readonly sides?: readonly { readonly text: string; readonly node: number }[];
}

export interface Claims {
  readonly list: readonly Claim[];
  /** Claim `c` is this formula's constraint `c`. */
  readonly formula: Formula;
  readonly instances: Instances;
  /** The names that only claims have. They are numbered after the problem's variables. */
  readonly freeNames: readonly string[];
  /** Whether one has the constant `1`, though it is about a file in which 1 is a variable. */
  readonly hasBareOne?: boolean;
}
