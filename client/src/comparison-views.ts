/** Comparisons as read-only diffs, which follow each edit of either version. Each has both URIs as its query. */
import {
  CancellationTokenSource,
  commands,
  Disposable,
  DocumentLink,
  EventEmitter,
  languages,
  Range,
  TabInputText,
  type TextDocument,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import {
  commandUri,
  comparisonNotification,
  type ComparisonView,
  type Position,
  requests,
} from '../../server/src/protocol.js';
import { hasFileSystem } from './schemes.js';
import type { Server } from './server.js';
import { messageOf, nameOf, reveal, withProgress } from './user.js';

const SCHEME = 'satlens-comparison';
const REVEAL_COMMAND = 'satlens.revealCompared';
const PAUSE_MILLISECONDS = 400;

type Versions = Record<'first' | 'second', string>;
type Content = Omit<ComparisonView, 'summary'>;

/** One comparison of the texts as they were when it began. */
interface Run {
  readonly id: number;
  readonly uri: Uri;
  readonly cancel: CancellationTokenSource;
  content: Content;
}

const WAITING: Content = { text: 'Comparing…\n', links: [] };

export class ComparisonViews implements Disposable {
  private readonly changes = new EventEmitter<Uri>();
  /** The latest of each view, by its query. */
  private readonly runs = new Map<string, Run>();
  private nextId = 1;
  private readonly listeners: Disposable;

  constructor(private readonly server: Server) {
    this.listeners = Disposable.from(
      workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changes.event,
        // A view has no run when it is opened again from the history.
        provideTextDocumentContent: (uri) => (this.runs.get(uri.query) ?? this.renew(uri)).content.text,
      }),
      languages.registerDocumentLinkProvider(
        { scheme: SCHEME },
        { provideDocumentLinks: (document) => this.linksIn(document) },
      ),
      commands.registerCommand(REVEAL_COMMAND, (uri: string, start: Position) =>
        reveal(Uri.parse(uri), { start, end: start }),
      ),
      server.on(comparisonNotification, ({ id, view }) =>
        this.runs.forEach((run) => run.id === id && this.fill(run, view)),
      ),
      workspace.onDidOpenTextDocument((document) => this.catchUp(document)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        this.catchUp(document);
        if (contentChanges.length > 0) this.follow(document.uri.toString());
      }),
      window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        for (const { input } of [...opened, ...closed])
          if (input instanceof TabInputText && input.uri.scheme === SCHEME) this.keepIfShown(input.uri);
      }),
    );
  }

  /** Returns the verdict in a sentence, unless the view has to say that there is none. */
  async show(first: Uri, second: Uri): Promise<string | undefined> {
    const versions: Versions = { first: first.toString(), second: second.toString() };
    // The ending gives it the colours of a diff.
    const path = `${nameOf(first)} → ${nameOf(second)}.diff`;
    const run = this.begin(Uri.from({ scheme: SCHEME, path, query: JSON.stringify(versions) }));
    const [summary] = await Promise.all([
      withProgress('Comparing', (token) => {
        token.onCancellationRequested(() => run.cancel.cancel());
        return this.complete(run);
      }),
      window.showTextDocument(run.uri, {
        viewColumn: ViewColumn.Beside,
        preserveFocus: true,
        preview: false,
      }),
    ]);
    return summary;
  }

  dispose(): void {
    this.runs.forEach(({ cancel }) => cancel.cancel());
    this.runs.clear();
    this.listeners.dispose();
  }

  private begin(uri: Uri): Run {
    const run = { id: this.nextId++, uri, cancel: new CancellationTokenSource(), content: WAITING };
    this.runs.get(uri.query)?.cancel.cancel();
    this.runs.set(uri.query, run);
    this.changes.fire(uri);
    return run;
  }

  /** Compares again after a pause, in which a further edit can make that pointless. */
  private renew(uri: Uri): Run {
    const run = this.begin(uri);
    setTimeout(() => this.isLatest(run) && void this.complete(run), PAUSE_MILLISECONDS);
    return run;
  }

  private async complete(run: Run): Promise<string | undefined> {
    const { id, uri, cancel } = run;
    const versions = versionsOf(uri);
    try {
      // The server asks for the text of what is on no file system, which has to be open for that.
      for (const version of Object.values(versions).map((each) => Uri.parse(each)))
        if (!hasFileSystem(version)) await workspace.openTextDocument(version);
      const view = await this.server.request(requests.compare, { ...versions, id }, cancel.token);
      return view.summary;
    } catch (error) {
      const isCancelled = cancel.token.isCancellationRequested;
      const cause = isCancelled ? 'It was cancelled.' : messageOf(error);
      const text = `There is no comparison. ${cause}\n`.replace(/(?<=[.:]) /g, '\n');
      // To cancel the counting leaves the relation standing.
      if (!isCancelled || run.content === WAITING) this.fill(run, { text, links: [] });
      return undefined;
    }
  }

  private isLatest(run: Run): boolean {
    return this.runs.get(run.uri.query) === run;
  }

  private fill(run: Run, content: Content): void {
    run.content = content;
    if (this.isLatest(run)) this.changes.fire(run.uri);
  }

  /** VS Code drops a change that is announced while it still opens the document, or applies the change before. */
  private catchUp(document: TextDocument): void {
    const run = document.uri.scheme === SCHEME ? this.runs.get(document.uri.query) : undefined;
    if (run && run.content.text !== document.getText()) this.changes.fire(run.uri);
  }

  private follow(edited: string): void {
    for (const { uri } of [...this.runs.values()])
      if (Object.values(versionsOf(uri)).includes(edited) && isShown(uri)) this.renew(uri);
  }

  private keepIfShown(view: Uri): void {
    const run = this.runs.get(view.query);
    if (!isShown(view)) {
      run?.cancel.cancel();
      this.runs.delete(view.query);
    } else if (!run) this.renew(view);
  }

  private linksIn({ uri }: TextDocument): DocumentLink[] {
    const versions = versionsOf(uri);
    return (this.runs.get(uri.query)?.content.links ?? []).map(
      ({ range: { start, end }, version, target }) => {
        const link = new DocumentLink(
          new Range(start.line, start.character, end.line, end.character),
          Uri.parse(commandUri(REVEAL_COMMAND, [versions[version], target])),
        );
        link.tooltip = `Show line ${target.line + 1}`;
        return link;
      },
    );
  }
}

/** A document outlives its tab, so it is the tabs that tell whether a view is still wanted. */
function isShown(view: Uri): boolean {
  return window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(({ input }) => input instanceof TabInputText && input.uri.toString() === view.toString());
}

function versionsOf({ query }: Uri): Versions {
  return JSON.parse(query) as Versions;
}
