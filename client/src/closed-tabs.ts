/**
 * Takes a file's findings out of Problems when its last tab closes. The server does that when a document closes, but
 * VS Code keeps one open for minutes after its tab if any extension has opened it.
 */
import {
  TabInputText,
  TabInputTextDiff,
  window,
  workspace,
  Disposable,
  type Diagnostic,
  type DiagnosticCollection,
  type Tab,
  type Uri,
} from 'vscode';

export class ClosedTabs implements Disposable {
  /** What each such file would show, for when it gets a tab again. */
  private readonly hidden = new Map<string, readonly Diagnostic[]>();
  private readonly listener = Disposable.from(
    window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
      closed.flatMap(urisOf).forEach((uri) => this.hide(uri));
      opened.flatMap(urisOf).forEach((uri) => this.restore(uri));
    }),
    workspace.onDidCloseTextDocument(({ uri }) => this.hidden.delete(uri.toString())),
  );

  constructor(private readonly collection: () => DiagnosticCollection | undefined) {}

  /** What to show of the findings that the server has sent. */
  filter(uri: Uri, diagnostics: Diagnostic[]): Diagnostic[] {
    if (!this.hidden.has(uri.toString())) return diagnostics;
    this.hidden.set(uri.toString(), diagnostics);
    return [];
  }

  dispose(): void {
    this.listener.dispose();
  }

  private hide(uri: Uri): void {
    const key = uri.toString();
    const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
    const isKept = workspace.textDocuments.some((document) => document.uri.toString() === key);
    if (!isKept || tabs.flatMap(urisOf).some((other) => other.toString() === key)) return;
    this.hidden.set(key, this.collection()?.get(uri) ?? []);
    this.collection()?.delete(uri);
  }

  private restore(uri: Uri): void {
    const diagnostics = this.hidden.get(uri.toString());
    if (this.hidden.delete(uri.toString())) this.collection()?.set(uri, diagnostics);
  }
}

function urisOf({ input }: Tab): Uri[] {
  if (input instanceof TabInputTextDiff) return [input.original, input.modified];
  return input instanceof TabInputText ? [input.uri] : [];
}
