/** As much of an editor as the tests and the benchmarks need. */
import {
  CancellationToken,
  createProtocolConnection,
  type InitializeParams,
  type InitializeResult,
  type MessageReader,
  type MessageWriter,
  type ProtocolConnection,
  type Range,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Params, Requests, Result } from '../../server/src/protocol.js';

/** A language server that has been started. */
export interface Server extends AsyncDisposable {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
}

export class LanguageClient<Started extends Server = Server> implements AsyncDisposable {
  readonly connection: ProtocolConnection;
  /** The `satlens` section. */
  settings: object = {};

  constructor(readonly server: Started) {
    this.connection = createProtocolConnection(server.reader, server.writer);
    this.connection.onRequest('workspace/configuration', () => [this.settings]);
    this.connection.listen();
  }

  async initialize(params: Partial<InitializeParams>): Promise<InitializeResult> {
    const given = { processId: process.pid, rootUri: null, capabilities: {}, ...params };
    const result = await this.connection.sendRequest<InitializeResult>('initialize', given);
    await this.connection.sendNotification('initialized', {});
    return result;
  }

  configure(settings: object): Promise<void> {
    this.settings = settings;
    return this.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { satlens: settings },
    });
  }

  /** Takes the method's name and not a request type, since it also talks to older builds, whose types differ. */
  request<Name extends keyof Requests>(
    method: `satlens/${Name}`,
    params: Params<Name>,
    token?: CancellationToken,
  ): Promise<Result<Name>>;
  request(method: string, params: object, token?: CancellationToken): Promise<unknown>;
  request(method: string, params: unknown, token = CancellationToken.None): Promise<unknown> {
    return this.connection.sendRequest(method, params, token);
  }

  /** The next such notification. This replaces any listener to it. */
  next<News>(method: string, isWanted: (news: News) => boolean = () => true): Promise<News> {
    return new Promise((resolve) =>
      this.connection.onNotification(method, (news: News) => void (isWanted(news) && resolve(news))),
    );
  }

  /** Shuts the server down as LSP prescribes. */
  async stop(): Promise<void> {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.connection.dispose();
    await this.server[Symbol.asyncDispose]();
  }
}

export class OpenDocument {
  readonly model: TextDocument;

  constructor(
    readonly client: LanguageClient,
    readonly uri: string,
    languageId: string,
    text: string,
  ) {
    this.model = TextDocument.create(uri, languageId, 1, text);
    this.notify('didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  notify(what: string, params: object = { textDocument: { uri: this.uri } }): void {
    void this.client.connection.sendNotification(`textDocument/${what}`, params);
  }

  /** Replaces the range, or else the whole text. */
  change(text: string, range?: Range): void {
    const contentChanges = [range ? { text, range } : { text }];
    TextDocument.update(this.model, contentChanges, this.model.version + 1);
    this.notify('didChange', {
      textDocument: { uri: this.uri, version: this.model.version },
      contentChanges,
    });
  }

  ask(what: string, params: object): Promise<unknown> {
    return this.client.request(`textDocument/${what}`, { textDocument: { uri: this.uri }, ...params });
  }

  execute(command: string, options?: object, token?: CancellationToken): Promise<unknown> {
    return this.client.request(
      'workspace/executeCommand',
      { command, arguments: [this.uri, options] },
      token,
    );
  }
}
