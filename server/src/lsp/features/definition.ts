/** Go to definition. A variable that nothing declares leads to where it is first written. */
import type { DefinitionProvider } from 'langium/lsp';
import type { Range } from 'vscode-languageserver';
import { mentionAt } from '../../language/editing/mentions.js';
import { statementOf } from '../../language/syntax/statements.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { Snapshot } from '../documents/snapshot.js';

export const definitionProvider: DefinitionProvider = {
  getDefinition(document, { position }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const mention = file && mentionAt(file, snapshot.offsetAt(position));
    if (!file || !mention) return undefined;
    const { origins, firstTokens, definitions } = file.symbols;
    const origin = origins.get(mention.symbol) ?? firstTokens[mention.symbol];
    const { first, end } = file.statements[statementOf(file, origin)];
    const rangeOf = (from: number, to = from): Range => snapshot.rangeOf(tokenSpan(file.tokens, from, to));
    return [
      {
        originSelectionRange: snapshot.rangeOf(mention),
        targetUri: snapshot.textDocument.uri,
        targetRange: definitions[mention.symbol] < 0 ? rangeOf(origin) : rangeOf(first, end - 1),
        targetSelectionRange: rangeOf(origin),
      },
    ];
  },
};
