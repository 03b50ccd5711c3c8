import type { LangiumDocuments, TextDocument } from 'langium';
import type { DocumentUpdateHandler } from 'langium/lsp';
import { Emitter, type TextDocumentChangeEvent } from 'vscode-languageserver';
import { Snapshot, type Grammars } from './snapshot.js';
import { parseUri } from './uris.js';

type Change = TextDocumentChangeEvent<TextDocument>;

export interface DocumentEvent {
  readonly kind: 'opened' | 'edited' | 'saved' | 'closed';
  readonly snapshot: Snapshot;
}

/** Holds a snapshot of each open document, and of no other. Langium's own handler never drops one. */
export class Documents implements DocumentUpdateHandler {
  private readonly events = new Emitter<DocumentEvent>();
  readonly onEvent = this.events.event;
  /** No files are watched. */
  readonly onWatchedFilesChange = new Emitter<never>().event;

  constructor(
    private readonly store: LangiumDocuments,
    private readonly grammars: Grammars,
  ) {}

  get(uri: string): Snapshot | undefined {
    const document = this.store.getDocument(parseUri(uri));
    return document && Snapshot.of(document);
  }

  get all(): Snapshot[] {
    return this.store.all.map((document) => Snapshot.of(document)).toArray();
  }

  /** Langium calls this on opening too. */
  didChangeContent({ document }: Change): void {
    const before = this.drop(document.uri);
    const snapshot = new Snapshot(document, this.grammars, before);
    this.store.addDocument(snapshot);
    this.events.fire({ kind: before ? 'edited' : 'opened', snapshot });
  }

  didSaveDocument({ document }: Change): void {
    const snapshot = this.get(document.uri);
    if (snapshot) this.events.fire({ kind: 'saved', snapshot });
  }

  didCloseDocument({ document }: Change): void {
    const snapshot = this.drop(document.uri);
    if (snapshot) this.events.fire({ kind: 'closed', snapshot });
  }

  private drop(uri: string): Snapshot | undefined {
    const snapshot = this.get(uri);
    snapshot?.retire();
    if (snapshot) this.store.deleteDocument(snapshot.uri);
    return snapshot;
  }
}
