/** Each request, with its parameters and its result. */
import type { ComparisonView } from '../output/comparing/diff.js';
import type { Picture } from '../output/pictures/diagram.js';
import type { CnfStyle } from '../output/problems/cnf.js';
import type { Recipe } from '../output/problems/generated.js';
import type { Range } from '../text/places.js';
import type { SolveArguments } from './commands.js';
import type { CompareParams } from './comparing.js';
import type { Filling, Header, Listing, LoadedPins, ModelPage, States } from './configuring.js';
import { type ParamsOf, request, type ResultOf } from './messages.js';
import type { DrawnModel, Pin } from './models.js';
import type { ClaimDetail, ClaimView, Insight, Reasons } from './reasons.js';
import type { Count, Run, RunKnown, Scope, Solved } from './runs.js';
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

/** The requests that the panel may make. */
export const panelRequests = {
  states: request<Scope, States>('states'),
  insight: request<Scope, Insight>('insight'),
  /** Null if there is no model under the pins, or none was found in time. */
  drawnModel: request<Scope, DrawnModel | null>('drawnModel'),
  count: request<Scope, Count>('count'),
  /** Null if the variable is not forced. */
  whyForced: request<Scope & { name: string }, Reasons | null>('whyForced'),
  /** Checks the claims that are still open. */
  runClaims: request<{ run: number }, RunKnown['claims']>('runClaims'),
  claim: request<{ run: number; index: number }, ClaimDetail>('claim'),
  columns: request<{ run: number; helpers: boolean }, Header>('columns'),
  /** For each column that can be pinned, the fraction of the models that have it true. Only none is 0, and only all is 1. Null if time ran out. */
  shares: request<Scope, readonly number[] | null>('shares'),
  complete: request<Scope & Pick<Listing, 'ignoreObjectives'>, Filling>('complete'),
  random: request<Scope & { seed: number }, Filling>('random'),
  models: request<Listing & { skip: number; take: number }, ModelPage>('models'),
  /** `model` is a row of the table of models. It is the solver's own model if absent. */
  circuit: request<{ run: number; model?: string }, Picture>('circuit'),
  /** The page that has this row, or else the nearest. */
  table: request<TableScope & { row: number }, TablePage>('table'),
  /** Null unless 2 to 6 variables are open. */
  karnaugh: request<TableScope & Pick<KarnaughMap, 'form'>, KarnaughMap | null>('karnaugh'),
  /** An index of -1 is the last step. */
  step: request<{ run: number; solver: string; index: number }, StepView>('step'),
};

export const requests = {
  ...panelRequests,
  open: request<{ uri: string; range?: Range; pins?: readonly Pin[] }, Run>('open'),
  solve: request<{ run: number } & Omit<SolveArguments, 'range'>, Solved>('solve'),
  /** Makes `satlens/solve` answer now. Cancelling that request would leave no result to show. */
  stop: request<{ run: number }, null>('stop'),
  close: request<{ run: number }, null>('close'),
  export: request<Listing & { kind: ExportKind; model?: string } & Destination, Exported>('export'),
  exportTable: request<TableExport & Destination, Exported>('exportTable'),
  savePins: request<Scope & Destination, Exported>('savePins'),
  loadPins: request<{ run: number; file: string }, LoadedPins>('loadPins'),
  listClaims: request<{ uri: string }, ClaimView[]>('listClaims'),
  /** Checks the claims with these indices, or all, and answers with all. */
  checkClaims: request<{ uri: string; only?: readonly number[] }, ClaimView[]>('checkClaims'),
  cnf: request<CnfStyle & { uri: string }, string>('cnf'),
  expansion: request<{ uri: string }, string>('expansion'),
  exportCnf: request<(CnfStyle | { format: 'wcnf' }) & { uri: string } & Destination, Exported>('exportCnf'),
  compare: request<CompareParams, ComparisonView>('compare'),
  generate: request<GenerateRequest, string>('generate'),
  solvers: request<object, SolverInfo[]>('solvers'),
};

export type Requests = typeof requests;
export type Params<Name extends keyof Requests> = ParamsOf<Requests[Name]>;
export type Result<Name extends keyof Requests> = ResultOf<Requests[Name]>;

/** What the extension tells the server at the start. */
export interface InitializationOptions {
  /** The client shows results itself, so the server shows no messages for commands. */
  readonly hasPanel?: boolean;
  /** The client answers the requests of `files.ts`. */
  readonly hasFiles?: boolean;
}
