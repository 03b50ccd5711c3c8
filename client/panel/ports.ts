/** All that the panel needs of the place that it runs in. */
import { type CancellationToken, CancellationTokenSource, type NotificationType } from 'vscode-jsonrpc';
import type { Range, Request } from '../../server/src/protocol.js';

export interface Messages {
  request<Params, Result>(
    type: Request<Params, Result>,
    params: NoInfer<Params>,
    signal?: AbortSignal,
  ): Promise<Result>;
  on<News>(type: NotificationType<News>, listener: (news: News) => void): void;
}

/** Files go by their URIs. Each question has no answer if the user dismisses it. */
export interface Files {
  /** `ending` takes the place of the source's own, in the name that is suggested. */
  chooseToSave(source: string, ending: string): Promise<string | undefined>;
  choosePins(source: string): Promise<string | undefined>;
  /** `consent` is the label of the button that says yes. */
  confirm(question: string, consent: string): Promise<boolean>;
  copy(text: string): Promise<void>;
}

export interface Ports {
  /** To the language server. */
  readonly messages: Messages;
  readonly files: Files;
  reveal(uri: string, range: Range): void;
}

/** What a JSON-RPC connection has, and one of the language server protocol too. */
interface Connection {
  sendRequest<Params, Result>(
    type: Request<Params, Result>,
    params: Params,
    token: CancellationToken,
  ): Promise<Result>;
  onNotification<News>(type: NotificationType<News>, listener: (news: News) => void): unknown;
}

export function messagesOver(connection: Connection): Messages {
  return {
    async request(type, params, signal) {
      const cancel = new CancellationTokenSource();
      signal?.addEventListener('abort', () => cancel.cancel(), { once: true });
      return connection.sendRequest(type, params, cancel.token);
    },
    on: (type, listener) => void connection.onNotification(type, listener),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
