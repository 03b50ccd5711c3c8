import { DocumentState, type LangiumDocument, type TextDocument, type URI } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import {
  CancellationTokenSource,
  Emitter,
  type DidChangeWatchedFilesParams,
  type FileSystemWatcher,
  type TextDocumentChangeEvent,
} from 'vscode-languageserver';
import type { Client } from '../client-profile.js';
import type { Files } from '../files/files.js';
import { Linker } from '../files/linker.js';
import type { DocumentBuilder } from './building.js';
import { type Grammars, type Reading, Snapshot, type Workspace } from './snapshot.js';
import { parseUri, uriKey } from './uris.js';

type Change = TextDocumentChangeEvent<TextDocument>;

export interface DocumentEvent {
  readonly kind: 'opened' | 'edited' | 'saved' | 'closed';
  readonly snapshot: Snapshot;
  /** The text is the same, and a file that it imports or reads is not. */
  readonly isRenewal?: boolean;
}

/** Holds a snapshot of each open document, and hands each to Langium's builder once it is read. */
export class Documents extends DefaultDocumentUpdateHandler implements Workspace {
  private readonly events = new Emitter<DocumentEvent>();
  readonly onEvent = this.events.event;
  private readonly touches = new Emitter<string>();
  /** Tells of a change to a file that is not one of these documents. */
  readonly onTouch = this.touches.event;
  readonly linker: Linker;
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly validations = new Emitter<Reading>();

  constructor(
    private readonly services: LangiumSharedServices & { workspace: { DocumentBuilder: DocumentBuilder } },
    readonly grammars: Grammars,
    readonly client: Client,
    readonly files: Files,
  ) {
    super(services);
    this.linker = new Linker(files, { folders: () => client.folders, openText: (uri) => this.at(uri)?.text });
    this.documentBuilder.onDocumentPhase(DocumentState.Validated, (document) =>
      this.takeDiagnostics(document),
    );
  }

  at(uri: URI): Snapshot | undefined {
    return this.snapshots.get(uri.toString());
  }

  get(uri: string): Snapshot | undefined {
    return this.at(parseUri(uri));
  }

  /** For a command, which goes on with the newest text if there is an edit meanwhile. */
  async whenRead(uri: string): Promise<Snapshot | undefined> {
    const snapshot = this.get(uri);
    try {
      await snapshot?.ready;
      return snapshot;
    } catch (error) {
      if (snapshot?.signal.aborted) return this.whenRead(uri);
      throw error;
    }
  }

  /** A file that is not open, unless its text is of no interest. It is not kept. */
  async load(
    uri: string,
    isWanted: (text: string) => boolean,
    signal: AbortSignal,
  ): Promise<Snapshot | undefined> {
    const { FileSystemProvider: fileSystem, LangiumDocumentFactory: factory } = this.services.workspace;
    const text = await fileSystem.readFile(parseUri(uri));
    if (!isWanted(text)) return undefined;
    const cancel = new CancellationTokenSource();
    signal.addEventListener('abort', () => cancel.cancel());
    return Snapshot.of(await factory.fromString(text, parseUri(uri), cancel.token));
  }

  get all(): Snapshot[] {
    return [...this.snapshots.values()];
  }

  build(snapshot: Snapshot): Promise<void> {
    const { file, signal, uri } = snapshot;
    if (signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        listener.dispose();
        resolve();
      };
      const listener = this.validations.event((reading) => reading.file === file && finish());
      signal.addEventListener('abort', finish);
      this.fireDocumentUpdate([uri], []);
    });
  }

  /** Langium calls this on opening too. */
  override didChangeContent({ document }: Change): void {
    const before = this.get(document.uri);
    before?.retire();
    const snapshot = new Snapshot(document, this, before);
    const { LangiumDocuments: store, LangiumDocumentFactory: factory } = this.services.workspace;
    if (!before) store.addDocument(factory.fromModel({ $type: 'Unread' }, snapshot.uri));
    this.snapshots.set(snapshot.uri.toString(), snapshot);
    this.events.fire({ kind: before ? 'edited' : 'opened', snapshot });
  }

  renew(before: Snapshot): void {
    before.retire();
    const snapshot = new Snapshot(before.textDocument, this, before);
    this.snapshots.set(snapshot.uri.toString(), snapshot);
    this.events.fire({ kind: 'edited', snapshot, isRenewal: true });
  }

  touch(uri: string): void {
    if (!this.get(uri)) this.touches.fire(uriKey(uri));
  }

  override didChangeWatchedFiles({ changes }: DidChangeWatchedFilesParams): void {
    for (const { uri } of changes) this.touch(uri);
  }

  didSaveDocument({ document }: Change): void {
    const snapshot = this.get(document.uri);
    if (snapshot) this.events.fire({ kind: 'saved', snapshot });
  }

  /** Langium would keep the document, and with it a tree that can take a gigabyte. */
  didCloseDocument({ document }: Change): void {
    const snapshot = this.get(document.uri);
    if (!snapshot) return;
    snapshot.retire();
    this.snapshots.delete(snapshot.uri.toString());
    this.services.workspace.DocumentBuilder.forget(snapshot.uri);
    this.events.fire({ kind: 'closed', snapshot });
  }

  /** dependents.ts watches only the files that an open document needs. */
  protected override getWatchers(): FileSystemWatcher[] {
    return [];
  }

  /** Langium would publish them at once, and so take the solver's marks away on each key. */
  private takeDiagnostics(document: LangiumDocument): void {
    const { diagnostics = [], parseResult } = document;
    document.diagnostics = undefined;
    if (parseResult.value.$type !== 'Reading') return;
    const reading = parseResult.value as Reading;
    reading.snapshot.diagnostics = diagnostics;
    this.validations.fire(reading);
  }
}
