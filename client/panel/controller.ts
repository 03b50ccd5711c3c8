/** The results panel without its looks: its state, its talk with the server, and all that a user can do in it. */
import {
  type ModelPage,
  type Pin,
  progressNotification,
  type Range,
  requests,
  type SolveArguments,
  type SolveJson,
} from '../../server/src/protocol.js';
import { withAnswer } from './asking.js';
import { canComplete, configurationOf, seeksBest, shownColumns } from './derived.js';
import { Opener } from './opening.js';
import { completed, redone, repinned, undone, withoutPinsOn } from './pins.js';
import { messageOf, type Ports } from './ports.js';
import { listingOf, questionNames, questions } from './questions.js';
import {
  type Incomplete,
  isLoaded,
  type Loaded,
  type Origin,
  type QuestionName,
  type SavedPanel,
  type State,
  tabIds,
  type View,
} from './state.js';
import { Store } from './store.js';
import { Transfers } from './transfers.js';

export class Controller {
  readonly transfers: Transfers;
  private readonly store: Store;
  private readonly opener: Opener;
  private paging?: { readonly page: ModelPage; readonly cancel: AbortController };

  constructor(private readonly ports: Ports) {
    this.store = new Store(ports.messages);
    this.opener = new Opener(this.store, ports.messages);
    this.transfers = new Transfers(this.store, ports);
    ports.messages.on(progressNotification, ({ run, searcher, text }) => {
      const name = questionNames.find((each) => questions[each].searcher === searcher);
      if (!name || run !== this.state.run?.id || !this.state.answers[name].isLoading) return;
      this.store.update((state) => withAnswer(state, name, { ...state.answers[name], progress: text }));
    });
    this.subscribe(({ answers }) => this.paging?.page !== answers.rows.result && this.paging?.cancel.abort());
  }

  get state(): State {
    return this.store.state;
  }

  /** Returns a function that ends the listening. */
  subscribe(listener: (state: State) => void): () => void {
    return this.store.subscribe(listener);
  }

  /** The pins stay if it is the same document. Resolves with the solver's answer, if that comes to be shown. */
  solve(origin: Origin, view: Partial<View> = {}): Promise<SolveJson | undefined> {
    return this.opener.solve(origin, view);
  }

  solveAgain(options: SolveArguments = {}): void {
    const { origin } = this.state;
    if (origin) void this.solve({ ...origin, options: { ...origin.options, ...options } });
  }

  restore({ uri, options, pins, tab }: SavedPanel): void {
    void this.opener.solve({ uri, options }, { tab: tabIds.find((id) => id === tab) ?? 'result' }, pins);
  }

  /** The document was renamed, or saved for the first time. */
  moveTo(uri: string): void {
    const { origin } = this.state;
    if (!origin) return;
    this.store.set({ origin: { ...origin, uri } });
    if (!origin.options.range) this.opener.follow();
  }

  look(news: Partial<View>): void {
    this.store.update((state) => ({ ...state, view: { ...state.view, ...news } }));
  }

  reveal(range: Range): void {
    const { origin } = this.state;
    if (origin) this.ports.reveal(range.file?.location ?? origin.uri, range);
  }

  ignoreObjectives(ignoreObjectives: boolean): void {
    const { origin, view } = this.state;
    if (origin)
      this.store.set({
        origin: { ...origin, options: { ...origin.options, ignoreObjectives } },
        isAsked: false,
        view: { ...view, chosen: undefined },
      });
  }

  setPins(pins: readonly Pin[]): void {
    this.store.update((state) => repinned(state, pins));
  }

  /** Without a value, it unpins. */
  pin(name: string, value?: boolean): void {
    const { pins } = this.state;
    if (pins.find(([pinned]) => pinned === name)?.[1] === value) return;
    const others = withoutPinsOn(pins, [name]);
    this.setPins(value === undefined ? others : [...others, [name, value]]);
  }

  unpin(names: readonly string[]): void {
    this.setPins(withoutPinsOn(this.state.pins, names));
  }

  dropDormant(): void {
    this.store.set({ dormant: [] });
  }

  undo(): void {
    this.store.update(undone);
  }

  redo(): void {
    this.store.update(redone);
  }

  /** Pins all that is open. With objectives, "complete" takes the best model on screen, so it never gives a worse one. */
  complete(how: 'complete' | 'random', seed = Math.floor(Math.random() * 2 ** 31), minimize?: string): void {
    const { state } = this;
    if (!isLoaded(state) || !canComplete(state, how)) return;
    const { now } = configurationOf(state);
    const incomplete = state.incomplete ?? {
      pins: state.pins,
      open: shownColumns(state.run).filter((column) => now[column] === 'open'),
    };
    if (state.answers[how].error && state.completing?.minimize === minimize) return this.retry(how);
    if (how === 'complete' && seeksBest(state)) void this.completeWithBest(incomplete);
    else this.store.set({ incomplete, completing: { how, seed, minimize }, notice: undefined });
  }

  /** With the least sum of a feature model's attribute. */
  completeToCheapest(attribute: string): void {
    this.complete('complete', undefined, attribute);
  }

  /** A search answers with what it has. Any other question ends with nothing. */
  cancel(name: QuestionName | 'opening'): void {
    if (name === 'opening') return this.opener.giveUp();
    const { run, answers } = this.state;
    const { searcher } = questions[name];
    if (!run || !answers[name].isLoading) return;
    if (searcher && this.store.asking.isUnderWay(name))
      return void this.ports.messages.request(requests.stop, { run: run.id, searcher }).catch(() => {});
    this.store.asking.abort(name);
    this.store.update((state) =>
      withAnswer(state, name, { params: answers[name].params, isLoading: false, error: 'It was cancelled.' }),
    );
  }

  /** Asks again, with the whole time limit. */
  retry(name: QuestionName): void {
    const { params, result, isLoading } = this.state.answers[name];
    if (params && !isLoading)
      this.store.update((state) =>
        withAnswer(state, name, { params, isLoading: true, stale: result, isPatient: true }),
      );
  }

  /** Each page doubles the rows, unless `wanted` says how many there should be. */
  async loadRows(wanted = 0): Promise<void> {
    const { state } = this;
    const page = state.answers.rows.result;
    if (!isLoaded(state) || page?.end !== 'more' || this.paging?.page === page) return;
    const { signal } = (this.paging = { page, cancel: new AbortController() }).cancel;
    const skip = page.rows.length;
    const { rows, end } = await this.ports.messages
      .request(requests.models, { ...listingOf(state), skip, take: Math.max(skip, wanted - skip) }, signal)
      .catch((error: unknown): ModelPage => ({ rows: [], end: { problem: messageOf(error) } }));
    const result = { ...page, rows: page.rows.concat(rows), end };
    if (!signal.aborted) this.store.update((now) => withAnswer(now, 'rows', { ...now.answers.rows, result }));
  }

  private async completeWithBest(incomplete: Incomplete): Promise<void> {
    // After "Random", the best model is that of the user's own pins.
    this.setPins(incomplete.pins);
    const { pins, run } = this.state;
    const isCurrent = (state: State): state is Loaded => state.pins === pins && state.run === run;
    const state = await this.store.until((each) => !isCurrent(each) || !each.answers.solution.isLoading);
    const { model, score } = state.answers.solution.result ?? {};
    if (!isCurrent(state) || model === undefined) return;
    const note = score?.isOptimal
      ? 'Completed with a best model under the pins.'
      : 'Completed with the best model so far, which is not proven best.';
    this.store.update(() => completed({ ...state, incomplete }, { model, note }));
  }
}
