/** Comparisons as read-only diffs, which follow each edit of either version. Each has both URIs as its query. */
import {
  type CancellationToken,
  commands,
  Disposable,
  DocumentLink,
  languages,
  Range,
  type TextDocument,
  Uri,
  workspace,
} from 'vscode';
import {
  commandUri,
  comparisonNotification,
  type ComparisonView,
  type Position,
  requests,
} from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
import { LiveViews } from './live-views.js';
import { hasFileSystem } from './schemes.js';
import type { Server } from './server.js';
import { nameOf, reveal } from './user.js';

const SCHEME = 'satlens-comparison';
const REVEAL_COMMAND = 'satlens.revealCompared';

type Versions = Record<'first' | 'second', string>;
/** It has no summary if it has to say that there is no comparison. */
type Content = Omit<ComparisonView, 'summary'> & { readonly summary?: string };

const WAITING: Content = { text: 'Comparing…\n', links: [] };

export class ComparisonViews implements Disposable {
  private readonly views: LiveViews<Content>;
  private readonly listeners: Disposable;
  private nextId = 1;

  constructor(private readonly server: Server) {
    this.views = new LiveViews(server, {
      scheme: SCHEME,
      waiting: WAITING,
      sourcesOf: (view) => Object.values(versionsOf(view)),
      work: (view, token, show) => this.compare(versionsOf(view), token, show),
    });
    this.listeners = Disposable.from(
      this.views,
      languages.registerDocumentLinkProvider(
        { scheme: SCHEME },
        { provideDocumentLinks: (document) => this.linksIn(document) },
      ),
      commands.registerCommand(REVEAL_COMMAND, (uri: string, start: Position) =>
        reveal(Uri.parse(uri), { start, end: start }),
      ),
    );
  }

  /** Returns the verdict in a sentence, unless the view has to say that there is none. */
  async show(first: Uri, second: Uri): Promise<string | undefined> {
    const versions: Versions = { first: first.toString(), second: second.toString() };
    // The ending gives it the colours of a diff.
    const path = `${nameOf(first)} → ${nameOf(second)}.diff`;
    const uri = Uri.from({ scheme: SCHEME, path, query: JSON.stringify(versions) });
    return (await this.views.show(uri, 'Comparing'))?.summary;
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async compare(
    versions: Versions,
    token: CancellationToken,
    show: (content: Content) => void,
  ): Promise<void> {
    const id = this.nextId++;
    let hasRelation = false;
    // After a cancel, one more part comes, which says that the counts are missing.
    const listener = this.server.on(comparisonNotification, (news) => {
      if (news.id !== id) return;
      hasRelation = true;
      show(news.view);
      if (news.isLast) listener.dispose();
    });
    try {
      // The server asks for the text of what is on no file system, which has to be open for that.
      for (const version of Object.values(versions).map((each) => Uri.parse(each)))
        if (!hasFileSystem(version)) await workspace.openTextDocument(version);
      await this.server.request(requests.compare, { ...versions, id }, token);
    } catch (error) {
      // To cancel the counting leaves the relation standing.
      if (token.isCancellationRequested && hasRelation) return;
      listener.dispose();
      const cause = token.isCancellationRequested ? 'It was cancelled.' : messageOf(error);
      show({ text: `There is no comparison. ${cause}\n`.replace(/(?<=[.:]) /g, '\n'), links: [] });
    }
  }

  private linksIn({ uri }: TextDocument): DocumentLink[] {
    const versions = versionsOf(uri);
    return (this.views.contentAt(uri)?.links ?? []).map(
      ({ range: { start, end }, version, target, location }) => {
        const link = new DocumentLink(
          new Range(start.line, start.character, end.line, end.character),
          Uri.parse(commandUri(REVEAL_COMMAND, [location ?? versions[version], target])),
        );
        link.tooltip = `Show line ${target.line + 1}`;
        return link;
      },
    );
  }
}

function versionsOf({ query }: Uri): Versions {
  return JSON.parse(query) as Versions;
}
