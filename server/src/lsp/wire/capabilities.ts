/**
 * A provider answers in the richest form that LSP has. This turns each answer into what the client has said that it
 * understands, so no provider needs to ask.
 */
import {
  CompletionItemKind,
  InsertTextFormat,
  MarkupContent,
  SymbolKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeLens,
  type Command,
  type CompletionItem,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type InitializeResult,
  type Location,
  type LocationLink,
  type PublishDiagnosticsParams,
  type SignatureHelp,
  type SymbolInformation,
} from 'vscode-languageserver';
import { nameVariablesCommand, rewriteCommand, showClaimCommand } from '../../protocol.js';
import { inFormat, snippetText } from './plain-text.js';

/** Carries an edit for a client whose code actions can only be commands. */
export const APPLY_EDIT_COMMAND = 'satlens.applyEdit';

interface Context {
  readonly client: ClientCapabilities;
  /** Without the panel, a client has no command that opens it. */
  readonly hasPanel?: boolean;
  /** The document that a request was about, as the client wrote it. */
  readonly uri?: string;
}

/** By method, for the result of a request or the parameters of a notification. */
const adapters = new Map<string, (value: never, context: Context) => unknown>([
  ['initialize', serverCapabilities],
  ['textDocument/codeAction', codeActions],
  ['textDocument/codeLens', lenses],
  ['textDocument/completion', completions],
  ['textDocument/definition', definitions],
  ['textDocument/documentSymbol', symbols],
  ['textDocument/foldingRange', folds],
  ['textDocument/hover', hover],
  ['textDocument/publishDiagnostics', diagnostics],
  ['textDocument/signatureHelp', signatures],
]);

export function adapted<T>(method: string, value: T, context: Context): T {
  const adapter = adapters.get(method);
  return adapter ? (adapter(value as never, context) as T) : value;
}

function ifSupported<T>(support: unknown, value: T): T | undefined {
  return support ? value : undefined;
}

function needsEditCommand({ textDocument, workspace }: ClientCapabilities): boolean {
  return !textDocument?.codeAction?.codeActionLiteralSupport && workspace?.applyEdit === true;
}

function serverCapabilities(result: InitializeResult, { client }: Context): InitializeResult {
  const { renameProvider, executeCommandProvider } = result.capabilities;
  const commands = executeCommandProvider?.commands ?? [];
  return {
    ...result,
    capabilities: {
      ...result.capabilities,
      renameProvider: client.textDocument?.rename?.prepareSupport ? renameProvider : Boolean(renameProvider),
      executeCommandProvider: {
        commands: [
          ...commands,
          ...(client.workspace?.applyEdit ? [rewriteCommand] : []),
          ...(needsEditCommand(client) ? [APPLY_EDIT_COMMAND] : []),
        ],
      },
    },
  };
}

function codeActions(actions: CodeAction[], context: Context): (CodeAction | Command)[] {
  const support = context.client.textDocument?.codeAction;
  const offered = actions.filter(
    ({ disabled, command }) =>
      (!disabled || support?.disabledSupport) &&
      (context.hasPanel || command?.command !== showClaimCommand) &&
      (context.client.workspace?.applyEdit === true || command?.command !== rewriteCommand),
  );
  if (support?.codeActionLiteralSupport)
    return offered.map((action) => ({
      ...action,
      isPreferred: ifSupported(support.isPreferredSupport, action.isPreferred),
      diagnostics: action.diagnostics?.map((each) => diagnostic(each, context)),
    }));
  return offered.flatMap(({ title, edit, command }): Command[] => {
    if (!edit) return command ? [{ ...command, title }] : [];
    return needsEditCommand(context.client)
      ? [{ title, command: APPLY_EDIT_COMMAND, arguments: [edit] }]
      : [];
  });
}

function lenses(all: CodeLens[], { hasPanel }: Context): CodeLens[] {
  return all.filter(({ command }) => hasPanel || command?.command !== nameVariablesCommand);
}

