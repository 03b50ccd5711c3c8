/** The panel's page, and the ports that only an extension can give it. */
import { CancellationError, CancellationTokenSource, Disposable, env, Uri, type Webview } from 'vscode';
import type { Message, MessageConnection, NotificationType } from 'vscode-jsonrpc';
import {
  panelRequests,
  progressNotification,
  type Request,
  requests,
  type SolveJson,
} from '../../server/src/protocol.js';
import type { Origin, View } from '../panel/state.js';
import { type Link, linkOver, READY, toExtension, toPage } from '../webview/link.js';
import type { Server } from './server.js';
import { askWhatToOpen, askWhereToSave, confirm, reportingFailure, reveal } from './user.js';

export class PanelPage implements Disposable {
  /** It resolves once the page has loaded. */
  private linked: Promise<MessageConnection>;
  private link?: Link;
  private readonly listeners: Disposable;
  /** Of the requests that it has passed on. */
  private readonly asking = new Set<CancellationTokenSource>();
  private onClosed = (): void => {};

  constructor(
    webview: Webview,
    dist: Uri,
    private readonly server: Server,
  ) {
    let announce: (connection: MessageConnection) => void;
    this.linked = new Promise((resolve, reject) => {
      announce = resolve;
      this.onClosed = () => reject(new CancellationError());
    });
    this.linked.catch(() => {});
    const receive = (message: Message | typeof READY): void => {
      if (message !== READY) return this.link?.receive(message);
      this.unlink();
      const { connection } = (this.link = linkOver((reply) => void webview.postMessage(reply)));
      this.serve(connection);
      announce(connection);
      this.linked = Promise.resolve(connection);
    };
    this.listeners = Disposable.from(
      webview.onDidReceiveMessage(receive),
      server.on(progressNotification, (news) => this.notify(progressNotification, news)),
    );
    webview.options = { enableScripts: true, localResourceRoots: [dist] };
    webview.html = pageOf(webview, dist);
  }

  /** Nothing if the page is closed before it answers. */
  async solve(origin: Origin, view: Partial<View>): Promise<SolveJson | undefined> {
    try {
      return (await (await this.linked).sendRequest(toPage.solve, { origin, view })) ?? undefined;
    } catch (error) {
      if (this.link) throw error;
      return undefined;
    }
  }

  notify<News>(type: NotificationType<News>, news: News): void {
    this.linked.then((connection) => connection.sendNotification(type, news)).catch(() => {});
  }

  dispose(): void {
    this.unlink();
    this.onClosed();
    this.listeners.dispose();
    this.server.request(requests.keep, {}).catch(() => {});
  }

  private unlink(): void {
    this.asking.forEach((source) => source.cancel());
    this.link?.connection.dispose();
    this.link = undefined;
  }

  private serve(connection: MessageConnection): void {
    // The page may ask the server only these.
    for (const type of Object.values<Request<unknown, unknown>>(panelRequests))
      connection.onRequest(type, async (params, token) => {
        const source = new CancellationTokenSource();
        this.asking.add(source);
        token.onCancellationRequested(() => source.cancel());
        return this.server.request(type, params, source.token).finally(() => this.asking.delete(source));
      });
    connection.onRequest(
      toExtension.chooseToSave,
      async ({ source, ending }) => (await askWhereToSave(Uri.parse(source), ending))?.toString() ?? null,
    );
    connection.onRequest(
      toExtension.choosePins,
      async ({ source }) =>
        (await askWhatToOpen(Uri.parse(source), 'Load pins', { Pins: ['bool'] }))?.toString() ?? null,
    );
    connection.onRequest(toExtension.confirm, ({ question, consent }) => confirm(question, consent));
    connection.onRequest(toExtension.copy, async ({ text }) => env.clipboard.writeText(text));
    connection.onNotification(
      toExtension.reveal,
      ({ uri, range }) => void reportingFailure(() => reveal(Uri.parse(uri), range))(),
    );
    connection.listen();
  }
}

function pageOf(webview: Webview, dist: Uri): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <title>satlens results</title>
    <link rel="stylesheet" href="${asset('webview.css')}">
  </head>
  <body><script nonce="${nonce}" src="${asset('webview.js')}"></script></body>
</html>`;
}
