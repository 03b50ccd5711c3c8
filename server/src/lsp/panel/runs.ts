/** The panel asks about runs. A run outlives its document, since the panel goes on working when that is closed. */
import { Emitter } from 'vscode-languageserver';
import type { Literal, Model } from '../../cnf/clauses.js';
import { isSameData } from '../../data/data-file.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import { columnsOf, settingsOf } from '../../output/models/columns.js';
import type { Opening, Searcher } from '../../protocol/runs.js';
import type { Pin } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import type { Handle } from '../../questions/asking.js';
import type { SearchState } from '../../questions/search.js';
import { assumable, assume, type Subject } from '../../questions/subject.js';
import { SatlensError } from '../../text/errors.js';
import { linkedUris } from '../documents/uris.js';
import { Store, type Studied } from '../knowledge/store.js';

/** A problem as it stood when the panel opened it. */
export class OpenRun implements Studied, Disposable {
  readonly problem: Problem;
  readonly store: Store;
  /** The files that it imports and reads. They move when the file does. */
  dependencies: ReadonlySet<string>;
  /** For "Complete" without objectives, which has an objective of its own. */
  readonly completions = new Store();
  /** The model that the panel was given last. It stays for as long as the pins allow. */
  shown?: Model;
  /** The model of the text before, as far as this text has its variables. */
  start?: readonly Literal[];
  /** The last search that really ran. */
  searched?: SearchState;
  private readonly handle: Handle;
  private readonly stops = new Map<Searcher, AbortController>();
  private readonly remembered = new Map<unknown, { pins: string; value: unknown }>();

  constructor(
    readonly id: number,
    /** It changes when the file is renamed. */
    public uri: string,
    { problem, store }: Studied,
  ) {
    this.problem = problem;
    this.store = store;
    this.dependencies = linkedUris(problem.linked);
    this.handle = ask.open(problem);
  }

  under(pins: readonly Pin[]): Required<Subject> {
    return { ...assume(this.problem, pins), handle: this.handle };
  }

  /** A pin on a variable that no clause uses renumbers the problem, so what is found under it is not kept. */
  storeFor({ problem }: Subject): Store {
    return problem === this.problem ? this.store : new Store();
  }

  /** One value for each topic, which lasts until it is asked for under other pins. */
  remember<T>(topic: unknown, pins: readonly Pin[], make: () => T): T {
    const key = JSON.stringify(pins);
    if (this.remembered.get(topic)?.pins !== key) this.remembered.set(topic, { pins: key, value: make() });
    return this.remembered.get(topic)?.value as T;
  }

  /** A signal that `stop` aborts too. */
  stoppable(searcher: Searcher, signal: AbortSignal): AbortSignal {
    const stop = new AbortController();
    this.stops.set(searcher, stop);
    return AbortSignal.any([signal, stop.signal]);
  }

  stop(searcher: Searcher): void {
    this.stops.get(searcher)?.abort();
  }

  /** Nothing that was found is lost if the text is the same, and if not, the search starts from the old model. */
  succeed(before: OpenRun): void {
    if (isSameText(before.problem, this.problem)) {
      if (this.store !== before.store) this.store.absorb(before.store.known);
      this.completions.absorb(before.completions.known);
      this.shown = before.shown;
      this.searched = before.searched;
    } else if (before.shown && this.problem.objectives) {
      const values = settingsOf(
        columnsOf(withDisplayNames(before.problem), { heldOnly: true }),
        before.shown,
      );
      const { assumptions } = assume(this.problem, assumable(this.problem, values));
      this.start = assumptions.filter((literal) => Math.abs(literal) <= this.problem.logic.variableCount);
    }
  }

  [Symbol.dispose](): void {
    this.stops.forEach((stop) => stop.abort());
    this.handle[Symbol.dispose]();
  }
}

function isSameText({ format, source: { units }, linked }: Problem, other: Problem): boolean {
  const others = other.source.units;
  const hasSameData = [...(linked?.targets ?? [])].every(([key, { content }]) => {
    const counterpart = other.linked?.targets.get(key)?.content;
    return (
      content.kind !== 'data' || (counterpart?.kind === 'data' && isSameData(content.data, counterpart.data))
    );
  });
  return (
    hasSameData &&
    format === other.format &&
    units.length === others.length &&
    units.every((unit, i) => unit === others[i])
  );
}

/** The run on screen, and the one that is about to take its place. */
export class Runs {
  private readonly open = new Map<number, OpenRun>();
  private nextId = 1;
  private readonly changes = new Emitter<void>();
  readonly onChange = this.changes.event;

  get all(): OpenRun[] {
    return [...this.open.values()];
  }

  add({ uri, previous, isTyped }: Opening, studied: Studied): OpenRun {
    const before = this.open.get(previous ?? 0);
    this.keepOnly(previous);
    // A search that is under way need not start again for an edit that was undone, or for a file that was closed.
    if (before && isTyped && isSameText(before.problem, studied.problem)) {
      if (studied.store !== before.store) studied.store.absorb(before.store.known);
      before.uri = uri;
      before.dependencies = linkedUris(studied.problem.linked);
      this.changes.fire();
      return before;
    }
    const run = new OpenRun(this.nextId++, uri, studied);
    if (before) run.succeed(before);
    this.open.set(run.id, run);
    this.changes.fire();
    return run;
  }

  get(id: number): OpenRun {
    const run = this.open.get(id);
    if (!run) throw new SatlensError('This result is gone, as the server has started anew. Solve it again.');
    return run;
  }

  keepOnly(kept: number | undefined): void {
    for (const [id, run] of this.open) if (id !== kept && this.open.delete(id)) run[Symbol.dispose]();
    this.changes.fire();
  }
}
