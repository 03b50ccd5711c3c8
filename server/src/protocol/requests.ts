/** Each request, with its parameters and its result. */
import type { ComparisonView } from '../output/comparing/diff.js';
import type { Picture } from '../output/pictures/diagram.js';
import type { CnfStyle } from '../output/problems/cnf.js';
import type { Recipe } from '../output/problems/generated.js';
import type { CompareParams } from './comparing.js';
import type { Completion, LoadedPins, States } from './configuring.js';
import type { Destination, Exhibit, Exported } from './exports.js';
import { type ParamsOf, request, type ResultOf } from './messages.js';
import type { Grids, Listing, ModelPage, Values } from './models.js';
import type {
  ClaimDetail,
  ClaimList,
  ClaimView,
  ClashView,
  Reasons,
  SectionsView,
  AnomaliesView,
} from './reasons.js';
import type { RewritingScope, RewritingView } from './rewriting.js';
import type { Count, Opening, Run, Searcher, Solved, Solving } from './runs.js';
import type { Scope } from './scope.js';
import type { StepView, StepsScope } from './steps.js';
import type { KarnaughMap, TablePage, TableScope } from './tables.js';
import type { Verified } from './verifying.js';

export type GenerateRequest = Required<Pick<Recipe, 'family' | 'size'>>;

export interface SolverInfo {
  readonly name: string;
  readonly description: string;
}

/** The requests that the panel may make. */
export const panelRequests = {
  open: request<Opening, Run>('open'),
  /** Closes all runs but this one. */
  keep: request<{ run?: number }, null>('keep'),
  solve: request<Solving, Solved>('solve'),
  /** Makes a search answer now. Cancelling its request would leave no result to show. */
  stop: request<{ run: number; searcher: Searcher }, null>('stop'),
  states: request<Scope, States>('states'),
  /** Null if there is a model. */
  clash: request<Scope, ClashView | null>('clash'),
  /** Null if there is a model. */
  sections: request<Scope, SectionsView | null>('sections'),
  /** Of a feature model, whatever is pinned. */
  anomalies: request<Scope, AnomaliesView>('anomalies'),
  count: request<Scope, Count>('count'),
  /** For each column, the fraction of the models that have it true. Only none is 0, and only all is 1. */
  shares: request<Scope, readonly number[]>('shares'),
  /** Null if the variable is not forced. */
  whyForced: request<Scope & { name: string }, Reasons | null>('whyForced'),
  runClaims: request<Scope, ClaimList>('runClaims'),
  claim: request<Scope & { index: number }, ClaimDetail>('claim'),
  /** Their shapes are chosen by the first model that is found, and then stay. */
  grids: request<{ run: number; hasModel: boolean }, Grids>('grids'),
  /** With as few variables true as can be, or else with the least sum of an attribute. */
  complete: request<Scope & { minimize?: string }, Completion>('complete'),
  random: request<Scope & { seed: number }, Completion>('random'),
  /** A page of wide rows has fewer than `take`. */
  models: request<Listing & { skip: number; take: number }, ModelPage>('models'),
  circuit: request<{ run: number; model?: Values }, Picture>('circuit'),
  rewriting: request<RewritingScope, RewritingView>('rewriting'),
  /** The page that has this row, or else the nearest. */
  table: request<TableScope & { row: number }, TablePage>('table'),
  /** A text says why there is no map. */
  karnaugh: request<Scope & Pick<KarnaughMap, 'form'>, KarnaughMap | string>('karnaugh'),
  /** An index of -1 is the last step. `most` is for each list. */
  step: request<StepsScope & { index: number; most?: number }, StepView>('step'),
  export: request<Exhibit & Destination, Exported>('export'),
  copy: request<Exhibit, string>('copy'),
  loadPins: request<{ run: number; file: string }, LoadedPins>('loadPins'),
};

export const requests = {
  ...panelRequests,
  listClaims: request<{ uri: string }, ClaimView[]>('listClaims'),
  /** Checks the claims with these indices, or all, and answers with all. */
  checkClaims: request<{ uri: string; only?: readonly number[] }, ClaimView[]>('checkClaims'),
  cnf: request<CnfStyle & { uri: string }, string>('cnf'),
  expansion: request<{ uri: string }, string>('expansion'),
  exportCnf: request<(CnfStyle | { format: 'wcnf' }) & { uri: string } & Destination, Exported>('exportCnf'),
  compare: request<CompareParams, ComparisonView>('compare'),
  /** The constraints that reject the model are marked until the next edit or check. */
  checkModel: request<{ uri: string; model: { uri: string } | { text: string } }, Verified>('checkModel'),
  checkProof: request<{ uri: string; proofUri: string }, Verified>('checkProof'),
  /** Unpacks and decodes a file that the client cannot open as it is. Null if it is larger than a project may be. */
  textOfFile: request<{ uri: string }, string | null>('textOfFile'),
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
