import { CancellationTokenSource, type Disposable, EventEmitter, type TextDocument } from 'vscode';
import type { NotificationType } from 'vscode-jsonrpc';
import { type BaseLanguageClient, CodeLensRequest } from 'vscode-languageclient';
import {
  type InitializationOptions,
  type Request,
  rewriteCommand,
  showClaimCommand,
} from '../../server/src/protocol.js';
import { ClosedTabs } from './closed-tabs.js';
import { followedLanguages } from './languages.js';
import type { Platform } from './platform.js';
import { followedSchemes } from './schemes.js';
import { serveFiles } from './server-files.js';

/** The language server, with its custom requests typed. */
export class Server {
  private readonly client: BaseLanguageClient;
  private readonly closedTabs = new ClosedTabs(() => this.client.diagnostics);
  private readonly emitters = new Map<string, EventEmitter<unknown>>();
  private readonly never = new CancellationTokenSource().token;

  constructor(platform: Platform, executeCommand: (command: string, args: unknown[]) => unknown) {
    this.client = platform.newClient({
      documentSelector: followedSchemes().flatMap((scheme) =>
        followedLanguages().map((language) => ({ scheme, language })),
      ),
      initializationOptions: { hasPanel: true, hasFiles: true } satisfies InitializationOptions,
      markdown: { isTrusted: { enabledCommands: [showClaimCommand] } },
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => next(uri, this.closedTabs.filter(uri, diagnostics)),
        executeCommand: (command, args, next): unknown =>
          command === rewriteCommand ? next(command, args) : executeCommand(command, args),
      },
    });
    serveFiles(this.client, platform);
  }

  start(): Promise<void> {
    return this.client.start();
  }

  stop(): Promise<void> {
    this.closedTabs.dispose();
    return this.client.stop();
  }

  refreshLenses(document: TextDocument): void {
    this.client.getFeature(CodeLensRequest.method).getProvider(document)?.onDidChangeCodeLensEmitter.fire();
  }

  request<Params, Result>(
    type: Request<Params, Result>,
    params: NoInfer<Params>,
    token = this.never,
  ): Promise<Result> {
    return this.client.sendRequest(type, params, token);
  }

  notify<News>(type: NotificationType<News>, news: News): void {
    void this.client.sendNotification(type, news);
  }

  /** The language client itself takes only one listener for each. */
  on<News>(type: NotificationType<News>, listener: (news: News) => void): Disposable {
    let emitter = this.emitters.get(type.method);
    if (!emitter) {
      const created = (emitter = new EventEmitter<unknown>());
      this.emitters.set(type.method, created);
      this.client.onNotification(type, (news) => created.fire(news));
    }
    return emitter.event((news) => listener(news as News));
  }
}
