/** Semantic tokens tell the kinds of names apart, keywords from names, and weights from literals. TextMate cannot. */
import type { LangiumDocument } from 'langium';
import type { SemanticTokenProvider } from 'langium/lsp';
import {
  SemanticTokenModifiers,
  SemanticTokensBuilder,
  SemanticTokenTypes,
  type SemanticTokens,
} from 'vscode-languageserver';
import { HARD } from '../../cnf/dimacs/file.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { hasRole, Role } from '../../language/meaning/symbols.js';
import { familyAt, isDeclaration, spanWithoutIndices } from '../../language/editing/mentions.js';
import { tokensIn } from '../../language/editing/navigate.js';
import { isModellingWord, kindOf, Token } from '../../language/syntax/tokens.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';
import { weightsIn } from '../documents/written-literals.js';

const tokenTypes = {
  [SemanticTokenTypes.variable]: 0,
  [SemanticTokenTypes.function]: 1,
  [SemanticTokenTypes.parameter]: 2,
  [SemanticTokenTypes.enumMember]: 3,
  [SemanticTokenTypes.struct]: 4,
  [SemanticTokenTypes.keyword]: 5,
};
const tokenModifiers = {
  [SemanticTokenModifiers.declaration]: 1,
  [SemanticTokenModifiers.readonly]: 2,
  [SemanticTokenModifiers.defaultLibrary]: 4,
};

function styleOf(file: FormulaFile, token: number): [type: number, modifiers: number] | undefined {
  const { tokens, symbols } = file;
  const [kind, symbol] = [kindOf(tokens, token), symbols.ofToken[token]];
  if (kind === Token.Function) return [tokenTypes.function, tokenModifiers.defaultLibrary];
  if (symbol < 0) return isModellingWord(kind) ? [tokenTypes.keyword, 0] : undefined;
  const is = (...roles: Role[]): boolean => hasRole(symbols, symbol, ...roles);
  if (is(Role.Local))
    return [tokenTypes.parameter, symbols.localAt.get(token)?.isParameter ? 0 : tokenModifiers.readonly];
  if (is(Role.Value))
    return kind === Token.Name ? [tokenTypes.variable, tokenModifiers.readonly] : [tokenTypes.enumMember, 0];
  if (is(Role.Definition)) return [tokenTypes.function, 0];
  if (familyAt(file, token) !== undefined) return [tokenTypes.struct, 0];
  return [is(Role.Listed) && !is(Role.Declared) ? tokenTypes.enumMember : tokenTypes.variable, 0];
}

function namesIn(snapshot: Snapshot, span: Span): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  // Colours from TextMate alone are good enough not to go through a large file after every edit.
  if (snapshot.isLarge) return builder.build();
  const { formulaFile: file, clauseFile } = snapshot;
  for (const written of clauseFile ? weightsIn(snapshot, clauseFile, span, Infinity) : []) {
    const { line, character } = snapshot.rangeOf(written).start;
    const type = written.weight === HARD ? tokenTypes.keyword : tokenTypes.function;
    builder.push(line, character, written.end - written.start, type, 0);
  }
  const { first = 0, last = -1 } = (file && tokensIn(file, span)) ?? {};
  for (let token = first; file && token <= last; token++) {
    const style = styleOf(file, token);
    if (!style) continue;
    const { start, end } = snapshot.rangeOf(spanWithoutIndices(file.tokens, token));
    const [type, modifiers] = [
      style[0],
      style[1] | (isDeclaration(file, token) ? tokenModifiers.declaration : 0),
    ];
    builder.push(start.line, start.character, end.character - start.character, type, modifiers);
  }
  return builder.build();
}

const allNames = (document: LangiumDocument): SemanticTokens =>
  namesIn(Snapshot.of(document), { start: 0, end: Snapshot.of(document).text.length });

export const semanticTokenProvider: SemanticTokenProvider = {
  tokenTypes,
  tokenModifiers,
  semanticTokensOptions: {
    legend: { tokenTypes: Object.keys(tokenTypes), tokenModifiers: Object.keys(tokenModifiers) },
    full: true,
    range: true,
  },
  semanticHighlight: allNames,
  semanticHighlightDelta: allNames,
  semanticHighlightRange: (document, { range }) =>
    namesIn(Snapshot.of(document), Snapshot.of(document).spanOf(range)),
};
