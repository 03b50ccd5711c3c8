/** Renames a name of any kind, with quotes if the new one needs them. It refuses if the meaning would change. */
import type { RenameProvider } from 'langium/lsp';
import {
  LSPErrorCodes,
  ResponseError,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { splitElementName } from '../../cnf/families.js';
import { hasText } from '../../data/data-file.js';
import { isHelperName, quoted, spelled, unquoted } from '../../formula/spelling.js';
import { signatureOf } from '../../language/editing/brackets.js';
import { mentionAt, mentionsLike, nameOfIndex, type Mention } from '../../language/editing/mentions.js';
import { isInFlatStatement } from '../../language/editing/navigate.js';
import { replaceOperand } from '../../language/editing/statement-edits.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { reservedNameMessage } from '../../language/meaning/names.js';
import { WILDCARD } from '../../language/meaning/scopes.js';
import { globalNamed, hasRole, namesCoded, namesSymbol, Role } from '../../language/meaning/symbols.js';
import { builtInNameMessage } from '../../language/syntax/rejections.js';
import { scan } from '../../language/syntax/scanner.js';
import {
  countingWords,
  isCountingWord,
  isModellingWord,
  kindOf,
  modellingWords,
  Token,
  yieldingWords,
  type Tokens,
} from '../../language/syntax/tokens.js';
import { featureAt } from '../../language/uvl/mentions.js';
import { applyEdits, type Edit } from '../../text/diagnostic.js';
import { factsAt } from '../../text/source-map.js';
import { withPlainSubscript } from '../../text/subscripts.js';
import { usagesOf, type Usage } from '../documents/importers.js';
import { Snapshot } from '../documents/snapshot.js';
import { uriKey } from '../documents/uris.js';
import { ownNameOf, renamingOfFeature } from '../uvl/rename.js';
import { allUsages, ownUsage } from '../uvl/usages.js';
import { namedVariableAt, renameVariable } from './rename-in-dimacs.js';

export const renameProvider: RenameProvider = {
  prepareRename(document, { position }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile: file, clauseFile, uvlFile } = snapshot;
    const feature = uvlFile && featureAt(uvlFile.index, snapshot.offsetAt(position));
    if (feature) return snapshot.rangeOf(feature);
    const variable = clauseFile && namedVariableAt(snapshot, clauseFile, snapshot.offsetAt(position));
    if (variable) return withPlaceholder(snapshot.rangeOf(variable.span), variable.name);
    const mention = file && mentionAt(file, snapshot.offsetAt(position));
    if (!file || !mention) return undefined;
    const range = snapshot.rangeOf(mention);
    return mention.isInElement ? withPlaceholder(range, file.symbols.names[mention.symbol]) : range;
  },

  async rename(document, { position, newName: typed }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile: file, clauseFile, uvlFile } = snapshot;
    const feature = uvlFile && ownUsage(snapshot, uvlFile, snapshot.offsetAt(position));
    if (feature)
      return inAll(await allUsages(feature), (usage) => renamingOfFeature(usage, ownNameOf(feature), typed));
    const variable = clauseFile && namedVariableAt(snapshot, clauseFile, snapshot.offsetAt(position));
    if (variable) return answer(snapshot, renameVariable(snapshot, clauseFile, variable, typed));
    const old = file && mentionAt(file, snapshot.offsetAt(position));
    if (!file || !old) return undefined;
    const name = (
      /^".*"$/.test(typed.trim()) ? unquoted(typed.trim()) : withPlainSubscript(typed.trim())
    ).normalize('NFC');
    return inAll(await usagesOf({ snapshot, file, mention: old }), (usage) => renaming(usage, name));
  },
};

function inAll<Each extends { snapshot: Snapshot }>(
  usages: readonly Each[],
  editsOf: (usage: Each) => readonly Edit[] | string,
): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  const edited = new Set<string>();
  for (const usage of usages) {
    // Two problems that import one file have the same edits for it.
    for (const [uri, edits] of Object.entries(answer(usage.snapshot, editsOf(usage)).changes ?? {}))
      if (edited.size < edited.add(uriKey(uri)).size) changes[uri] = edits;
  }
  return { changes };
}

/** The edits, or why there can be none. */
function renaming({ file, mention: old }: Usage, name: string): readonly Edit[] | string {
  const edits = mentionsLike(file, old).map((mention) =>
    replaceOperand(file.tokens.text, mention, renamed(file, mention, name)),
  );
  return (
    faultOf(name, file, old) ??
    fixedElsewhere(file, old, edits) ??
    clashOf(name, file, old) ??
    misreadingOf(name, file.tokens, edits) ??
    edits
  );
}

