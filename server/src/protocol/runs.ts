/** A problem in the panel, and what solving it gives. */
import type { SolveJson } from '../output/models/formats.js';
import type { Quote } from '../output/reasons/quotes.js';
import type { Grids, Pin, ScoreView } from './models.js';
import type { ClaimView } from './reasons.js';

/** A problem as it stood when it was solved. The panel asks about it until the next run replaces it. */
export interface Run {
  readonly id: number;
  readonly uri: string;
  readonly title: string;
  readonly variables: number;
  readonly constraints: string;
  readonly hasHelpers: boolean;
  readonly hasObjectives: boolean;
  readonly isProjected: boolean;
  /** The solvers whose steps can be shown. */
  readonly algorithms: readonly string[];
  readonly warnings: readonly Quote[];
  readonly known: RunKnown;
  /** Those of the pins that it was opened with whose variables it has. */
  readonly pins: readonly Pin[];
}

export interface Count {
  readonly text: string;
  readonly exact?: string;
  /** There is no count, and `text` says why. */
  readonly isUnknown?: boolean;
}

/** The best that any search has found out about a run's text. The lens shows the same. */
export interface RunKnown {
  readonly status?: 'sat' | 'unsat';
  /** The verdict as a sentence. */
  readonly summary?: string;
  readonly count?: Count;
  /** The first of the file's claims, if it has any. */
  readonly claims?: { readonly shown: readonly ClaimView[]; readonly total: number; readonly tally?: string };
}

export interface Scope {
  readonly run: number;
  readonly pins: readonly Pin[];
}

export interface Solved {
  /** If there is a declared family to draw. */
  readonly grids?: Grids;
  readonly json: SolveJson;
  /** The model, if the file has names for display that are not the keys of `json`. */
  readonly namedModel?: readonly Pin[];
  readonly score?: ScoreView;
  /** Why the solver has no answer, or no proof that its model is best, and what to do. */
  readonly reason?: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
}
