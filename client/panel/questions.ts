/** What the panel asks the server. Each question is a function of the state, so no two can be about different pins. */
import {
  type Listing,
  type Pin,
  type Request,
  requests,
  type RewritingScope,
  type Scope,
  type Searcher,
  type Solving,
  type States,
  type TableScope,
} from '../../server/src/protocol.js';
import { chosenModel, lastOf, openClaim, seeksBest, showsGrids, statusOf } from './derived.js';
import { completed, withoutPinsOn } from './pins.js';
import type { Loaded, QuestionName, Results, State, TabId } from './state.js';
import { stepsScopeOf } from './stepping.js';

export interface Question<Result> {
  readonly type: Request<object, Result>;
  /** It is asked again when one of them is another object. Without any, there is no such question. */
  readonly params: (state: Loaded) => object | undefined | false;
  /** Until then it waits, so that what is hidden or can come later leaves the cores to the rest. */
  readonly isDue: (state: Loaded) => boolean;
  /** What else its result changes. */
  readonly onResult?: (state: Loaded, result: Result) => State;
  /** It answers with what it has when it is stopped. */
  readonly searcher?: Searcher;
}

function question<Params extends object, Result>(
  type: Request<Params, Result>,
  params: (state: Loaded) => NoInfer<Params> | undefined | false,
  isDue: Question<Result>['isDue'],
  more: Pick<Question<NoInfer<Result>>, 'onResult' | 'searcher'> = {},
): Question<Result> {
  return { type, params, isDue, ...more };
}

export const FIRST_ROWS = 100;
export const LAST_STEP = -1;
const NO_PINS: readonly Pin[] = [];

export function scopeOf({ run, pins }: Loaded): Scope {
  return { run: run.id, pins };
}

export function listingOf(state: Loaded): Listing {
  const { run, view, answers } = state;
  return {
    ...scopeOf(state),
    helpers: view.helpers && run.hasHelpers,
    best: seeksBest(state) ? answers.solution.result?.model : undefined,
  };
}

export function rewritingScopeOf({ run, view: { normalForm, isCanonical } }: Loaded): RewritingScope {
  return { run: run.id, pins: NO_PINS, form: normalForm, isCanonical: isCanonical && normalForm !== 'nnf' };
}

export function tableScopeOf(state: Loaded): TableScope {
  const { steps, trueFirst } = state.view.table;
  return { ...scopeOf(state), steps, trueFirst };
}

const always = (): boolean => true;
const on =
  (...tabs: TabId[]) =>
  ({ view }: Loaded): boolean =>
    tabs.includes(view.tab);
const after =
  (name: QuestionName) =>
  ({ answers }: Loaded): boolean =>
    !answers[name].isLoading;
const withoutCell = lastOf(withoutPinsOn);

