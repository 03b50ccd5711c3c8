/** A problem in the panel, and what solving it gives. */
import type { SolveJson } from '../output/models/json.js';
import type { Quote } from '../output/reasons/quotes.js';
import type { Range } from '../text/places.js';
import type { SolveArguments } from './commands.js';
import type { BreakdownView, ScoreView, Values } from './models.js';
import type { Scope } from './scope.js';
import type { AlgorithmView } from './steps.js';

export interface Opening {
  readonly uri: string;
  readonly range?: Range;
  /** The names of the pins, to be held against the text. */
  readonly pinned?: readonly string[];
  /** The run that it may replace. That stays open, and all others are closed. */
  readonly previous?: number;
  /** It is opened because of an edit, and so gets only the time of the analyses while typing. */
  readonly isTyped?: boolean;
}

/** A problem as it stood when it was opened. */
export interface Run {
  readonly id: number;
  readonly title: string;
  /** Of the variables, or of the first million. A variable's place here is its column. */
  readonly names: readonly string[];
  /** It is absent unless a variable is a number or a choice. */
  readonly domains?: Domains;
  /** With those that have no name here. */
  readonly variableCount: number;
  /** The columns that the problem is projected on, if it is. */
  readonly projection?: readonly number[];
  /** A feature model's tree. A feature is followed by all that are below it. */
  readonly groups?: readonly FeatureGroupView[];
  /** The numeric attributes of a feature model. */
  readonly attributes?: readonly AttributeView[];
  readonly isDimacs: boolean;
  readonly hasSections: boolean;
  readonly hasGrids: boolean;
  readonly hasHelpers: boolean;
  readonly hasObjectives: boolean;
  readonly hasClaims: boolean;
  readonly hasConstraints: boolean;
  /** Of the first claims, which a textbook solver can be run on. */
  readonly claimTexts: readonly string[];
  /** The solvers whose steps can be shown. */
  readonly algorithms: readonly AlgorithmView[];
  readonly warnings: readonly Quote[];
  /** Those of `pinned` that it has no variable for. */
  readonly missing: readonly string[];
}

export interface Domains {
  /** By column: its place in `list`, or -1 for a Boolean. */
  readonly places: readonly number[];
  readonly list: readonly DomainView[];
  /** By column, the names that are spelled another way in a condition. */
  readonly spellings: Readonly<Record<number, string | undefined>>;
}

export interface DomainView {
  /** Such as `1..500`. */
  readonly text: string;
  /** Each value as it is written, unless there are too many to offer. */
  readonly values?: readonly string[];
  /** Of a number. */
  readonly intervals?: readonly (readonly [from: number, to: number])[];
}

export interface FeatureGroupView {
  readonly parent: number;
  readonly children: readonly number[];
  /** Such as `choose exactly one`. */
  readonly rule: string;
}

/** The columns that have it, and their values in a unit with this many decimal places. */
export interface AttributeView {
  readonly name: string;
  readonly places: number;
  readonly columns: readonly number[];
  readonly units: readonly number[];
}

/** The searches that report their progress, and that answer with their best model when they are stopped. */
export type Searcher = 'solve' | 'complete';

export interface Solving extends Scope, Omit<SolveArguments, 'range'> {
  /** Only if it is `asked` for does a solver run though the answer is known, and is that the user's solver. */
  readonly occasion: 'asked' | 'pinned' | 'typed';
}

export interface Solved {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** The verdict as a sentence. */
  readonly summary: string;
  readonly model?: Values;
  readonly score?: ScoreView;
  readonly breakdown?: readonly BreakdownView[];
  /** The values of the definitions that `show` has. */
  readonly shown?: readonly (readonly [name: string, value: string])[];
  /** Why the solver has no answer, or no proof that its model is best, and what to do. */
  readonly reason?: string;
  readonly solver: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
  /** If it was `asked` for. */
  readonly json?: SolveJson;
}

export interface Count {
  readonly text: string;
  readonly exact?: string;
}
