/** The outline: each value, declared variable and definition by its name, and any other statement by its text. */
import type { DocumentSymbolProvider } from 'langium/lsp';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { hasIndices, itemsAfter } from '../../language/editing/brackets.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { declaredTokens, definedToken } from '../../language/meaning/symbols.js';
import type { Statement } from '../../language/syntax/statements.js';
import {
  isClaimWord,
  isObjectiveWord,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
} from '../../language/syntax/tokens.js';
import { excerptOf } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';

const MOST_ENTRIES = 5000;

export const outlineProvider: DocumentSymbolProvider = {
  async getSymbols(document) {
    if (Snapshot.of(document).isLarge) return [];
    const snapshot = await Snapshot.of(document).whenReadable();
    const file = snapshot.formulaFile;
    if (!file) return [];
    const { tokens, statements } = file;
    const hasName = (statement: Statement): boolean =>
      definedToken(tokens, statement) !== undefined ||
      kindOf(tokens, statement.first) === Token.Var ||
      isClaimWord(kindOf(tokens, statement.first)) ||
      isObjectiveWord(kindOf(tokens, statement.first));
    return (statements.length > MOST_ENTRIES ? statements.filter(hasName) : statements)
      .slice(0, MOST_ENTRIES)
      .flatMap((statement) => entriesOf(snapshot, file, statement))
      .slice(0, MOST_ENTRIES);
  },
};

function entriesOf(snapshot: Snapshot, file: FormulaFile, statement: Statement): DocumentSymbol[] {
  const { tokens } = file;
  const { first, body, end, isDefinition } = statement;
  const excerpt = (from: number, to: number): string =>
    from <= to ? excerptOf(snapshot.source, tokenSpan(tokens, from, to)) : '';
  const named = (
    token: number,
    kind: SymbolKind,
    detail: string,
    from: number,
    to: number,
  ): DocumentSymbol => ({
    name: tokenText(tokens, token),
    detail,
    kind,
    range: snapshot.rangeOf(tokenSpan(tokens, from, to)),
    selectionRange: snapshot.rangeOf(tokenSpan(tokens, token)),
  });
  if (kindOf(tokens, first) === Token.Var)
    return declaredTokens(tokens, statement)
      .slice(0, MOST_ENTRIES)
      .map((token) => {
        if (!hasIndices(file, token)) return named(token, SymbolKind.Variable, '', token, token);
        const last = Math.min((itemsAfter(file, token + 1).at(-1)?.last ?? token) + 1, end - 1);
        return named(token, SymbolKind.Array, excerpt(token + 1, last), token, last);
      });
  const name = definedToken(tokens, statement);
  if (name === undefined) {
    const range = snapshot.rangeOf(tokenSpan(tokens, first, end - 1));
    const word = kindOf(tokens, first);
    const kind = isClaimWord(word)
      ? SymbolKind.Event
      : isObjectiveWord(word)
        ? SymbolKind.Number
        : SymbolKind.Boolean;
    return [{ name: excerpt(first, end - 1), kind, range, selectionRange: range }];
  }
  // With parameters, the detail starts at them.
  const detail = excerpt(!isDefinition ? name + 2 : body > name + 2 ? name + 1 : body, end - 1);
  return [named(name, isDefinition ? SymbolKind.Function : SymbolKind.Constant, detail, first, end - 1)];
}
