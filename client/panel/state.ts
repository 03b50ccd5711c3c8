/** The panel's one state. It never changes: each event makes a new one, and the views are functions of it. */
import type {
  AnomaliesView,
  ClaimDetail,
  ClaimList,
  ClashView,
  Completion,
  Count,
  Decision,
  Grids,
  KarnaughMap,
  ModelPage,
  NormalForm,
  Picture,
  Pin,
  Reasons,
  RewritingView,
  Run,
  SectionsView,
  SolveArguments,
  Solved,
  States,
  StepView,
  TablePage,
} from '../../server/src/protocol.js';
import type { FilterName } from './states.js';

export const tabIds = ['result', 'explore', 'models', 'table', 'circuit', 'steps', 'rewrite'] as const;
export type TabId = (typeof tabIds)[number];

/** What is solved. */
export interface Origin {
  readonly uri: string;
  readonly options: SolveArguments;
}

/** What is needed to bring the panel back. Older releases wrote this too, so fields can only be added. */
export interface SavedPanel extends Origin {
  readonly tab: string;
  readonly pins: readonly Pin[];
}

/** What the user has chosen to look at. It lasts through edits. */
export interface View {
  readonly tab: TabId;
  /** What names must hold to be listed, in each list that can be filtered. */
  readonly texts: Readonly<
    Partial<Record<'variables' | 'columns' | 'model' | 'example' | 'reasons' | 'core', string>>
  >;
  readonly filter: FilterName;
  readonly prefersList: boolean;
  /** Without it, the problem decides. */
  readonly modelsAs?: 'rows' | 'single';
  readonly helpers: boolean;
  /** The row of the Models tab that is chosen. */
  readonly chosen?: number;
  /** The index of the claim that is open. Without it that is the first that fails, and with null none. */
  readonly claim?: number | null;
  /** The variable whose reason is asked for. */
  readonly why?: string;
  /** The variables of the cell whose choices are open. */
  readonly picking?: readonly string[];
  readonly showsHelp: boolean;
  readonly table: { readonly steps: boolean; readonly trueFirst: boolean; readonly letters: boolean };
  readonly normalForm: NormalForm;
  readonly isCanonical: boolean;
  readonly row: number;
  readonly form: KarnaughMap['form'];
  readonly algorithm?: string;
  /** The claim that the Steps tab decides, or null for none. Without it, the problem decides. */
  readonly refuted?: number | null;
  readonly order?: string;
  readonly phase?: boolean;
  /** The student's own. They hold only for the run of the algorithm that they were made in. */
  readonly decided?: { readonly within: string; readonly decisions: readonly Decision[] };
  readonly step: number;
  readonly mostInStep?: number;
}

/** What each question to the server gives. `questions.ts` says when each is asked. */
export interface Results {
  readonly solution: Solved;
  readonly states: States;
  readonly unpinned: States;
  readonly alternatives: States;
  readonly grids: Grids;
  readonly clash: ClashView | null;
  readonly sections: SectionsView | null;
  readonly anomalies: AnomaliesView;
  readonly count: Count;
  readonly shares: readonly number[];
  readonly why: Reasons | null;
  readonly claims: ClaimList;
  readonly claim: ClaimDetail;
  readonly complete: Completion;
  readonly random: Completion;
  readonly rows: ModelPage;
  readonly table: TablePage;
  readonly rewriting: RewritingView;
  readonly karnaugh: KarnaughMap | string;
  readonly circuit: Picture;
  readonly step: StepView;
  readonly lastStep: StepView;
}

export type QuestionName = keyof Results;

/** Without `params` there is no such question in this state. */
export interface Answer<Result> {
  readonly params?: object;
  /** While this is true, there is neither a result nor an error. */
  readonly isLoading: boolean;
  readonly result?: Result;
  readonly error?: string;
  /** Asking again would give the same error. */
  readonly isFinal?: boolean;
  /** The result of the question before, while this one is open. A view that shows it must mark it. */
  readonly stale?: Result;
  /** When it was sent, by `Date.now()`. */
  readonly since?: number;
  /** The value and the bound of a search so far. */
  readonly progress?: string;
  readonly isPatient?: boolean;
}

export type Answers = { readonly [Name in QuestionName]: Answer<Results[Name]> };

/** Why the run on screen is not, or may not be, that of the text as it is now. */
export type Lag =
  | { readonly kind: 'opening'; readonly since: number }
  | { readonly kind: 'following' }
  | { readonly kind: 'behind'; readonly why: string };

export interface Notice {
  readonly text: string;
  readonly tone?: 'warning' | 'failure';
  /** It tells of work that began then, and is not done. */
  readonly since?: number;
}

/** States under pins that had a model. */
export interface Held {
  readonly run: number;
  readonly pins: readonly Pin[];
  readonly values: string;
  readonly left?: States['left'];
}

/** The user's own pins, and the columns that they left open, before "Complete" or "Random". */
export interface Incomplete {
  readonly pins: readonly Pin[];
  readonly open: readonly number[];
}

export interface State {
  readonly origin?: Origin;
  readonly run?: Run;
  readonly lag?: Lag;
  /** The user has asked for a run of their solver, under the pins as they are. */
  readonly isAsked: boolean;
  readonly pins: readonly Pin[];
  /** Pins whose variables the text lacks for now. They count again when those come back. */
  readonly dormant: readonly Pin[];
  readonly past: readonly (readonly Pin[])[];
  readonly future: readonly (readonly Pin[])[];
  /** The last two, the newest first. */
  readonly held: readonly Held[];
  /** Whether a model of this run has been found, under any pins. */
  readonly hasModel: boolean;
  /** A second press of "Complete" or "Random" starts from here too, since the first has left nothing open. */
  readonly incomplete?: Incomplete;
  readonly completing?: {
    readonly how: 'complete' | 'random';
    readonly seed: number;
    readonly minimize?: string;
  };
  readonly notice?: Notice;
  readonly view: View;
  readonly answers: Answers;
}

/** What the tabs are shown for. */
export type Loaded = State & { readonly origin: Origin; readonly run: Run };

export function isLoaded(state: State): state is Loaded {
  return state.run !== undefined;
}

export const NO_ANSWER: Answer<never> = { isLoading: false };

export const firstView: View = {
  tab: 'result',
  texts: {},
  filter: 'all',
  prefersList: false,
  helpers: false,
  showsHelp: false,
  table: { steps: true, trueFirst: false, letters: false },
  normalForm: 'cnf',
  isCanonical: false,
  row: 0,
  form: 'dnf',
  step: 0,
};
