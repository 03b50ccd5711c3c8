/** The services through which Langium's builder takes in a text, and validates it. */
import {
  DefaultDocumentBuilder,
  DefaultLangiumDocumentFactory,
  type AstNode,
  type DocumentValidator,
  type LangiumDocument,
  type LangiumSharedCoreServices,
  type ParseResult,
  type URI,
} from 'langium';
import type { CancellationToken } from 'vscode-languageserver';
import { toLspDiagnostic } from '../features/diagnostics.js';
import { detachedSnapshot, Snapshot, type Reading, type Workspace } from './snapshot.js';

/** The current version of a document, if it is open. */
export type SnapshotAt = (uri: URI) => Snapshot | undefined;

/** A text is read before the builder gets it, since the builder takes one document after another. */
export class DocumentFactory extends DefaultLangiumDocumentFactory {
  constructor(
    services: LangiumSharedCoreServices,
    private readonly snapshotAt: SnapshotAt,
    private readonly workspace: () => Workspace,
  ) {
    super(services);
  }

  override update<T extends AstNode>(document: LangiumDocument<T>): Promise<LangiumDocument<T>> {
    const snapshot = this.snapshotAt(document.uri);
    // After a further edit the builder comes again.
    if (snapshot?.isRead) document.parseResult = resultOf(snapshot);
    return Promise.resolve(document);
  }

  /** For a file that is not open. Langium's `AsyncParser` is not told the name, which helps to tell the format. */
  protected override async parseAsync<T extends AstNode>(
    uri: URI,
    text: string,
    token: CancellationToken,
  ): Promise<ParseResult<T>> {
    const snapshot = detachedSnapshot(this.workspace(), uri, text);
    token.onCancellationRequested(() => snapshot.retire());
    await snapshot.ready;
    return resultOf(snapshot);
  }
}

function resultOf<T extends AstNode>(snapshot: Snapshot): ParseResult<T> {
  const reading: Reading = { $type: 'Reading', file: snapshot.file, snapshot };
  return { value: reading as AstNode as T, lexerErrors: [], parserErrors: [] };
}

export class DocumentBuilder extends DefaultDocumentBuilder {
  constructor(
    services: LangiumSharedCoreServices,
    private readonly snapshotAt: SnapshotAt,
  ) {
    super(services);
  }

  /** At once, since a change of language closes a document and opens it again. */
  forget(uri: URI): void {
    for (const document of this.langiumDocuments.deleteDocuments(uri)) this.cleanUpDeleted(document);
  }

  /** A request waits for the text that it was asked of, which the builder may not have yet. */
  protected override async awaitDocumentState(
    ...request: Parameters<DefaultDocumentBuilder['awaitDocumentState']>
  ): Promise<URI> {
    const [, uri] = request;
    const snapshot = this.snapshotAt(uri);
    return snapshot ? snapshot.ready.then(() => uri) : super.awaitDocumentState(...request);
  }
}

/** The checks are the engine's, which the command line runs too. */
export const documentValidator: DocumentValidator = {
  validateDocument(document) {
    const snapshot = Snapshot.of(document) as Snapshot | undefined;
    return Promise.resolve(
      snapshot ? snapshot.findings.map((found) => toLspDiagnostic(snapshot, found)) : [],
    );
  },
};
