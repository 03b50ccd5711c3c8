import {
  CancellationError,
  CancellationTokenSource,
  Disposable,
  EventEmitter,
  languages,
  Uri,
  ViewColumn,
  window,
  workspace,
  type CancellationToken,
  type TextDocument,
  type TextDocumentContentProvider,
} from 'vscode';
import { nameOf, withProgress } from './user.js';

const PAUSE_MILLISECONDS = 200;

/** Read-only documents beside their sources, which follow each edit. Each has its source's URI as its query. */
export abstract class LiveView implements TextDocumentContentProvider, Disposable {
  private readonly changes = new EventEmitter<Uri>();
  readonly onDidChange = this.changes.event;
  private readonly listeners: Disposable;
  /** The request in flight for each view. A newer text makes it pointless. */
  private readonly requests = new Map<string, CancellationTokenSource>();
  private pause?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly scheme: string,
    private readonly title: string,
  ) {
    this.listeners = Disposable.from(
      workspace.registerTextDocumentContentProvider(scheme, this),
      workspace.onDidChangeTextDocument(({ document }) => this.follow(document.uri)),
    );
  }

  protected abstract get language(): string;

  protected abstract textFor(source: string, token: CancellationToken): Promise<string>;

  async provideTextDocumentContent({ query }: Uri): Promise<string> {
    const request = new CancellationTokenSource();
    this.requests.set(query, request);
    const text = await this.textFor(query, request.token);
    if (this.requests.get(query) === request) this.requests.delete(query);
    if (!request.token.isCancellationRequested) return text;
    const shown = this.documents.find(({ uri }) => uri.query === query);
    if (shown) return shown.getText();
    throw new CancellationError();
  }

  async show(source: Uri): Promise<void> {
    const uri = Uri.from({
      scheme: this.scheme,
      path: `${this.title} of ${nameOf(source)}`,
      query: source.toString(),
    });
    const opening = withProgress(`${this.title} of ${nameOf(source)}`, async (token) => {
      token.onCancellationRequested(() => this.requests.get(uri.query)?.cancel());
      return workspace.openTextDocument(uri);
    });
    await window.showTextDocument(await languages.setTextDocumentLanguage(await opening, this.language), {
      viewColumn: ViewColumn.Beside,
      preserveFocus: true,
      preview: false,
    });
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.listeners.dispose();
  }

  protected async refresh(): Promise<void> {
    for (const document of this.documents)
      this.changes.fire((await languages.setTextDocumentLanguage(document, this.language)).uri);
  }

  private get documents(): TextDocument[] {
    return workspace.textDocuments.filter(({ uri }) => uri.scheme === this.scheme);
  }

  private follow(edited: Uri): void {
    if (!this.documents.some(({ uri }) => uri.query === edited.toString())) return;
    this.requests.get(edited.toString())?.cancel();
    clearTimeout(this.pause);
    this.pause = setTimeout(
      () => this.documents.forEach(({ uri }) => this.changes.fire(uri)),
      PAUSE_MILLISECONDS,
    );
  }
}
