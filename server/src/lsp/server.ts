/** Wires Langium's services to satlens's features. */
import {
  DefaultServiceRegistry,
  DefaultWorkspaceManager,
  DocumentState,
  inject,
  type LangiumCoreServices,
  type Module,
  TextDocument,
  type URI,
} from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  DefaultLanguageServer,
  type LangiumServices,
  type LangiumSharedServices,
  type PartialLangiumServices,
  type PartialLangiumSharedServices,
  type ServiceRequirements,
  startLanguageServer,
} from 'langium/lsp';
import {
  type Connection,
  type InitializeParams,
  type InitializeResult,
  TextDocuments,
} from 'vscode-languageserver';
import {
  BoolGeneratedModule,
  DimacsGeneratedModule,
  SatlensGeneratedSharedModule,
} from '../language/generated/module.js';
import { dimacsParser } from '../language/grammars/dimacs-parser.js';
import { MOST_PROJECT_MEGABYTES } from '../protocol/projects.js';
import { requests } from '../protocol/requests.js';
import * as ask from '../questions/ask.js';
import { codeActionProvider } from './actions/provider.js';
import { answerClaims } from './claims/requests.js';
import { Client, profileOf } from './client-profile.js';
import { Commands } from './commands/commands.js';
import { answerComparing } from './commands/comparing.js';
import { answerPreviews } from './commands/previews.js';
import { solversOnOffer } from './commands/solvers.js';
import { answerVerifying } from './commands/verifying.js';
import {
  DocumentBuilder,
  DocumentFactory,
  documentValidator,
  type SnapshotAt,
} from './documents/building.js';
import { announceChanges } from './documents/changes.js';
import { followLinkedFiles } from './documents/dependents.js';
import { Documents } from './documents/documents.js';
import { warmParser } from './documents/reading.js';
import type { Workspace } from './documents/snapshot.js';
import { codeLensProvider } from './features/code-lens.js';
import { completionProvider } from './features/completion.js';
import { definitionProvider } from './features/definition.js';
import { foldingProvider } from './features/folding.js';
import { formatter } from './features/formatting.js';
import { inlayHintProvider } from './features/inlay-hints.js';
import { outlineProvider } from './features/outline.js';
import { linkProvider } from './features/paths.js';
import { highlightProvider, referencesProvider } from './features/references.js';
import { renameProvider } from './features/rename.js';
import { semanticTokenProvider } from './features/semantic-tokens.js';
import { signatureHelpProvider } from './features/signature-help.js';
import { FileSystem } from './files/file-system.js';
import { Files } from './files/files.js';
import { hoverProvider } from './hover/provider.js';
import { analyseWhileTyping } from './knowledge/inline-analysis.js';
import { publishKnowledge } from './knowledge/publishing.js';
import { settled } from './knowledge/settling.js';
import { answerPanel } from './panel/requests.js';
import { Runs } from './panel/runs.js';
import { Problems } from './problems.js';
import { answering } from './requests.js';
import { Rewriter } from './rewriting/command.js';
import { SettingsProvider } from './settings.js';

/** Both languages get the same features, which go by content: a `.cnf` file may well hold a formula. */
const featureModule: Module<LangiumServices, PartialLangiumServices> = {
  validation: { DocumentValidator: () => documentValidator },
  lsp: {
    CodeActionProvider: () => codeActionProvider,
    CodeLensProvider: () => codeLensProvider,
    CompletionProvider: () => completionProvider,
    DefinitionProvider: () => definitionProvider,
    DocumentHighlightProvider: () => highlightProvider,
    DocumentLinkProvider: () => linkProvider,
    DocumentSymbolProvider: () => outlineProvider,
    FoldingRangeProvider: () => foldingProvider,
    Formatter: () => formatter,
    HoverProvider: () => hoverProvider,
    InlayHintProvider: () => inlayHintProvider,
    ReferencesProvider: () => referencesProvider,
    RenameProvider: () => renameProvider,
    SemanticTokenProvider: () => semanticTokenProvider,
    SignatureHelp: () => signatureHelpProvider,
  },
};

/** A document holds all that it imports, so no request has to wait for the other documents. */
const requirements: Partial<ServiceRequirements> = {
  ReferencesProvider: DocumentState.Parsed,
  RenameProvider: DocumentState.Parsed,
  DocumentHighlightProvider: DocumentState.Parsed,
};

/** By default Langium parses every matching file in the workspace at the start. */
class OpenFilesOnly extends DefaultWorkspaceManager {
  override initializeWorkspace(): Promise<void> {
    return super.initializeWorkspace([]);
  }
}