/** A name in data, UVL or DIMACS would stay as it is, and no longer match. */
function fixedElsewhere(
  file: FormulaFile,
  { symbol, token }: Mention,
  edits: readonly Edit[],
): string | undefined {
  const old = file.symbols.names[symbol];
  const translated = edits.map(({ start }) => factsAt(file.files, start)).find(({ origins }) => origins);
  const data = namesSymbol(file, token)
    ? [...(file.linked?.targets.values() ?? [])].find(
        ({ content }) => content.kind === 'data' && hasText(content.data, old),
      )
    : undefined;
  if (translated?.name.endsWith('.uvl'))
    return `'${old}' is a feature of ${translated.name}. Go to its definition, and rename it there.`;
  const other = translated ?? data;
  return (
    other &&
    `'${old}' is in ${other.name} too, which satlens does not edit. Replace it in both files by hand.`
  );
}

/** Langium's type has only the range, but the answer is passed on as it is. */
function withPlaceholder(range: Range, placeholder: string): Range {
  return { range, placeholder } as unknown as Range;
}

function answer(snapshot: Snapshot, editsOrObjection: readonly Edit[] | string): WorkspaceEdit {
  if (typeof editsOrObjection === 'string')
    throw new ResponseError(LSPErrorCodes.RequestFailed, editsOrObjection);
  return snapshot.workspaceEdit(editsOrObjection);
}

function renamed(file: FormulaFile, { token, symbol, isInElement }: Mention, name: string): string {
  const { tokens, symbols } = file;
  if (kindOf(tokens, token) !== Token.QuotedName) return spelled(name);
  const element = isInElement && splitElementName(symbols.names[symbols.ofToken[token]]);
  if (element) {
    const old = symbols.names[symbol];
    const isSymbol = hasRole(symbols, symbol, Role.Listed, Role.Value);
    const indices = element.indices.map((index) =>
      isSymbol && nameOfIndex(index) === old ? spelled(name) : index,
    );
    return quoted(`${element.name === old ? name : element.name}[${indices.join()}]`);
  }
  // A symbol that no set lists is one only in quotes.
  const mayBeSymbol =
    !isInFlatStatement(file, token) &&
    !hasRole(symbols, symbol, Role.Listed, Role.Family, Role.Definition, Role.Declared) &&
    !namesCoded(file, token);
  return mayBeSymbol ? quoted(name) : spelled(name);
}

function faultOf(name: string, file: FormulaFile, { symbol, token }: Mention): string | undefined {
  const { symbols, tokens } = file;
  if (name === '' || /[\r\n]/.test(name)) return 'A name must be on one line, and not empty.';
  if (isHelperName(name)) return reservedNameMessage(name, name.replace('phi', 'phi_'));
  if (hasRole(symbols, symbol, Role.Local) && name === WILDCARD)
    return `'${WILDCARD}' skips a part, and cannot be used. Choose another name.`;
  if (
    hasRole(symbols, symbol, Role.Local, Role.Value) &&
    kindOf(tokens, token) === Token.Name &&
    spelled(name) !== name
  )
    return `'${name}' would need quotes, which a value, a binder or a parameter cannot have. Use letters, digits and '_'.`;
  if (hasRole(symbols, symbol, Role.Family) && /[[\]]/.test(name))
    return "A family's name cannot have square brackets. Give the name alone.";
  const hasParameters = hasRole(symbols, symbol, Role.Definition) && signatureOf(file, symbol) !== undefined;
  return hasParameters && modellingWords.has(name.toLowerCase()) ? builtInNameMessage(name) : undefined;
}

function clashOf(name: string, { symbols }: FormulaFile, { symbol, token }: Mention): string | undefined {
  const { names, locals, localAt, ofToken } = symbols;
  if (name === names[symbol]) return undefined;
  const scope = localAt.get(token)?.scope;
  const isBound = locals.some(
    (other) =>
      names[ofToken[other.token]] === name &&
      (!scope || (other.scope.first <= scope.last && scope.first <= other.scope.last)),
  );
  if (isBound)
    return `'${name}' is in use as a binder or a parameter, and the two would be confused. Choose another name.`;
  const family = globalNamed(symbols, splitElementName(name)?.name ?? '');
  const isTaken =
    globalNamed(symbols, name) !== undefined ||
    (family !== undefined && hasRole(symbols, family, Role.Family)) ||
    (hasRole(symbols, symbol, Role.Family) && names.some((other) => splitElementName(other)?.name === name));
  return isTaken ? `'${name}' is in use, and renaming would merge the two. Choose another name.` : undefined;
}

/** A word such as `in` or `atmost` is a name in some places and a keyword in others. */
function misreadingOf(name: string, tokens: Tokens, edits: readonly Edit[]): string | undefined {
  const keywords = ({ kinds }: Tokens): string =>
    kinds.filter((kind) => isModellingWord(kind) || isCountingWord(kind)).join();
  if (![modellingWords, yieldingWords, countingWords].some((words) => words.has(name.toLowerCase())))
    return undefined;
  return keywords(scan(applyEdits(tokens.text, edits))) === keywords(tokens)
    ? undefined
    : `'${name}' would be read as a keyword in some places. Choose another name.`;
}
