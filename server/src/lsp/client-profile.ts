/** What the client has said that it understands. Each answer is built for that, and nothing reads capabilities but this. */
import {
  type ClientCapabilities,
  CompletionItemKind,
  type DiagnosticTag,
  type InitializeParams,
  MarkupKind,
  SymbolKind,
} from 'vscode-languageserver';
import type { InitializationOptions } from '../protocol/requests.js';

export interface ClientProfile {
  /** It is satlens's own extension, which shows results itself. */
  readonly hasPanel: boolean;
  /** It answers the requests of `protocol/files.ts`. */
  readonly hasFiles: boolean;
  /** Whether it can be told to ask again. */
  readonly refreshes: { readonly lens: boolean; readonly hints: boolean };
  readonly showsDocuments: boolean;
  /** The patterns of files that it can be told to watch. */
  readonly watchers: 'none' | 'absolute' | 'relative';
  readonly edits: { readonly areApplied: boolean; readonly haveVersions: boolean };
  readonly diagnostics: {
    readonly haveVersions: boolean;
    readonly haveRelated: boolean;
    readonly tags: readonly DiagnosticTag[];
  };
  /** Without literals, an action can only be a command. */
  readonly actions: { readonly areLiterals: boolean; readonly canBePreferred: boolean };
  readonly completion: { readonly hasSnippets: boolean; readonly lastKind: number };
  readonly symbols: { readonly areNested: boolean; readonly lastKind: number };
  readonly hoverFormat: MarkupKind;
  readonly hasDefinitionLinks: boolean;
  readonly hasParameterOffsets: boolean;
  readonly preparesRename: boolean;
  readonly mostFolds: number;
}

export function profileOf({ capabilities, initializationOptions }: Partial<InitializeParams>): ClientProfile {
  const { workspace, window, textDocument = {} }: ClientCapabilities = capabilities ?? {};
  const { publishDiagnostics, codeAction, completion, documentSymbol, signatureHelp } = textDocument;
  const watched = workspace?.didChangeWatchedFiles;
  const options = initializationOptions as InitializationOptions | undefined;
  return {
    hasPanel: options?.hasPanel === true,
    hasFiles: options?.hasFiles === true,
    refreshes: {
      lens: workspace?.codeLens?.refreshSupport === true,
      hints: workspace?.inlayHint?.refreshSupport === true,
    },
    watchers: !watched?.dynamicRegistration
      ? 'none'
      : watched.relativePatternSupport
        ? 'relative'
        : 'absolute',
    showsDocuments: window?.showDocument?.support === true,
    edits: {
      areApplied: workspace?.applyEdit === true,
      haveVersions: workspace?.workspaceEdit?.documentChanges === true,
    },
    diagnostics: {
      haveVersions: publishDiagnostics?.versionSupport === true,
      haveRelated: publishDiagnostics?.relatedInformation === true,
      tags: publishDiagnostics?.tagSupport?.valueSet ?? [],
    },
    actions: {
      areLiterals: codeAction?.codeActionLiteralSupport !== undefined,
      canBePreferred: codeAction?.isPreferredSupport === true,
    },
    // A client that lists its kinds promises to put up with others.
    completion: {
      hasSnippets: completion?.completionItem?.snippetSupport === true,
      lastKind: completion?.completionItemKind?.valueSet ? Infinity : CompletionItemKind.Reference,
    },
    symbols: {
      areNested: documentSymbol?.hierarchicalDocumentSymbolSupport === true,
      lastKind: documentSymbol?.symbolKind?.valueSet ? Infinity : SymbolKind.Array,
    },
    hoverFormat:
      textDocument.hover?.contentFormat?.[0] === MarkupKind.Markdown
        ? MarkupKind.Markdown
        : MarkupKind.PlainText,
    hasDefinitionLinks: textDocument.definition?.linkSupport === true,
    hasParameterOffsets:
      signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport === true,
    preparesRename: textDocument.rename?.prepareSupport === true,
    mostFolds: textDocument.foldingRange?.rangeLimit ?? Infinity,
  };
}

/** The services are made before the client has spoken, so they hold this. */
export class Client {
  profile = profileOf({});
  /** The URIs of the workspace's folders. */
  folders: readonly string[] = [];
}
