import { CancellationTokenSource, type Disposable, type TextDocument } from 'vscode';
import type { NotificationType } from 'vscode-jsonrpc';
import { type BaseLanguageClient, CodeLensRequest } from 'vscode-languageclient';
import {
  type InitializationOptions,
  type Request,
  rewriteCommand,
  showClaimCommand,
} from '../../server/src/protocol.js';
import { Notifications } from '../common/notifications.js';
import { ClosedTabs } from './closed-tabs.js';
import { followedLanguages } from './languages.js';
import type { Platform } from './platform.js';
import { followedSchemes } from './schemes.js';
import { serveFiles } from './server-files.js';

/** The language server, with its custom requests typed. */
export class Server {
  private readonly client: BaseLanguageClient;
  private readonly closedTabs = new ClosedTabs(() => this.client.diagnostics);
  private readonly notifications: Notifications;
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
    this.notifications = new Notifications(this.client);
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

  on<News>(type: NotificationType<News>, listener: (news: News) => void): Disposable {
    return this.notifications.on(type, listener);
  }
}
