/** What the language server, the extension and the results panel say to each other, beyond plain LSP. */

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** The commands that the server carries out. Each takes a document's URI, and then `SolveArguments`. */
export const serverCommands = {
  solve: 'satlens.solve',
  allModels: 'satlens.allModels',
  showCnf: 'satlens.showCnf',
  showExpansion: 'satlens.showExpansion',
} as const;

/** The server's command behind "Simplify" and the other rewritings. Only their code actions call it. */
export const rewriteCommand = 'satlens.rewrite';

/** The extension's command that opens a claim in the panel. It takes a document's URI and the claim's index. */
export const showClaimCommand = 'satlens.showClaim';

/** Brackets would end a link in Markdown, and `encodeURIComponent` leaves them. */
export function commandUri(command: string, args: readonly unknown[]): string {
  // VS Code decodes the query twice, which would undo the escapes within a URI.
  const query = encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025'));
  return `command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

/** A link in Markdown that shows a claim. */
export function claimLink(title: string, uri: string, index: number): string {
  return `[${title}](${commandUri(showClaimCommand, [uri, index])})`;
}

/** The extension's command that writes name comments to fill in. It takes a URI, an offset and their number. */
export const nameVariablesCommand = 'satlens.nameVariables';

export interface SolveArguments {
  readonly solver?: string;
  /** Solve only the formulas in this range. */
  readonly range?: Range;
  /** Asks for any model, or all, where objectives would give the best. */
  readonly ignoreObjectives?: boolean;
}

/** How good a model is. The values are in decimal, since they can be too large for a number. */
export interface ScoreJson {
  /** The value of each objective, in the order of the text. */
  readonly objectives: readonly string[];
  /** Whether it is proven that no model is better. */
  readonly optimal: boolean;
  /** If not: in a best model no objective is better than this. */
  readonly bounds?: readonly string[];
}

/** The JSON of `satlens solve`. */
export interface SolveJson extends Partial<ScoreJson> {
  readonly status: 'sat' | 'unsat' | 'unknown';
  readonly reason?: string;
  readonly solver: string;
  readonly models: readonly Record<string, boolean>[];
  readonly complete: boolean;
  readonly projected?: boolean;
  /** The status is `unsat`, by a proof that passed the check. */
  readonly verified?: boolean;
  readonly stats: {
    readonly variables: number;
    readonly helpers: number;
    readonly clauses: number;
    readonly seconds: number;
    /** What a textbook solver counts, such as `calls`. */
    readonly [counter: string]: number;
  };
}

/** An SVG element as data, so that a file and the panel can draw the same picture and text stays text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (Shape | string)[];
  /** The source that it stands for. */
  readonly range?: Range;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
}

/** A piece of the source, to be shown as a link. */
export interface Quote {
  readonly range: Range;
  readonly text: string;
  /** A DIMACS clause in the names that its file gives. */
  readonly named?: string;
}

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
  readonly warnings: readonly Quote[];
  readonly known: Known;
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
export interface Known {
  readonly status?: 'sat' | 'unsat';
  /** The verdict as a sentence. */
  readonly summary?: string;
  readonly count?: Count;
  /** The first of the file's claims, if it has any. */
  readonly claims?: { readonly shown: readonly ClaimView[]; readonly total: number; readonly tally?: string };
}

/** In `lines` and `table` a cell shows which of its choices is true. In the others it is one variable. */
export type GridShape = 'set' | 'board' | 'lines' | 'table';

/** An axis that the shape lacks has one empty label. */
export interface Grid {
  readonly shape: GridShape;
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly choices: readonly string[];
  /** The variable for each row, column and choice, the last fastest. */
  readonly names: readonly string[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
}

/** How good a model is, in words. A value that may still improve comes with its bound. */
export interface ScoreView {
  readonly isOptimal: boolean;
  readonly objectives: readonly { readonly name: string; readonly value: string; readonly range?: Range }[];
}

/** A model, as it is shown with grids. */
export interface DrawnModel {
  /** Those of the grids' variables that are true. */
  readonly trues: readonly string[];
  /** The first of the variables that are in no grid. */
  readonly undrawn: readonly Pin[];
  readonly undrawnCount: number;
  /** If it was sought as the best under some pins. */
  readonly score?: ScoreView;
}

export interface Grids {
  readonly grids: readonly Grid[];
  /** Whether a grid was left out altogether. */
  readonly isCut: boolean;
  /** The solver's. */
  readonly model?: DrawnModel;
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

/** A variable's value, by its name. */
export type Pin = readonly [name: string, value: boolean];

export interface Scope {
  readonly run: number;
  readonly pins: readonly Pin[];
}

/** The table of models, as the user has set it up. */
export interface Listing extends Scope {
  readonly helpers: boolean;
  /** Lists all models, and not only the best. */
  readonly ignoreObjectives?: boolean;
}

/** The columns of the table of models. The variables that can be pinned come first. */
export interface Header {
  readonly names: readonly string[];
  readonly pinnable: number;
  readonly total: number;
  /** A feature model's tree, by column. A feature is followed by all that are below it. */
  readonly groups?: readonly FeatureGroupView[];
}

export interface FeatureGroupView {
  readonly parent: number;
  readonly children: readonly number[];
  /** Such as `choose exactly one`. */
  readonly rule: string;
}

export interface States {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** For each column that can be pinned: its `0` or `1` in every model under the pins, or else `-`. */
  readonly values: string;
  /** If false, some that have `-` may have one value only. */
  readonly isComplete: boolean;
}

/** A model under the pins, as a row of the table, and how it was chosen. */
export interface Filling {
  readonly row: string;
  readonly note: string;
  readonly score?: ScoreView;
}

export interface LoadedPins {
  readonly pins: readonly Pin[];
  readonly note: string;
  /** Names the saved pins whose variables are gone. */
  readonly warning?: string;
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

export interface ModelPage {
  /** One `0` or `1` for each column. */
  readonly rows: readonly string[];
  /** `more`, `all`, or why the listing stopped. */
  readonly end: 'more' | 'all' | { readonly problem: string };
  /** If the rows are best models. */
  readonly score?: ScoreView;
}

export interface Destination {
  readonly path: string;
  /** Has a huge export answered with a warning, and not written. */
  readonly warnsIfHuge?: boolean;
}

export interface Exported {
  /** What was written, such as `12 models`. */
  readonly note?: string;
  /** Nothing was written. This tells how large it would be. */
  readonly warning?: string;
}

export interface StepView {
  readonly index: number;
  readonly isLast: boolean;
  /** It is the last only because time or memory ran out. */
  readonly isCutShort: boolean;
  /** What the helpers stand for that are shown by their numbers. */
  readonly helpers: readonly string[];
  /** The last few steps; the current one is last. */
  readonly sentences: readonly string[];
  readonly clauses?: {
    readonly shown: readonly string[];
    readonly remaining: number;
    readonly assigned: readonly Pin[];
    readonly assignedCount: number;
  };
  readonly picture?: Picture;
}

/** Of a column of a truth table. */
export interface Heading {
  readonly text: string;
  readonly kind: 'variable' | 'step' | 'constraint' | 'prove' | 'possible' | 'all';
}

export interface TableScope extends Scope {
  /** How often the text has changed since the run. If it has, the table is that of the text as it is now. */
  readonly edits?: number;
  readonly steps?: boolean;
  readonly trueFirst?: boolean;
}

export type TableFormat = 'text' | 'csv' | 'markdown' | 'latex' | 'json';

export interface TableExport extends TableScope {
  readonly format: TableFormat;
  readonly letters: boolean;
}

export interface TablePage {
  readonly headings: readonly Heading[];
  readonly rowCount: number;
  /** The number of rows before this page. */
  readonly skip: number;
  /** A `0` or `1` for each column, and the columns of the claims that the row is a counterexample or a witness of. */
  readonly rows: readonly { readonly values: string; readonly marked: readonly number[] }[];
}

/** In cells, without `bottom` and `right`. A loop that wraps reaches one cell past the sheet's edge. */
export interface Loop {
  readonly sheet: number;
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface KarnaughAxis {
  readonly names: readonly string[];
  /** Their values at each position, as `01`. */
  readonly labels: readonly string[];
}

export interface KarnaughMap {
  readonly title: string;
  readonly sheets: KarnaughAxis;
  readonly rows: KarnaughAxis;
  readonly columns: KarnaughAxis;
  /** By sheet, row and column. */
  readonly values: readonly (readonly (readonly boolean[])[])[];
  readonly form: 'dnf' | 'cnf';
  /** The terms, with loops around their true cells, or the clauses, with loops around their false ones. */
  readonly groups: readonly { readonly text: string; readonly loops: readonly Loop[] }[];
  readonly isMinimal: boolean;
}

export interface CnfStyle {
  readonly encoding: 'classic' | 'compact';
  readonly format: 'text' | 'dimacs';
}

export type ExportKind = 'csv' | 'json' | 'report' | 'svg';

export interface GenerateRequest {
  readonly family: 'random' | 'planted' | 'pigeonhole' | 'queens';
  readonly size: number;
}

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
  'satlens/runClaims': [{ run: number }, Known['claims']];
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
  'satlens/loadPins': [{ run: number; path: string }, LoadedPins];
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

/** The server's notification of a document's verdict, which is empty if there is none to show. */
export const verdictNotification = 'satlens/verdict';

export interface Verdict {
  readonly uri: string;
  readonly text: string;
  /** The number of models, if the text has it rounded. */
  readonly exactCount?: string;
}

/** The server's notification of an open document's claims, whenever they or their verdicts change. */
export const claimsNotification = 'satlens/claims';

export interface ClaimsNews {
  readonly uri: string;
  readonly version: number;
  readonly claims: readonly ClaimView[];
}

/** The server's notification that more is known about the run that the panel shows. */
export const knownNotification = 'satlens/known';

export interface KnownNews {
  readonly run: number;
  readonly known: Known;
}

/** The server's notification of the value and the bound, as they move during `satlens/solve`. */
export const progressNotification = 'satlens/progress';

export interface ProgressNews {
  readonly run: number;
  readonly text: string;
}

/** The server's request for the text of `{ uri }`. It is `null` unless the document is open, and is not as on disk. */
export const unsavedTextRequest = 'satlens/unsavedText';

/** The URIs of the old version and the new one. */
export interface CompareParams {
  readonly first: string;
  readonly second: string;
  /** Asks for `ComparisonNews` with this id. */
  readonly id?: number;
}

export interface ComparisonView {
  readonly summary: string;
  /** In the form of a diff. */
  readonly text: string;
  /** A range of the text, and the place in one of the versions that it leads to. */
  readonly links: readonly { range: Range; version: 'first' | 'second'; target: Position }[];
}

/** The server's notification of a comparison each time that more is known, and when the counting is cancelled. */
export const comparisonNotification = 'satlens/comparison';

export interface ComparisonNews {
  readonly id: number;
  readonly view: ComparisonView;
}

/** What the extension tells the server at the start. */
export interface InitializationOptions {
  /** The client shows results itself, so the server shows no messages for commands. */
  readonly hasPanel?: boolean;
  /** The client answers `unsavedTextRequest`. */
  readonly hasUnsavedTexts?: boolean;
}
