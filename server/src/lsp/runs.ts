import type { Model } from '../cnf/clauses.js';
import type { Problem } from '../formula/problem.js';
import type { Handle } from '../jobs/handle.js';
import { selectedText } from '../language/editing/selection.js';
import { hasErrors, problemOf } from '../language/read.js';
import type { Range } from '../protocol.js';
import type { Pin } from '../protocol/models.js';
import * as ask from '../questions/ask.js';
import { assume, type Subject } from '../questions/subject.js';
import type { Reason } from '../solvers/budget.js';
import { SatlensError } from '../text/errors.js';
import { sourceFromText } from '../text/source.js';
import type { Documents } from './documents/documents.js';
import { expanded, read } from './documents/reading.js';
import type { Snapshot } from './documents/snapshot.js';
import { parseUri, uriKey } from './documents/uris.js';
import type { Files } from './files/files.js';
import { Store, type Studied } from './knowledge/store.js';
import type { SettingsProvider } from './settings.js';

/** A problem as it stood when the user asked to solve it. */
export interface OpenRun extends Studied {
  readonly id: number;
  readonly uri: string;
  readonly handle: Handle;
  /** Ends the solver's search, which then answers with what it has. */
  readonly stop: AbortController;
  readonly closed: AbortController;
  /** What the solver found. */
  model?: Model;
  /** Whether the solver was asked for any model. */
  ignoreObjectives?: boolean;
  /** Why the solver stopped before it proved its model best. */
  cutShort?: Reason;
}

/** Finds the problem of a URI, and holds the one that the panel shows. Closing a document ends all work on it. */
export class Runs {
  /** The run that the panel shows. */
  current?: OpenRun;
  private nextId = 1;
  private readonly working = new Map<AbortController, string>();

  constructor(
    private readonly documents: Documents,
    private readonly settings: SettingsProvider,
    private readonly files: Files,
  ) {
    documents.onEvent(({ kind, snapshot }) => {
      if (kind !== 'closed') return;
      const closed = snapshot.uri.toString();
      if (this.current && uriKey(this.current.uri) === closed) this.close(this.current.id);
      this.working.forEach((uri, cancel) => uri === closed && cancel.abort());
    });
  }

  /** The open document's problem, or else the file's. VS Code hands no file over 50 MB to extensions. */
  async studiedAt(uri: string, signal: AbortSignal, selection?: Range): Promise<Studied> {
    const snapshot = await this.documents.whenRead(uri);
    const problem = await this.read(uri, snapshot, signal, selection);
    return { problem, store: snapshot?.problem === problem ? snapshot.store : new Store() };
  }

  async problemAt(uri: string, signal: AbortSignal): Promise<Problem> {
    return (await this.studiedAt(uri, signal)).problem;
  }

  private async read(
    uri: string,
    snapshot: Snapshot | undefined,
    signal: AbortSignal,
    selection?: Range,
  ): Promise<Problem> {
    const limits = { signal, timeLimit: this.settings.timeLimit };
    if (snapshot?.formulaFile && selection) {
      const text = selectedText(snapshot.formulaFile, snapshot.spanOf(selection));
      const source = sourceFromText(text, `the selection in ${snapshot.source.name}`);
      const file = await read(source, { from: 'bool' }, limits);
      return problemOf(source, hasErrors(file) ? file : await expanded(file, limits));
    }
    if (snapshot) return snapshot.wholeProblem(limits);
    const text = await this.files.unsavedText(uri);
    if (text !== null) return ask.parse(text, parseUri(uri).fsPath, { signal });
    return ask.load(await this.files.toRead(uri), {}, { signal });
  }

  /** Runs work that is cancelled if the document is closed. */
  async tiedTo<T>(uri: string, cancel: AbortController, work: () => T | Promise<T>): Promise<T> {
    this.working.set(cancel, uriKey(uri));
    try {
      return await work();
    } finally {
      this.working.delete(cancel);
    }
  }

  open(uri: string, studied: Studied): OpenRun {
    if (this.current) this.close(this.current.id);
    const handle = ask.open(studied.problem);
    return (this.current = {
      ...studied,
      id: this.nextId++,
      uri,
      handle,
      stop: new AbortController(),
      closed: new AbortController(),
    });
  }

  get(id: number): OpenRun {
    if (this.current?.id !== id)
      throw new SatlensError('The document was closed, so this result is gone. Solve it again.');
    return this.current;
  }

  close(id: number): void {
    if (this.current?.id !== id) return;
    this.current.stop.abort();
    this.current.closed.abort();
    this.current.handle[Symbol.dispose]();
    this.current = undefined;
  }
}

/** The run's problem under some pins. */
export function subjectOf({ problem, handle }: OpenRun, pins: readonly Pin[]): Required<Subject> {
  return { ...assume(problem, pins), handle };
}
