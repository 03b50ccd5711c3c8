/** One run of a solver, for one model or many, as a stream of what it finds. */
import type { Shortage } from '../analysis/linear/shortage.js';
import type { Score } from '../analysis/optimising/optimise.js';
import type { Literal, Model } from '../cnf/clauses.js';
import type { Objectives } from '../formula/objectives.js';
import type { Logic, Problem } from '../formula/problem.js';
import type { SolveEvent } from '../jobs/solving.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import type { Answer, Counters } from '../solvers/solver.js';
import type { Step } from '../solvers/textbook/steps.js';
import type { Coverage } from './coverage.js';

/** An immutable snapshot of a search. Each step of its progress has a new one. */
export interface SearchState {
  readonly problem: Problem;
  readonly assumptions: readonly Literal[];
  readonly goal: 'one' | 'all' | 'samples' | 'cover';
  /** Those that the search pursues. */
  readonly objectives?: Objectives;
  readonly solverName: string;
  readonly seed: number;
  /** Whether the models differ only on, and should be shown only with, the file's projection. */
  readonly isProjected: boolean;
  readonly status: Answer['status'];
  readonly found: number;
  /** Whether the models found are all that there are. */
  readonly isComplete: boolean;
  /** Whether there is no model, by a proof that passed the check. */
  readonly isVerified: boolean;
  /** Why there is no model, if adding up shows it. While a proof is sought, it comes before the verdict. */
  readonly shortage?: Shortage;
  /** Why it stopped before it was done. */
  readonly reason?: Reason;
  /** The error in a worker, if that is why. */
  readonly cause?: Error;
  /** With objectives, from the first model on. */
  readonly score?: Score;
  /** Of a test plan. */
  readonly coverage?: Coverage;
  readonly helpers: number;
  readonly clauses: number;
  readonly encodeSeconds: number;
  readonly seconds: number;
  readonly counters: Counters;
}

export type Progress = { readonly state: SearchState } & (
  | { readonly type: 'encoded' | 'shortage' | 'end' }
  /** There is a better model, or else the bounds have moved. */
  | { readonly type: 'score'; readonly score: Score; readonly isBetter: boolean }
  | { readonly type: 'steps'; readonly steps: readonly Step[] }
  | { readonly type: 'models'; readonly models: readonly Model[] }
);

/** Nothing runs until the progress is read. Its last step is `end`. */
export interface Search {
  readonly start: SearchState;
  readonly progress: AsyncIterable<Progress> | Iterable<Progress>;
}

/** A search that has ended. */
export interface Solution extends SearchState {
  readonly models: readonly Model[];
}

/** Runs a search to its end. */
export async function solutionOf(
  { start, progress }: Search,
  onProgress?: (step: Progress) => void,
): Promise<Solution> {
  const models: Model[] = [];
  let state = start;
  for await (const step of progress) {
    state = step.state;
    onProgress?.(step);
    if (step.type === 'models') for (const model of step.models) models.push(model);
  }
  return { ...state, models };
}

type Setup = Pick<
  SearchState,
  'problem' | 'assumptions' | 'goal' | 'objectives' | 'solverName' | 'seed' | 'score'
>;

/** Makes a search of a solver's events. */
export function searchOf(setup: Setup, events: AsyncIterable<SolveEvent>): Search {
  const start = startOf(setup);
  return { start, progress: progressOf(start, events) };
}

/** What a search would end with that finds this model, or that there is none. */
export function solutionWith(setup: Setup, model: Model | undefined): Solution {
  const models = model ? [model] : [];
  return {
    ...startOf(setup),
    models,
    found: models.length,
    status: model ? 'sat' : 'unsat',
    isComplete: !model,
  };
}

/** A search that has ended, for a writer that takes one as it goes. */
export function replayed(solution: Solution): Search {
  return {
    start: solution,
    progress:
      solution.models.length > 0 ? [{ type: 'models', models: solution.models, state: solution }] : [],
  };
}

function startOf(setup: Setup): SearchState {
  return {
    ...setup,
    isProjected: setup.goal !== 'one' && setup.problem.logic.projection !== undefined,
    status: 'unknown',
    found: 0,
    isComplete: false,
    isVerified: false,
    helpers: 0,
    clauses: 0,
    encodeSeconds: 0,
    seconds: 0,
    counters: {},
  };
}

async function* progressOf(start: SearchState, events: AsyncIterable<SolveEvent>): AsyncGenerator<Progress> {
  let state = start;
  let hasProof = false;
  let best: Model | undefined;
  let started = performance.now();
  const next = (news: Partial<SearchState>): SearchState =>
    (state = { ...state, ...news, seconds: (performance.now() - started) / 1000 });
  const having = (models: readonly Model[]): Progress => ({
    type: 'models',
    models,
    state: next({ status: 'sat', found: state.found + models.length }),
  });
  try {
    for await (const event of events) {
      if (event.type === 'encoded') {
        const { helpers, clauses, seconds } = event;
        // Starting a worker can take longer than solving, and says nothing about the solver.
        started = performance.now() - 1000 * seconds;
        yield { type: 'encoded', state: next({ helpers, clauses, encodeSeconds: seconds }) };
      } else if (event.type === 'advance') {
        const { model, values, bounds, isOptimal } = event;
        const score = { values, bounds, isOptimal };
        best = model ?? best;
        yield { type: 'score', score, isBetter: model !== undefined, state: next({ score }) };
      } else if (event.type === 'models') yield having(modelsIn(event.values, start.problem.logic));
      else if (event.type === 'steps') yield { ...event, state };
      else if (event.type === 'counters') next({ counters: event.counters });
      else if (event.type === 'verified') hasProof = true;
      else if (event.type === 'shortage')
        yield { type: 'shortage', state: next({ shortage: event.shortage }) };
      else if (event.type === 'exhausted')
        next({
          status: state.found > 0 ? 'sat' : 'unsat',
          isComplete: true,
          isVerified: hasProof,
          shortage: event.shortage ?? state.shortage,
        });
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    next({ reason: error.reason, cause: error.cause });
  }
  // Report the best model so far, even if the search was interrupted.
  if (best && state.found === 0) yield having([best]);
  yield { type: 'end', state: next({}) };
}

function modelsIn(batch: Uint8Array, { variableCount }: Logic): Model[] {
  const width = variableCount + 1;
  return Array.from({ length: batch.length / width }, (_, i) => batch.subarray(i * width, (i + 1) * width));
}

/** The same search, but `onProgress` sees each step before the reader does. */
export function watched({ start, progress }: Search, onProgress: (step: Progress) => void): Search {
  async function* steps(): AsyncGenerator<Progress> {
    for await (const step of progress) {
      onProgress(step);
      yield step;
    }
  }
  return { start, progress: steps() };
}
