/** What follows from the state, and more than one view or question needs. */
import type { ClashView, ModelPage, Pin, Run, Solved, States, Values } from '../../server/src/protocol.js';
import type { Answer, Held, Loaded, State } from './state.js';
import { follows, pinnedVariables, statesOf, type Configuration } from './states.js';

/** Works a result out again only when an argument has changed. */
export function lastOf<Inputs extends unknown[], Result>(
  work: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, i) => input === inputs[i])) last = { inputs, result: work(...inputs) };
    return last.result;
  };
}

export const columnsByName = lastOf(
  (names: readonly string[]) => new Map(names.map((name, column) => [name, column])),
);

const allColumns = lastOf((names: readonly string[]): readonly number[] => [...names.keys()]);

/** Those that can be pinned in the list, and that tell the rows apart. */
export function shownColumns({ names, projection }: Run): readonly number[] {
  return projection ?? allColumns(names);
}

/** Those of one whole model. A formula's `show` says what its reader wants to see of that too. */
export function modelColumns(run: Run): readonly number[] {
  return run.isDimacs ? allColumns(run.names) : shownColumns(run);
}

/** Whether there is a model under the pins, whichever search has found that out. A model is checked, so it counts most. */
export function statusOf({ answers: { solution, states } }: State): 'sat' | 'unsat' | undefined {
  const statuses = [solution.result?.status, states.result?.status];
  return (['sat', 'unsat'] as const).find((status) => statuses.includes(status));
}

export function seeksBest({ run, origin }: Loaded): boolean {
  return run.hasObjectives && !origin.options.ignoreObjectives;
}

/** The index of the claim that is open. */
export function openClaim({ view, answers: { claims } }: State): number | undefined {
  const list = claims.result ?? claims.stale;
  const first = list?.shown.findIndex(({ standing }) => standing === 'fails') ?? -1;
  const index = view.claim === undefined ? first : (view.claim ?? -1);
  return index >= 0 && index < (list?.total ?? 0) ? index : undefined;
}

/** What the Models tab lists. Until a model is proven best, that is the best one so far. */
export function rowsOf(state: Loaded): Answer<ModelPage> {
  const { solution, rows } = state.answers;
  if (!seeksBest(state) || solution.result?.score?.isOptimal) return rows;
  return { ...solution, stale: undefined, result: solution.result && pageOfBest(solution.result) };
}

const pageOfBest = lastOf(({ model, reason }: Solved): ModelPage => ({
  rows: model === undefined ? [] : [model],
  end: { problem: reason ?? 'The search has ended before it proved a model best.' },
}));

/** The model that the circuit shows: the chosen row, or else that of the Result tab. */
export function chosenModel(state: Loaded): Values | undefined {
  const { chosen } = state.view;
  return (
    (chosen === undefined ? undefined : rowsOf(state).result?.rows[chosen]) ??
    state.answers.solution.result?.model
  );
}

const statesNow = lastOf((run: Run, pins: readonly Pin[], heldPins: readonly Pin[], values: string) => {
  // The old value of a variable that has just lost its pin came from that pin.
  const wasPinned = pinnedVariables(run, heldPins);
  return statesOf(run, pins, values).map((state, column) =>
    follows(state) && wasPinned.has(run.names[column]) ? 'open' : state,
  );
});

const statesBefore = lastOf(
  (run: Run, held: Held | undefined) => held && statesOf(run, held.pins, held.values),
);

const configured = lastOf(
  (
    now: Configuration['now'],
    before: Configuration['before'],
    unpinned: States | undefined,
    isStale: boolean,
    left: States['left'],
  ): Configuration => ({ now, before, unpinned, isStale, left }),
);

const NO_PINS: readonly Pin[] = [];

/** The state of each variable. While pins clash, the last states that held stay. */
export function configurationOf({ run, pins, held, answers }: Loaded): Configuration {
  const unpinned = (pins.length > 0 ? answers.unpinned : answers.states).result;
  const last = held.at(0);
  const status = answers.states.result?.status;
  const now = statesNow(run, pins, last?.pins ?? NO_PINS, last?.values ?? unpinned?.values ?? '');
  const stillHolds =
    status === 'unsat' && pins.length > 0 && (last ? last.run === run.id : unpinned?.status === 'sat');
  return configured(
    now,
    statesBefore(run, status === 'sat' ? held.at(1) : last),
    unpinned,
    status !== 'sat' && !stillHolds,
    (last ?? unpinned)?.left,
  );
}

export function showsGrids({ run, view, answers: { grids } }: Loaded): boolean {
  return run.hasGrids && !view.prefersList && (grids.result ?? grids.stale)?.grids.length !== 0;
}

export function canComplete(state: Loaded, how: 'complete' | 'random'): boolean {
  const { incomplete, answers, run } = state;
  if (answers[how].isLoading) return false;
  const values = answers.states.result?.status === 'sat' ? answers.states.result.values : '';
  return (
    incomplete !== undefined ||
    (run.projection ? run.projection.some((column) => values[column] === '-') : values.includes('-'))
  );
}

/** The pins to blame, and the values that they clash with. */
export function clashingValues(clash: ClashView | null | undefined): ReadonlyMap<string, boolean> {
  return new Map([...(clash?.involved ?? []), ...(clash?.pins ?? [])]);
}
