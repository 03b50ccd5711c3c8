/** Read-only documents beside their sources, which follow each change of them. */
import {
  CancellationError,
  type CancellationToken,
  CancellationTokenSource,
  Disposable,
  EventEmitter,
  languages,
  TabInputText,
  type TextDocument,
  Uri,
  window,
  workspace,
} from 'vscode';
import type { Change } from '../../server/src/protocol.js';
import { follow } from './following.js';
import type { Server } from './server.js';
import { columnBeside, withProgress } from './user.js';

export interface ViewKind<Content> {
  readonly scheme: string;
  /** Stands from a change until there is news. Without it the old content stays, which suits one that claims nothing. */
  readonly waiting?: Content;
  /** Without it, the ending of the view's name decides. */
  language?(): string;
  sourcesOf(view: Uri): readonly string[];
  /** Works out a view, and may show it in parts. A failure is a content too. */
  work(view: Uri, token: CancellationToken, show: (content: Content) => void): Promise<void>;
}

interface View<Content> {
  readonly uri: Uri;
  readonly following: Disposable;
  content?: Content;
  /** For the work on the sources as they are now. */
  cancel: CancellationTokenSource;
}

export class LiveViews<Content extends { readonly text: string }> implements Disposable {
  private readonly changes = new EventEmitter<Uri>();
  private readonly views = new Map<string, View<Content>>();
  private readonly listeners: Disposable;

  constructor(
    private readonly server: Server,
    private readonly kind: ViewKind<Content>,
  ) {
    this.listeners = Disposable.from(
      workspace.registerTextDocumentContentProvider(kind.scheme, {
        onDidChange: this.changes.event,
        provideTextDocumentContent: (uri) => this.textOf(uri),
      }),
      workspace.onDidOpenTextDocument((document) => this.catchUp(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.catchUp(document)),
      window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        for (const { input } of [...opened, ...closed])
          if (input instanceof TabInputText && input.uri.scheme === kind.scheme) this.keepIfShown(input.uri);
      }),
    );
  }

  /** Opens a view as soon as it has something to show, and returns its content once that is whole. */
  async show(uri: Uri, doing: string): Promise<Content | undefined> {
    const view = this.viewAt(uri);
    const working = withProgress(doing, (token) => {
      token.onCancellationRequested(() => view.cancel.cancel());
      return this.renew(view);
    });
    if (!this.kind.waiting) await working;
    if (!view.content) {
      this.drop(view);
      throw new CancellationError();
    }
    const document = await this.inLanguage(await workspace.openTextDocument(uri));
    await window.showTextDocument(document, {
      viewColumn: columnBeside(Uri.parse(this.kind.sourcesOf(uri).at(-1) ?? '')),
      preserveFocus: true,
      preview: false,
    });
    await working;
    return view.content;
  }

  contentAt(uri: Uri): Content | undefined {
    return this.views.get(uri.toString())?.content;
  }

  /** For a change in how the views are made. */
  async renewAll(): Promise<void> {
    for (const view of [...this.views.values()]) {
      await this.renew(view);
      await this.inLanguage(await workspace.openTextDocument(view.uri));
    }
  }

  dispose(): void {
    this.views.forEach((view) => this.drop(view));
    this.listeners.dispose();
  }

  private async inLanguage(document: TextDocument): Promise<TextDocument> {
    const language = this.kind.language?.();
    return language ? languages.setTextDocumentLanguage(document, language) : document;
  }

  private viewAt(uri: Uri): View<Content> {
    const known = this.views.get(uri.toString());
    if (known) return known;
    const onChange = ({ hasPaused }: Change): void =>
      hasPaused ? void this.renew(view) : this.outdate(view);
    const following = this.kind.sourcesOf(uri).map((source) => follow(this.server, source, onChange));
    const view: View<Content> = {
      uri,
      following: Disposable.from(...following),
      cancel: new CancellationTokenSource(),
    };
    this.views.set(uri.toString(), view);
    return view;
  }

  /** There is no view yet if it is opened again from the history. */
  private async textOf(uri: Uri): Promise<string> {
    const view = this.viewAt(uri);
    if (!view.content) {
      const working = this.renew(view);
      if (!this.kind.waiting) await working;
    }
    return view.content?.text ?? '';
  }

  private outdate(view: View<Content>): void {
    view.cancel.cancel();
    view.cancel = new CancellationTokenSource();
    if (this.kind.waiting) this.fill(view, this.kind.waiting);
  }

  private renew(view: View<Content>): Promise<void> {
    this.outdate(view);
    const { cancel } = view;
    return this.kind.work(
      view.uri,
      cancel.token,
      (content) => view.cancel === cancel && this.fill(view, content),
    );
  }

  private fill(view: View<Content>, content: Content): void {
    view.content = content;
    this.changes.fire(view.uri);
  }

  /** VS Code drops a change that is announced while it still opens the document, or applies the change before. */
  private catchUp(document: TextDocument): void {
    const content = this.contentAt(document.uri);
    if (content && content.text !== document.getText()) this.changes.fire(document.uri);
  }

  /** A document outlives its tab, so it is the tabs that tell whether a view is still wanted. */
  private keepIfShown(uri: Uri): void {
    const view = this.views.get(uri.toString());
    const isShown = window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString());
    if (view && !isShown) this.drop(view);
    else if (!view && isShown) void this.renew(this.viewAt(uri));
  }

  private drop(view: View<Content>): void {
    view.cancel.cancel();
    view.following.dispose();
    this.views.delete(view.uri.toString());
  }
}
