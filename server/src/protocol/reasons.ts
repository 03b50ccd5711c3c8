/** Claims, and the arguments for what holds. */
import type { Quote } from '../output/reasons/quotes.js';
import type { DrawnModel, Grids, Pin } from './models.js';

/** A step of an argument, followed by the source that it rests on. */
export interface ArgumentLine {
  readonly indent: number;
  readonly text: string;
  readonly quote?: Quote;
}

/** The lines that decide something, and the argument from them, which is empty if time ran out. */
export interface Reasons {
  readonly quotes: readonly Quote[];
  readonly total: number;
  readonly minimal: boolean;
  readonly argument: readonly ArgumentLine[];
}

/** A claim is `unchecked` until a check of this very text has decided it or given up. */
export interface ClaimView extends Quote {
  readonly standing: 'holds' | 'fails' | 'vacuous' | 'undecided' | 'unchecked';
  /** Why it is not among those that hold, once it is checked. */
  readonly message?: string;
  readonly hasCounterexample?: boolean;
}

export interface ClaimDetail {
  readonly summary: string;
  /** The counterexample of a `prove`, or the witness of a `possible`. */
  readonly model?: DrawnModel;
  readonly grids?: Grids;
  readonly reasons?: Reasons;
}

export interface Insight {
  readonly status: 'sat' | 'unsat' | 'unknown';
  readonly forced: readonly Pin[];
  readonly isForcedComplete: boolean;
  readonly core?: Reasons & { readonly heading: string };
  readonly clashingPins: readonly Pin[];
  /** If false, time ran out, and some of `clashingPins` may play no part. */
  readonly arePinsMinimal: boolean;
}
