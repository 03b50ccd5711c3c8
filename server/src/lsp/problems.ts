import type { Problem } from '../formula/problem.js';
import { selectedText } from '../language/editing/selection.js';
import { hasErrors, problemOf } from '../language/read.js';
import type { Range } from '../protocol.js';
import * as ask from '../questions/ask.js';
import type { Limits } from '../questions/asking.js';
import { SatlensError } from '../text/errors.js';
import { sourceFromText } from '../text/source.js';
import { baseName } from '../text/wording.js';
import type { Documents } from './documents/documents.js';
import { expanded, read } from './documents/reading.js';
import type { Snapshot } from './documents/snapshot.js';
import { parseUri, uriKey } from './documents/uris.js';
import type { Files } from './files/files.js';
import { Store, type Studied } from './knowledge/store.js';
import type { SettingsProvider } from './settings.js';

/** Finds the problem of a URI. */
export class Problems {
  private readonly working = new Map<AbortController, string>();

  constructor(
    private readonly documents: Documents,
    private readonly settings: SettingsProvider,
    private readonly files: Files,
  ) {
    documents.onEvent(({ kind, snapshot }) => {
      if (kind !== 'closed') return;
      const closed = snapshot.uri.toString();
      this.working.forEach((uri, cancel) => uri === closed && cancel.abort());
    });
  }

  /** The open document's problem, or else the file's. VS Code hands no file over 50 MB to extensions. */
  async studiedAt(
    uri: string,
    signal: AbortSignal,
    selection?: Range,
    timeLimit = this.settings.timeLimit,
  ): Promise<Studied> {
    const snapshot = await this.documents.whenRead(uri);
    const problem = await this.read(uri, snapshot, { signal, timeLimit }, selection);
    return { problem, store: snapshot?.problem === problem ? snapshot.store : new Store() };
  }

  async problemAt(uri: string, signal: AbortSignal): Promise<Problem> {
    return (await this.studiedAt(uri, signal)).problem;
  }

  private async read(
    uri: string,
    snapshot: Snapshot | undefined,
    limits: Limits,
    selection?: Range,
  ): Promise<Problem> {
    const { signal } = limits;
    if (snapshot?.formulaFile && selection) {
      const text = selectedText(snapshot.formulaFile, snapshot.spanOf(selection));
      const source = sourceFromText(text, `the selection in ${snapshot.source.name}`);
      const file = await read(source, { from: 'bool', linked: snapshot.linked }, limits);
      return problemOf(source, hasErrors(file) ? file : await expanded(file, limits));
    }
    if (snapshot) return snapshot.wholeProblem(limits);
    const text = await this.files.unsavedText(uri);
    if (text === null && parseUri(uri).scheme === 'untitled')
      throw new SatlensError('It was closed without being saved.');
    const loaded =
      text === null
        ? await ask.loadAlone(await this.files.toRead(uri), { signal })
        : sourceFromText(text, parseUri(uri).fsPath);
    if ('logic' in loaded) return loaded;
    const linked = await this.documents.linker.link(parseUri(uri), {
      ...loaded,
      name: baseName(loaded.name),
    });
    return ask.parse(linked ? { ...loaded, name: baseName(loaded.name) } : loaded, linked, { signal });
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
}
