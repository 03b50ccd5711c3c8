import { CancellationTokenSource, type CancellationToken, type Disposable, type TextDocument } from 'vscode';
import { CodeLensRequest, type BaseLanguageClient } from 'vscode-languageclient';
import {
  claimsNotification,
  comparisonNotification,
  knownNotification,
  progressNotification,
  rewriteCommand,
  showClaimCommand,
  verdictNotification,
  type ClaimsNews,
  type ComparisonNews,
  type InitializationOptions,
  type KnownNews,
  type Params,
  type ProgressNews,
  type Requests,
  type Result,
  type Verdict,
} from '../../server/src/protocol.js';
import { ClosedTabs } from './closed-tabs.js';
import type { Platform } from './platform.js';
import { followedSchemes } from './schemes.js';
import { serveFiles } from './server-files.js';

/** The language server, with its custom requests typed. */
export class Server {
  private readonly client: BaseLanguageClient;
  private readonly closedTabs = new ClosedTabs(() => this.client.diagnostics);
  private readonly never = new CancellationTokenSource().token;

  constructor(platform: Platform, executeCommand: (command: string, args: unknown[]) => unknown) {
    this.client = platform.newClient({
      documentSelector: followedSchemes().flatMap((scheme) =>
        ['bool', 'dimacs'].map((language) => ({ scheme, language })),
      ),
      initializationOptions: { hasPanel: true, hasFiles: true } satisfies InitializationOptions,
      markdown: { isTrusted: { enabledCommands: [showClaimCommand] } },
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => next(uri, this.closedTabs.filter(uri, diagnostics)),
        executeCommand: (command, args, next): unknown =>
          command === rewriteCommand ? next(command, args) : executeCommand(command, args),
      },
    });
    serveFiles(this.client);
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

  request<Method extends keyof Requests>(
    method: Method,
    params: Params<Method>,
    token: CancellationToken = this.never,
  ): Promise<Result<Method>> {
    return this.client.sendRequest(method, params, token);
  }

  onKnown(listener: (news: KnownNews) => void): Disposable {
    return this.client.onNotification(knownNotification, listener);
  }

  onProgress(listener: (news: ProgressNews) => void): Disposable {
    return this.client.onNotification(progressNotification, listener);
  }

  onClaims(listener: (news: ClaimsNews) => void): Disposable {
    return this.client.onNotification(claimsNotification, listener);
  }

  onComparison(listener: (news: ComparisonNews) => void): Disposable {
    return this.client.onNotification(comparisonNotification, listener);
  }

  onVerdict(listener: (verdict: Verdict) => void): Disposable {
    return this.client.onNotification(verdictNotification, listener);
  }
}
