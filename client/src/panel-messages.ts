/** What the extension and the panel's page say to each other. */
import type {
  ExportKind,
  LoadedPins,
  Pin,
  Range,
  Run,
  SolveArguments,
  Solved,
  TableExport,
} from '../../server/src/protocol.js';

/** What was solved. */
export interface Origin {
  readonly uri: string;
  readonly options: SolveArguments;
}

/** What VS Code keeps of the page while the window reloads. */
export interface SavedPanel extends Origin {
  readonly tab: string;
  readonly pins: readonly Pin[];
}

/** A run of the solver, as far as it has come. */
export interface PanelState {
  /** Goes up with each run. */
  readonly serial: number;
  readonly title: string;
  readonly origin: Origin;
  /** They last from run to run of one document. */
  readonly pins: readonly Pin[];
  /** The pins of the run before whose variables are gone. */
  readonly lostPins?: readonly Pin[];
  /** The id of the tab to switch to. */
  readonly tab?: string;
  /** The index of the claim to open. */
  readonly claim?: number;
  readonly run?: Run;
  /** The value and the bound of the objective that the solver is working on. */
  readonly progress?: string;
  readonly solved?: Solved;
  readonly failure?: string;
  readonly isOutdated?: boolean;
  /** The pauses in typing since the run, for the table to follow. That of a selection does not. */
  readonly edits?: number;
}

export type ToPage =
  | { readonly type: 'state'; readonly state: PanelState }
  | { readonly type: 'loadedPins'; readonly loaded: LoadedPins }
  | { readonly type: 'reply'; readonly id: number; readonly result?: unknown; readonly error?: string };

export type FromPage =
  | {
      readonly type:
        'ready' | 'solveAgain' | 'solveIgnoringObjectives' | 'cancelSolve' | 'savePins' | 'loadPins';
    }
  | {
      readonly type: 'request';
      readonly id: number;
      readonly method: string;
      readonly params: unknown;
    }
  | { readonly type: 'cancel'; readonly id: number }
  | { readonly type: 'pins'; readonly pins: readonly Pin[] }
  | { readonly type: 'exportTable'; readonly table: TableExport }
  | { readonly type: 'reveal'; readonly range: Range }
  | {
      readonly type: 'export';
      readonly kind: ExportKind;
      readonly pins: readonly Pin[];
      readonly helpers: boolean;
      readonly ignoreObjectives?: boolean;
      readonly model?: string;
    };
