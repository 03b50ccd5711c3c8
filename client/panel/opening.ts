/** Which text the panel shows: the one that the user has asked to solve, and then each edit of it. */
import {
  type Change,
  changedNotification,
  type Pin,
  requests,
  type Run,
  type SolveJson,
} from '../../server/src/protocol.js';
import { withAnswer } from './asking.js';
import { pinnedNames, pinsFor } from './pins.js';
import { messageOf, type Messages } from './ports.js';
import { byColumn, questionNames, questions } from './questions.js';
import { isLoaded, NO_ANSWER, type Origin, type State, type View } from './state.js';
import { blankState, type Store } from './store.js';

const SELECTION_IS_GONE = 'The text has changed since this selection was solved.';

/** The state for another run. All that the user has set up stays. */
function withRun(state: State, opened: Run): State {
  const old = state.run?.names;
  const hasSameNames =
    old?.length === opened.names.length && old.every((name, i) => name === opened.names[i]);
  const next = {
    ...state,
    ...pinsFor(state, opened),
    lag: undefined,
    run: hasSameNames ? { ...opened, names: old } : opened,
  };
  if (opened.id === state.run?.id)
    return { ...state, lag: undefined, run: { ...state.run, title: opened.title } };
  const fresh: State = {
    ...next,
    isAsked: false,
    hasModel: false,
    incomplete: undefined,
    completing: undefined,
  };
  if (hasSameNames) return fresh;
  const { why } = state.view;
  const view = {
    ...state.view,
    picking: undefined,
    why: why !== undefined && opened.names.includes(why) ? why : undefined,
  };
  return byColumn.reduce<State>((each, name) => withAnswer(each, name, NO_ANSWER), {
    ...fresh,
    held: [],
    view,
  });
}

export class Opener {
  private cancel = new AbortController();
  private wasEditedMeanwhile = false;

  constructor(
    private readonly store: Store,
    private readonly messages: Messages,
  ) {
    messages.on(
      changedNotification,
      (change) => change.uri === store.state.origin?.uri && this.onChange(change),
    );
  }

  /** Resolves with the solver's answer, unless there is none or something else has taken its place. */
  async solve(origin: Origin, view: Partial<View>, pins?: readonly Pin[]): Promise<SolveJson | undefined> {
    const { store } = this;
    const signal = this.restart();
    // The server keeps the best model of a search that is cancelled, and the next one starts from that.
    questionNames.forEach((name) => store.asking.abort(name));
    store.update((old) => {
      const state = origin.uri === old.origin?.uri ? old : blankState();
      return {
        ...state,
        origin,
        pins: pins ?? state.pins,
        notice: undefined,
        lag: { kind: 'opening', since: Date.now() },
        view: { ...state.view, ...view },
      };
    });
    this.wasEditedMeanwhile = false;
    const run = await this.attempt(signal, () => this.open(origin, false, signal));
    if (!run) return undefined;
    this.adopt((state) => ({ ...withRun(state, run), isAsked: true }));
    if (this.wasEditedMeanwhile) this.follow();
    const isCurrent = (state: State): boolean => state.run?.id === run.id && state.isAsked;
    const state = await store.until((each) => !isCurrent(each) || !each.answers.solution.isLoading);
    return isCurrent(state) ? state.answers.solution.result?.json : undefined;
  }

  /** Gives up reading the text. */
  giveUp(): void {
    this.restart();
    this.store.set({ lag: { kind: 'behind', why: 'It was cancelled.' }, isAsked: false });
  }

  /** Tries to bring the panel to the text as it is now. Until the new answer is there, the old one stays. */
  follow(): void {
    const { origin } = this.store.state;
    if (!origin) return;
    const signal = this.restart();
    if (origin.options.range) return this.store.set({ lag: { kind: 'behind', why: SELECTION_IS_GONE } });
    if (!this.store.state.lag) this.store.set({ lag: { kind: 'following' } });
    void this.attempt(signal, () => this.catchUp(origin, signal));
  }

  private onChange({ hasPaused }: Change): void {
    const { lag } = this.store.state;
    if (lag?.kind === 'opening') this.wasEditedMeanwhile = true;
    else if (hasPaused) this.follow();
    else {
      this.restart();
      // The line that says why it is behind stays, or it would come and go with each key.
      if (!lag) this.store.set({ lag: { kind: 'following' } });
    }
  }

  private async catchUp(origin: Origin, signal: AbortSignal): Promise<void> {
    const before = this.store.state;
    const run = await this.open(origin, true, signal);
    if (run.id === before.run?.id)
      return signal.aborted ? undefined : this.adopt((state) => withRun(state, run));
    const { pins } = pinsFor(before, run);
    const { ignoreObjectives } = origin.options;
    const solved = await this.messages.request(
      requests.solve,
      { run: run.id, pins, ignoreObjectives, occasion: 'typed' },
      signal,
    );
    if (signal.aborted) return;
    if (this.store.state.pins !== before.pins || this.store.state.origin !== origin) return this.follow();
    if (solved.status === 'unknown') throw new Error(solved.reason);
    this.adopt((old) => {
      const state = { ...withRun(old, run), hasModel: solved.model !== undefined };
      const params = (isLoaded(state) && questions.solution.params(state)) || undefined;
      this.store.asking.abort('solution');
      return withAnswer(state, 'solution', { params, isLoading: false, result: solved });
    });
  }

  private open({ uri, options }: Origin, isTyped: boolean, signal: AbortSignal): Promise<Run> {
    const { state } = this.store;
    const opening = {
      uri,
      range: options.range,
      pinned: pinnedNames(state),
      previous: state.run?.id,
      isTyped,
    };
    return this.messages.request(requests.open, opening, signal);
  }

  private adopt(change: (state: State) => State): void {
    this.store.update(change);
    this.messages.request(requests.keep, { run: this.store.state.run?.id }).catch(() => {});
  }

  /** A failure leaves the old answer on screen, with the reason. */
  private async attempt<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T | undefined> {
    try {
      const result = await work();
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (!signal.aborted) this.store.set({ lag: { kind: 'behind', why: messageOf(error) } });
      return undefined;
    }
  }

  private restart(): AbortSignal {
    this.cancel.abort();
    this.cancel = new AbortController();
    return this.cancel.signal;
  }
}
