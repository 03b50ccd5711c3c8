/** As much of an editor as it takes to time the language server. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  CancellationToken,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node.js';
import {
  verdictNotification,
  type Params,
  type Requests,
  type Result,
  type Run,
  type Verdict,
} from '../server/src/protocol.js';
import { cli } from './measure.js';

const uri = 'untitled:bench';

export class LanguageClient implements Disposable {
  private readonly server = spawn(process.execPath, [cli, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  private readonly connection = createProtocolConnection(
    new StreamMessageReader(this.server.stdout),
    new StreamMessageWriter(this.server.stdin),
  );
  private version = 1;

  static async start(analysis: object = {}): Promise<LanguageClient> {
    const client = new LanguageClient();
    const { connection } = client;
    connection.listen();
    const initializationOptions = { hasPanel: true };
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities: {},
      initializationOptions,
    });
    await connection.sendNotification('initialized', {});
    await connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { satlens: { analysis } },
    });
    return client;
  }

  /** The server's peak resident memory, workers included. Only Linux tells it. */
  get megabytes(): number {
    if (process.platform !== 'linux') return NaN;
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.server.pid}/status`, 'utf8'))?.[1]) / 1024;
  }

  open(languageId: string, text: string): void {
    void this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  typeAtStart(text: string): void {
    const start = { line: 0, character: 0 };
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ range: { start, end: start }, text }],
    });
  }

  ask(what: string, line: number, character: number): Promise<unknown> {
    return this.connection.sendRequest(`textDocument/${what}`, {
      textDocument: { uri },
      position: { line, character },
    });
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Params<Method>,
    token = CancellationToken.None,
  ): Promise<Result<Method>> {
    return this.connection.sendRequest(method, params, token);
  }

  openRun(): Promise<Run> {
    return this.request('satlens/open', { uri });
  }

  nextDiagnostics(): Promise<unknown> {
    return new Promise((resolve) =>
      this.connection.onNotification('textDocument/publishDiagnostics', resolve),
    );
  }

  nextVerdict(pattern: RegExp): Promise<void> {
    return new Promise((resolve) =>
      this.connection.onNotification(
        verdictNotification,
        ({ text }: Verdict) => void (pattern.test(text) && resolve()),
      ),
    );
  }

  [Symbol.dispose](): void {
    this.connection.dispose();
    this.server.kill();
  }
}
