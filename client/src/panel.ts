/** The results panel as VS Code sees it: where it opens, and which document it is about. */
import {
  Disposable,
  type ExtensionContext,
  type TextDocument,
  Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { changedNotification, type SolveArguments, type SolveJson } from '../../server/src/protocol.js';
import type { SavedPanel, View } from '../panel/state.js';
import { toPage } from '../webview/link.js';
import { follow } from './following.js';
import { PanelPage } from './panel-page.js';
import type { Server } from './server.js';
import { columnBeside, nameOf } from './user.js';

export const PANEL_TYPE = 'satlens.results';

interface Shown {
  readonly panel: WebviewPanel;
  readonly page: PanelPage;
  uri?: Uri;
  following?: Disposable;
}

export class ResultsPanel implements Disposable {
  private shown?: Shown;
  private readonly listeners = Disposable.from(
    workspace.onDidRenameFiles(({ files }) =>
      files.forEach(({ oldUri, newUri }) => this.onRename(oldUri, newUri)),
    ),
    workspace.onDidSaveTextDocument((document) => this.onSave(document)),
  );

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {}

  /** What a command is about while the panel has the focus. */
  get focusedDocument(): Uri | undefined {
    return this.shown?.panel.active ? this.shown.uri : undefined;
  }

  /** Unless it `takesFocus`, the focus stays in the text. */
  solve(
    uri: Uri,
    options: SolveArguments,
    view: Partial<View> = {},
    takesFocus = false,
  ): Promise<SolveJson | undefined> {
    const place = { viewColumn: columnBeside(uri), preserveFocus: !takesFocus };
    const shown =
      this.shown ??
      this.adopt(window.createWebviewPanel(PANEL_TYPE, 'Results', place, { retainContextWhenHidden: true }));
    shown.panel.reveal(undefined, place.preserveFocus);
    this.turnTo(shown, uri);
    return shown.page.solve({ uri: uri.toString(), options }, view);
  }

  /** Takes over a panel from before the window was reloaded, unless there is a newer one. Its page solves again. */
  async resume(panel: WebviewPanel, saved: SavedPanel | undefined): Promise<void> {
    // With the document open, the server gets its unsaved edits. One that is too large or gone cannot be opened.
    if (saved) await workspace.openTextDocument(Uri.parse(saved.uri)).then(undefined, () => {});
    if (saved && !this.shown) this.turnTo(this.adopt(panel), Uri.parse(saved.uri));
    else panel.dispose();
  }

  dispose(): void {
    // The panel is left to VS Code, which brings it back after a reload.
    this.listeners.dispose();
  }

  private adopt(panel: WebviewPanel): Shown {
    const shown: Shown = {
      panel,
      page: new PanelPage(panel.webview, Uri.joinPath(this.context.extensionUri, 'dist'), this.server),
    };
    panel.onDidDispose(() => {
      this.shown = undefined;
      shown.following?.dispose();
      shown.page.dispose();
    });
    return (this.shown = shown);
  }

  private turnTo(shown: Shown, uri: Uri): void {
    shown.uri = uri;
    shown.panel.title = `Results: ${nameOf(uri)}`;
    shown.following?.dispose();
    shown.following = follow(this.server, uri.toString(), (change) =>
      shown.page.notify(changedNotification, change),
    );
  }

  private moveTo(uri: Uri): void {
    if (!this.shown) return;
    this.turnTo(this.shown, uri);
    this.shown.page.notify(toPage.moved, { uri: uri.toString() });
  }

  /** It may be a folder above the file. */
  private onRename(from: Uri, to: Uri): void {
    const uri = this.shown?.uri;
    if (uri && `${uri.toString()}/`.startsWith(`${from.toString()}/`))
      this.moveTo(to.with({ path: to.path + uri.path.slice(from.path.length) }));
  }

  /** No event says which untitled document was saved, so it is known by its text. Saving may have formatted that. */
  private onSave(saved: TextDocument): void {
    const uri = this.shown?.uri;
    if (uri?.scheme !== 'untitled') return;
    const untitled = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
    const bare = (document: TextDocument): string => document.getText().replace(/\s+/g, '');
    if (untitled && bare(untitled) === bare(saved)) this.moveTo(saved.uri);
  }
}
