/** Saving, copying and loading. Each tells how it went in the panel's notice. */
import { type Exhibit, type Exported, requests } from '../../server/src/protocol.js';
import { type Choice, endingOf, exhibitOf, isReady } from './exhibits.js';
import { exportAsking } from './exporting.js';
import { repinned } from './pins.js';
import { messageOf, type Ports } from './ports.js';
import { isLoaded, type Loaded, type Notice, type State } from './state.js';
import type { Store } from './store.js';

export class Transfers {
  private cancel?: AbortController;

  constructor(
    private readonly store: Store,
    private readonly ports: Ports,
  ) {}

  save(choice: Choice): Promise<void> {
    return this.reporting(async (state, signal) => {
      const { files, messages } = this.ports;
      const file = await files.chooseToSave(state.origin.uri, endingOf(state, choice));
      const exhibit = file === undefined ? undefined : await this.exhibit(choice, signal);
      if (file === undefined || !exhibit) return undefined;
      const write = (warnsIfHuge: boolean): Promise<Exported> =>
        messages.request(requests.export, { ...exhibit, file, warnsIfHuge }, signal);
      const exported = await exportAsking(write, (question, consent) => files.confirm(question, consent));
      if (!exported) return undefined;
      const name = decodeURIComponent(file.replace(/^[^?]*\/|\?.*$/g, ''));
      return { text: `Saved ${name}: ${exported.note}.` };
    });
  }

  copy(choice: Choice): Promise<void> {
    return this.reporting(async (_, signal) => {
      const exhibit = await this.exhibit(choice, signal);
      if (!exhibit) return undefined;
      await this.ports.files.copy(await this.ports.messages.request(requests.copy, exhibit, signal));
      return { text: 'Copied.' };
    });
  }

  loadPins(): Promise<void> {
    return this.reporting(async ({ origin }, signal) => {
      const file = await this.ports.files.choosePins(origin.uri);
      const { run } = this.store.state;
      if (file === undefined || !run) return undefined;
      const { pins, note, warning } = await this.ports.messages.request(
        requests.loadPins,
        { run: run.id, file },
        signal,
      );
      if (this.store.state.run?.id !== run.id)
        throw new Error('The text changed meanwhile. Load the pins again.');
      this.store.update((state) => ({ ...repinned(state, pins), dormant: [] }));
      return warning ? { text: `${note} ${warning}`, tone: 'warning' } : { text: note };
    });
  }

  /** Takes the notice away, and ends the work that it tells of. */
  dismiss(): void {
    this.cancel?.abort();
    this.store.set({ notice: undefined });
  }

  /** What is on screen, once the panel has followed the last edit. Nothing if that is out of date, and not wanted. */
  private async exhibit(choice: Choice, signal: AbortSignal): Promise<Exhibit | undefined> {
    this.store.set({ notice: { text: 'Writing', since: Date.now() } });
    const isSettled = (state: State): boolean =>
      !isLoaded(state) || ((!state.lag || state.lag.kind === 'behind') && isReady(state, choice));
    const state = await this.store.until((each) => signal.aborted || isSettled(each));
    if (signal.aborted || !isLoaded(state)) return undefined;
    const exhibit = exhibitOf(state, choice);
    if (!state.lag || choice.kind === 'pins') return exhibit;
    const question = `${state.run.title} has changed, and the panel still shows the answer for its old text.`;
    return (await this.ports.files.confirm(question, 'Use the old answer')) ? exhibit : undefined;
  }

  private async reporting(
    work: (state: Loaded, signal: AbortSignal) => Promise<Notice | undefined>,
  ): Promise<void> {
    const { state } = this.store;
    if (!isLoaded(state)) return;
    const cancel = (this.cancel = new AbortController());
    const notice = await work(state, cancel.signal).catch((error: unknown): Notice => ({
      text: messageOf(error),
      tone: 'failure',
    }));
    if (!cancel.signal.aborted) this.store.set({ notice });
  }
}