/** A question can depend on the answers to those before it. */
export const questions: { readonly [Name in QuestionName]: Question<Results[Name]> } = {
  states: question(
    requests.states,
    scopeOf,
    // The solver that the user waits for gets the machine to itself.
    (state) => !(state.isAsked && on('result')(state)) || after('solution')(state),
    { onResult: withHeld },
  ),
  solution: question(
    requests.solve,
    (state): Solving => {
      const { solver, ignoreObjectives } = state.origin.options;
      return {
        ...scopeOf(state),
        ignoreObjectives,
        ...(state.isAsked ? { occasion: 'asked', solver } : { occasion: 'pinned' }),
      };
    },
    (state) => state.isAsked || !on('explore')(state) || after('states')(state),
    {
      searcher: 'solve',
      onResult: (state, { model }) => (model === undefined ? state : { ...state, hasModel: true }),
    },
  ),
  grids: question(
    requests.grids,
    ({ run, hasModel }) => run.hasGrids && { run: run.id, hasModel },
    (state) => state.hasModel || after('solution')(state),
  ),
  clash: question(requests.clash, (state) => statusOf(state) === 'unsat' && scopeOf(state), always),
  sections: question(
    requests.sections,
    (state) => state.run.hasSections && statusOf(state) === 'unsat' && scopeOf(state),
    on('result'),
  ),
  unpinned: question(
    requests.states,
    ({ run, pins }) => pins.length > 0 && { run: run.id, pins: NO_PINS },
    after('states'),
  ),
  // A cell's own pin rules out its other choices, but a new choice would replace that pin.
  alternatives: question(
    requests.states,
    ({ run, pins, view: { picking } }) =>
      picking &&
      withoutCell(pins, picking).length < pins.length && { run: run.id, pins: withoutCell(pins, picking) },
    always,
  ),
  count: question(requests.count, (state) => statusOf(state) !== 'unsat' && scopeOf(state), after('states')),
  anomalies: question(
    requests.anomalies,
    ({ run }) => run.groups && { run: run.id, pins: NO_PINS },
    (state) => on('result')(state) && statusOf(state) === 'sat' && after('states')(state),
  ),
  // Shares take as long as the count, so they are sought only where there is one.
  shares: question(
    requests.shares,
    (state) =>
      state.answers.count.result && state.answers.states.result?.values.includes('-') && scopeOf(state),
    (state) => on('explore')(state) && !showsGrids(state),
  ),
  why: question(
    requests.whyForced,
    (state) => state.view.why !== undefined && { ...scopeOf(state), name: state.view.why },
    always,
  ),
  claims: question(requests.runClaims, (state) => state.run.hasClaims && scopeOf(state), on('result')),
  claim: question(
    requests.claim,
    (state) => {
      const index = openClaim(state);
      return index !== undefined && { ...scopeOf(state), index };
    },
    (state) => on('result')(state) && after('claims')(state),
  ),
  complete: question(
    requests.complete,
    ({ run, completing, incomplete }) =>
      completing?.how === 'complete' &&
      incomplete && { run: run.id, pins: incomplete.pins, minimize: completing.minimize },
    always,
    { searcher: 'complete', onResult: completed },
  ),
  random: question(
    requests.random,
    ({ run, completing, incomplete }) =>
      completing?.how === 'random' &&
      incomplete && { run: run.id, pins: incomplete.pins, seed: completing.seed },
    always,
    { onResult: completed },
  ),
  rows: question(
    requests.models,
    (state) =>
      statusOf(state) !== 'unsat' &&
      (!seeksBest(state) || state.answers.solution.result?.score?.isOptimal) && {
        ...listingOf(state),
        skip: 0,
        take: FIRST_ROWS,
      },
    (state) => on('models')(state) || (on('circuit')(state) && state.view.chosen !== undefined),
  ),
  table: question(requests.table, (state) => ({ ...tableScopeOf(state), row: state.view.row }), on('table')),
  rewriting: question(requests.rewriting, rewritingScopeOf, on('rewrite')),
  karnaugh: question(
    requests.karnaugh,
    (state) => state.answers.table.error === undefined && { ...scopeOf(state), form: state.view.form },
    on('table'),
  ),
  circuit: question(
    requests.circuit,
    (state) => ({ run: state.run.id, model: chosenModel(state) }),
    (state) =>
      on('circuit')(state) && (after('solution')(state) || state.answers.circuit.stale === undefined),
  ),
  step: question(
    requests.step,
    (state) => ({
      ...stepsScopeOf(state),
      index: state.view.step,
      most: state.view.mostInStep,
    }),
    on('steps'),
  ),
  lastStep: question(requests.step, (state) => ({ ...stepsScopeOf(state), index: LAST_STEP }), on('steps')),
};

export const questionNames = Object.keys(questions) as QuestionName[];

/** Their results go by column, so they mean nothing for a text with other variables. */
export const byColumn: readonly QuestionName[] = [
  'solution',
  'states',
  'unpinned',
  'alternatives',
  'shares',
  'claim',
  'rows',
];

function withHeld(state: Loaded, { status, values, left }: States): State {
  if (status !== 'sat') return state;
  const { run, pins, held } = state;
  const before = held.filter((each) => each.pins !== pins).slice(0, 1);
  return { ...state, held: [{ run: run.id, pins, values, ...(left && { left }) }, ...before] };
}