/** Another editor may send a document under any name and language. */
class AnyDocument extends DefaultServiceRegistry {
  override getServices(uri: URI): LangiumCoreServices {
    try {
      return super.getServices(uri);
    } catch {
      return this.all[0];
    }
  }
}

/** Takes the client's profile first, so that the capabilities are announced for it. */
class ProfilingServer extends DefaultLanguageServer {
  constructor(
    services: LangiumSharedServices,
    private readonly client: Client,
  ) {
    super(services);
  }

  override initialize(params: InitializeParams): Promise<InitializeResult> {
    this.client.profile = profileOf(params);
    this.client.folders =
      params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    return super.initialize(params);
  }

  /** Langium takes it for granted that a client can prepare a rename. */
  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const result = super.buildInitializeResult(params);
    if (!this.client.profile.preparesRename) result.capabilities.renameProvider = true;
    // Otherwise the library registers for these changes, and a client that refuses would crash the server.
    result.capabilities.workspace = {
      ...result.capabilities.workspace,
      workspaceFolders: { supported: true, changeNotifications: true },
    };
    return result;
  }
}

function followFolders(connection: Connection, { lsp }: LangiumSharedServices, client: Client): void {
  lsp.LanguageServer.onInitialize(({ capabilities }) => {
    if (!capabilities.workspace?.workspaceFolders) return;
    lsp.LanguageServer.onInitialized(() =>
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = client.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
        client.folders = [...kept, ...added.map(({ uri }) => uri)];
      }),
    );
  });
}

export function startServer(connection: Connection): void {
  const client = new Client();
  const files = new Files(connection, client);
  const snapshotAt: SnapshotAt = (uri) => documents.at(uri);
  const shared = inject(
    createDefaultSharedModule({ connection, fileSystemProvider: () => new FileSystem(files) }),
    SatlensGeneratedSharedModule,
    {
      ServiceRegistry: (services) => new AnyDocument(services),
      workspace: {
        WorkspaceManager: (services) => new OpenFilesOnly(services),
        ConfigurationProvider: () => settings,
        DocumentBuilder: (services): DocumentBuilder => new DocumentBuilder(services, snapshotAt),
        LangiumDocumentFactory: (services) =>
          new DocumentFactory(services, snapshotAt, (): Workspace => documents),
        // Langium's own rewrites each URI. What it adds to this one, `set` and `delete`, is not used here.
        TextDocuments: () =>
          new TextDocuments(TextDocument) as unknown as LangiumSharedServices['workspace']['TextDocuments'],
      },
      lsp: {
        LanguageServer: (services) => new ProfilingServer(services, client),
        DocumentUpdateHandler: () => documents,
        ExecuteCommandHandler: () => commands,
        WorkspaceSymbolProvider: () => undefined,
      },
    } satisfies Module<LangiumSharedServices, PartialLangiumSharedServices>,
  );
  const bool = inject(createDefaultModule({ shared }), BoolGeneratedModule, featureModule);
  const dimacs = inject(createDefaultModule({ shared }), DimacsGeneratedModule, featureModule);
  shared.ServiceRegistry.register(bool);
  shared.ServiceRegistry.register(dimacs);

  const settings: SettingsProvider = new SettingsProvider(shared);
  const documents: Documents = new Documents(shared, { parseDimacs: dimacsParser(dimacs) }, client, files);
  const problems = new Problems(documents, settings, files);
  const commands: Commands = new Commands(
    connection,
    client,
    problems,
    settings,
    new Rewriter(connection, documents),
  );
  followFolders(connection, shared, client);
  const runs = new Runs();
  followLinkedFiles(connection, documents, runs, announceChanges(connection, documents));
  publishKnowledge(connection, documents);
  analyseWhileTyping(connection, documents, settings);
  const opening = documents.onEvent(({ snapshot }) => {
    if (snapshot.textDocument.languageId !== 'bool') return;
    opening.dispose();
    // Not before the first verdict, which a flat file gets without the parser.
    settled(snapshot, 'lens').then(warmParser, warmParser);
  });
  const answer = answering(connection, settings);
  answerPanel(connection, answer, problems, files, settings, runs);
  answerPreviews(answer, problems, files, settings);
  answer(requests.solvers, () => solversOnOffer(settings.current));
  answer(requests.textOfFile, async ({ uri }, { signal }) =>
    ask.loadText(await files.toRead(uri), MOST_PROJECT_MEGABYTES * 1e6, { signal }),
  );
  answerComparing(connection, answer, problems, settings);
  answerVerifying(answer, problems, files, settings);
  answerClaims(answer, documents, problems, settings);
  startLanguageServer(shared, requirements);
}
