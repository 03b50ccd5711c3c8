/** Each request, with its parameters and its result. */
import type { ComparisonView } from '../output/comparing/diff.js';
import type { Picture } from '../output/pictures/diagram.js';
import type { CnfStyle } from '../output/problems/cnf.js';
import type { Recipe } from '../output/problems/generated.js';
import type { Range } from '../text/places.js';
import type { SolveArguments } from './commands.js';
import type { CompareParams } from './comparing.js';
import type { Filling, Header, Listing, LoadedPins, ModelPage, States } from './configuring.js';
import type { DrawnModel, Pin } from './models.js';
import type { ClaimDetail, ClaimView, Insight, Reasons } from './reasons.js';
import type { Count, RunKnown, Run, Scope, Solved } from './runs.js';
import type { StepView } from './steps.js';
import type { KarnaughMap, TableExport, TablePage, TableScope } from './tables.js';

export interface Destination {
  /** A URI. */
  readonly file: string;
  /** Has a huge export answered with a warning, and not written. */
  readonly warnsIfHuge?: boolean;
}

export interface Exported {
  /** What was written, such as `12 models`. */
  readonly note?: string;
  /** Nothing was written. This tells how large it would be. */
  readonly warning?: string;
}

export type ExportKind = 'csv' | 'json' | 'report' | 'svg';

export type GenerateRequest = Required<Pick<Recipe, 'family' | 'size'>>;

export interface SolverInfo {
  readonly name: string;
  readonly description: string;
}

/** The requests that the panel may make. A failure's message is meant for the user. */
export interface PanelRequests {
  'satlens/states': [Scope, States];
  'satlens/insight': [Scope, Insight];
  /** Null if there is no model under the pins, or none was found in time. */
  'satlens/drawnModel': [Scope, DrawnModel | null];
  'satlens/count': [Scope, Count];
  /** Null if the variable is not forced. */
  'satlens/whyForced': [Scope & { name: string }, Reasons | null];
  /** Checks the claims that are still open. */
  'satlens/runClaims': [{ run: number }, RunKnown['claims']];
  'satlens/claim': [{ run: number; index: number }, ClaimDetail];
  'satlens/columns': [{ run: number; helpers: boolean }, Header];
  /** For each column that can be pinned, the fraction of the models that have it true. Only none is 0, and only all is 1. Null if time ran out. */
  'satlens/shares': [Scope, readonly number[] | null];
  'satlens/complete': [Scope & Pick<Listing, 'ignoreObjectives'>, Filling];
  'satlens/random': [Scope & { seed: number }, Filling];
  'satlens/models': [Listing & { skip: number; take: number }, ModelPage];
  /** `model` is a row of the table of models. It is the solver's own model if absent. */
  'satlens/circuit': [{ run: number; model?: string }, Picture];
  /** The page that has this row, or else the nearest. */
  'satlens/table': [TableScope & { row: number }, TablePage];
  /** Null unless 2 to 6 variables are open. */
  'satlens/karnaugh': [TableScope & Pick<KarnaughMap, 'form'>, KarnaughMap | null];
  /** An index of -1 is the last step. */
  'satlens/step': [{ run: number; solver: string; index: number }, StepView];
}

export interface Requests extends PanelRequests {
  'satlens/open': [{ uri: string; range?: Range; pins?: readonly Pin[] }, Run];
  'satlens/solve': [{ run: number } & Omit<SolveArguments, 'range'>, Solved];
  /** Makes `satlens/solve` answer now. Cancelling that request would leave no result to show. */
  'satlens/stop': [{ run: number }, null];
  'satlens/close': [{ run: number }, null];
  'satlens/export': [Listing & { kind: ExportKind; model?: string } & Destination, Exported];
  'satlens/exportTable': [TableExport & Destination, Exported];
  'satlens/savePins': [Scope & Destination, Exported];
  'satlens/loadPins': [{ run: number; file: string }, LoadedPins];
  'satlens/listClaims': [{ uri: string }, ClaimView[]];
  /** Checks the claims with these indices, or all, and answers with all. */
  'satlens/checkClaims': [{ uri: string; only?: readonly number[] }, ClaimView[]];
  'satlens/cnf': [CnfStyle & { uri: string }, string];
  'satlens/expansion': [{ uri: string }, string];
  'satlens/exportCnf': [(CnfStyle | { format: 'wcnf' }) & { uri: string } & Destination, Exported];
  'satlens/compare': [CompareParams, ComparisonView];
  'satlens/generate': [GenerateRequest, string];
  'satlens/solvers': [null, SolverInfo[]];
}

export type Params<Method extends keyof Requests> = Requests[Method][0];
export type Result<Method extends keyof Requests> = Requests[Method][1];

/** What the extension tells the server at the start. */
export interface InitializationOptions {
  /** The client shows results itself, so the server shows no messages for commands. */
  readonly hasPanel?: boolean;
  /** The client answers the requests of `files.ts`. */
  readonly hasFiles?: boolean;
}