function completions(list: CompletionList, { client }: Context): CompletionList {
  const { completionItem: support, completionItemKind: kinds } = client.textDocument?.completion ?? {};
  const items = list.items.map((item): CompletionItem => {
    const { kind, documentation, insertText, textEdit } = item;
    const isFlattened = item.insertTextFormat === InsertTextFormat.Snippet && !support?.snippetSupport;
    return {
      ...item,
      // A client that lists its kinds promises to put up with others.
      kind: kinds?.valueSet || (kind ?? 0) <= CompletionItemKind.Reference ? kind : CompletionItemKind.Text,
      labelDetails: ifSupported(support?.labelDetailsSupport, item.labelDetails),
      documentation: MarkupContent.is(documentation)
        ? inFormat(documentation, support?.documentationFormat)
        : documentation,
      ...(isFlattened && {
        insertTextFormat: InsertTextFormat.PlainText,
        insertText: insertText && snippetText(insertText),
        textEdit: textEdit && { ...textEdit, newText: snippetText(textEdit.newText) },
      }),
    };
  });
  return { ...list, items };
}

function definitions(links: LocationLink[], { client }: Context): LocationLink[] | Location[] {
  return client.textDocument?.definition?.linkSupport
    ? links
    : links.map(({ targetUri, targetSelectionRange }) => ({ uri: targetUri, range: targetSelectionRange }));
}

function symbols(
  roots: DocumentSymbol[],
  { client, uri = '' }: Context,
): DocumentSymbol[] | SymbolInformation[] {
  const support = client.textDocument?.documentSymbol;
  const kindOf = ({ kind }: DocumentSymbol): SymbolKind =>
    support?.symbolKind?.valueSet || kind <= SymbolKind.Array ? kind : SymbolKind.Variable;
  const nested = (symbol: DocumentSymbol): DocumentSymbol => ({
    ...symbol,
    kind: kindOf(symbol),
    children: symbol.children?.map(nested),
  });
  const flat = (symbol: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name: symbol.name, kind: kindOf(symbol), location: { uri, range: symbol.range }, containerName },
    ...(symbol.children ?? []).flatMap((child) => flat(child, symbol.name)),
  ];
  return support?.hierarchicalDocumentSymbolSupport ? roots.map(nested) : roots.flatMap((root) => flat(root));
}

function folds(ranges: FoldingRange[], { client }: Context): FoldingRange[] {
  return ranges.slice(0, client.textDocument?.foldingRange?.rangeLimit);
}

/** It can only end a hover's first line, which never has the user's text. */
const COMMAND_LINK = /^(.*) · \[.*\]\(command:.*\)/;

function hover(answer: Hover, { client, hasPanel }: Context): Hover {
  if (!MarkupContent.is(answer.contents)) return answer;
  const { kind, value } = answer.contents;
  const contents = { kind, value: hasPanel ? value : value.replace(COMMAND_LINK, '$1') };
  return { ...answer, contents: inFormat(contents, client.textDocument?.hover?.contentFormat) };
}

function signatures(help: SignatureHelp, { client }: Context): SignatureHelp {
  const support = client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
  if (support?.labelOffsetSupport) return help;
  return {
    ...help,
    signatures: help.signatures.map((signature) => ({
      ...signature,
      parameters: signature.parameters?.map(({ label }) => ({
        label: typeof label === 'string' ? label : signature.label.slice(...label),
      })),
    })),
  };
}

function diagnostics(params: PublishDiagnosticsParams, context: Context): PublishDiagnosticsParams {
  return {
    uri: params.uri,
    version: ifSupported(context.client.textDocument?.publishDiagnostics?.versionSupport, params.version),
    diagnostics: params.diagnostics.map((each) => diagnostic(each, context)),
  };
}

function diagnostic(found: Diagnostic, { client }: Context): Diagnostic {
  const support = client.textDocument?.publishDiagnostics;
  return {
    ...found,
    relatedInformation: ifSupported(support?.relatedInformation, found.relatedInformation),
    codeDescription: ifSupported(support?.codeDescriptionSupport, found.codeDescription),
    tags: support?.tagSupport && found.tags?.filter((tag) => support.tagSupport?.valueSet.includes(tag)),
  };
}
