/** The language server in its worker. CodeMirror's client and the page share one connection to it. */
import { LSPClient } from '@codemirror/lsp-client';
import type { NotificationType, RequestHandler } from 'vscode-jsonrpc';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  type ClientCapabilities,
  createMessageConnection,
  DiagnosticTag,
  type MessageConnection,
  RAL,
} from 'vscode-languageserver-protocol/browser.js';
import type { InitializationOptions, Request } from '../../server/src/protocol.js';
import { Notifications } from '../common/notifications.js';
import { type Messages, messagesOver } from '../panel/ports.js';
import { sanitized } from './editor/hover.js';
import { transportOver } from './editor/transport.js';
import { ROOT_URI } from './uris.js';

/** What the page understands, beyond what CodeMirror's client says of itself. */
const clientCapabilities: ClientCapabilities = {
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    codeLens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    publishDiagnostics: { versionSupport: true, tagSupport: { valueSet: [DiagnosticTag.Unnecessary] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    rename: { prepareSupport: true },
  },
};

/** The server has time limits of its own, and a phone may take long to start it. */
const PATIENCE_MILLISECONDS = 600_000;

/** The connection waits for a timer before each message, which makes a verdict among ten of them 40 ms late. */
function handleMessagesAtOnce(): void {
  const setImmediate: RAL['timer']['setImmediate'] = (work, ...args: unknown[]) => {
    let isWanted = true;
    queueMicrotask(() => isWanted && work(...args));
    return { dispose: () => (isWanted = false) };
  };
  RAL.install({ ...RAL(), timer: { ...RAL().timer, setImmediate } });
}

export class Server implements Messages {
  readonly client = new LSPClient({
    rootUri: ROOT_URI,
    initializationOptions: { hasPanel: true, hasFiles: true } satisfies InitializationOptions,
    extensions: [{ clientCapabilities }],
    sanitizeHTML: sanitized,
    timeout: PATIENCE_MILLISECONDS,
  });
  private readonly connection: MessageConnection;
  private readonly notifications: Notifications;

  constructor(private readonly worker: Worker) {
    handleMessagesAtOnce();
    this.connection = createMessageConnection(
      new BrowserMessageReader(worker),
      new BrowserMessageWriter(worker),
    );
    this.notifications = new Notifications(this.connection);
    this.connection.listen();
    this.client.connect(transportOver(this.connection));
  }

  async request<Params, Result>(
    type: Request<Params, Result>,
    params: NoInfer<Params>,
    signal?: AbortSignal,
  ): Promise<Result> {
    // The client's notifications wait for this too, so a request never overtakes the edit that it is about.
    await this.client.initializing;
    signal?.throwIfAborted();
    return messagesOver(this.connection).request(type, params, signal);
  }

  notify<News>(type: NotificationType<News>, news: News): void {
    this.client.notification(type.method, news);
  }

  on<News>(type: NotificationType<News>, listener: (news: News) => void): void {
    this.notifications.on(type, listener);
  }

  answer<Params, Result>(type: Request<Params, Result>, handler: RequestHandler<Params, Result, void>): void {
    this.connection.onRequest(type, handler);
  }

  /** The server asks for a refresh with a request that has no parameters. */
  onRefresh({ method }: { method: string }, listener: () => void): void {
    this.connection.onRequest(method, () => void listener());
  }

  onFailure(listener: (message: string) => void): void {
    this.worker.addEventListener('error', ({ message }) => listener(message));
  }
}
