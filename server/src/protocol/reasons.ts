/** Claims, and the arguments for what holds. */
import type { Quote } from '../output/reasons/quotes.js';
import type { Grids, Values } from './models.js';
import type { Pin } from './scope.js';

/** A step of an argument, followed by the source that it rests on. */
export interface ArgumentLine {
  readonly indent: number;
  readonly text: string;
  readonly quote?: Quote;
}

/** A section of a DIMACS file. Its text is its heading. */
export interface SectionView extends Quote {
  /** Such as `3 of 45 clauses`. */
  readonly size: string;
}

/** The whole sections that cannot hold together. */
export interface SectionsView {
  readonly heading: string;
  readonly sections: readonly SectionView[];
}

/** The lines that decide something, and the argument from them, which is empty if time ran out. */
export interface Reasons {
  /** All of them, unless they are more than a page can hold. */
  readonly quotes: readonly Quote[];
  readonly total: number;
  /** Those that the quotes are in. */
  readonly sections: readonly SectionView[];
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

export interface ClaimList {
  /** The first of them, in a file of very many. */
  readonly shown: readonly ClaimView[];
  readonly total: number;
  readonly failing: number;
  /** None fails, and none is vacuous or undecided. */
  readonly allHold: boolean;
  /** Such as `3 of 4 claims hold`. */
  readonly tally: string;
}

export interface ClaimDetail {
  readonly summary: string;
  /** The counterexample of a `prove`, or the witness of a `possible`. */
  readonly example?: {
    readonly model: Values;
    /** The names that only claims have. Their values follow the run's. */
    readonly moreNames: readonly string[];
    readonly grids?: Grids;
  };
  readonly reasons?: Reasons;
}

/** A dead or false-optional feature. Its range is its place in the tree, and its text says what is so. */
export interface AnomalyView extends Quote {
  readonly name: string;
  readonly reasons?: Reasons;
}

export interface AnomaliesView {
  /** Only the top of a dead subtree. */
  readonly dead: readonly AnomalyView[];
  readonly falseOptional: readonly AnomalyView[];
  /** Their names. The core and the dead features are left out. */
  readonly atomicSets: readonly (readonly string[])[];
  readonly isComplete: boolean;
}

/** Why there is no model. */
export interface ClashView {
  /** Two sentences, if adding up shows that there is no model. */
  readonly shortage?: readonly string[];
  readonly core: Reasons;
  readonly heading: string;
  /** The pins to blame, the newest last. */
  readonly pins: readonly Pin[];
  /** If false, time ran out, and some of `pins` may play no part. */
  readonly arePinsMinimal: boolean;
  /** The values that the argument derives on its way to the clash. */
  readonly involved: readonly Pin[];
}
