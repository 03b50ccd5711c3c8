/** The outline: each definition by its name, and each constraint by its text. */
import type { DocumentSymbolProvider } from 'langium/lsp';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { tokenSpan, tokenText } from '../../language/syntax/tokens.js';
import { excerptOf } from '../../text/source.js';
import { Snapshot } from '../snapshot.js';

const MOST_ENTRIES = 5000;

export const outlineProvider: DocumentSymbolProvider = {
  async getSymbols(document) {
    const snapshot = await Snapshot.of(document).whenReadable();
    const file = snapshot.isLarge ? undefined : snapshot.formulaFile;
    if (!file) return [];
    const { tokens, statements } = file;
    const entries =
      statements.length > MOST_ENTRIES ? statements.filter(({ isDefinition }) => isDefinition) : statements;
    return entries.slice(0, MOST_ENTRIES).map((statement): DocumentSymbol => {
      const { first, end, isDefinition } = statement;
      const range = snapshot.rangeOf(tokenSpan(tokens, first, end - 1));
      const formula =
        statement.body < end ? excerptOf(snapshot.source, tokenSpan(tokens, statement.body, end - 1)) : '';
      return isDefinition
        ? {
            name: tokenText(tokens, first),
            detail: formula,
            kind: SymbolKind.Function,
            range,
            selectionRange: snapshot.rangeOf(tokenSpan(tokens, first)),
          }
        : { name: formula, kind: SymbolKind.Boolean, range, selectionRange: range };
    });
  },
};
