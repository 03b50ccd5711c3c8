/** Semantic tokens tell definitions from variables, which the TextMate grammar cannot. */
import type { LangiumDocument } from 'langium';
import type { SemanticTokenProvider } from 'langium/lsp';
import {
  SemanticTokenModifiers,
  SemanticTokensBuilder,
  SemanticTokenTypes,
  type SemanticTokens,
} from 'vscode-languageserver';
import { tokensIn } from '../../language/navigate.js';
import { kindOf, Token, tokenSpan } from '../../language/syntax/tokens.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../snapshot.js';

const tokenTypes = { [SemanticTokenTypes.variable]: 0, [SemanticTokenTypes.function]: 1 };
const tokenModifiers = { [SemanticTokenModifiers.declaration]: 1 };

async function namesIn(snapshot: Snapshot, span: Span): Promise<SemanticTokens> {
  const builder = new SemanticTokensBuilder();
  // Colours from TextMate alone are good enough not to read a large file on every keystroke.
  const file = snapshot.isLarge ? undefined : (await snapshot.whenReadable()).formulaFile;
  const { first = 0, last = -1 } = (file && tokensIn(file, span)) ?? {};
  for (let token = first; file && token <= last; token++) {
    const symbol = file.symbols.ofToken[token];
    if (symbol < 0) continue;
    const { start, end } = snapshot.rangeOf(tokenSpan(file.tokens, token));
    const type = file.symbols.definitions[symbol] < 0 ? tokenTypes.variable : tokenTypes.function;
    const modifiers = kindOf(file.tokens, token + 1) === Token.Define ? tokenModifiers.declaration : 0;
    builder.push(start.line, start.character, end.character - start.character, type, modifiers);
  }
  return builder.build();
}

const allNames = (document: LangiumDocument): Promise<SemanticTokens> =>
  namesIn(Snapshot.of(document), { start: 0, end: Infinity });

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
