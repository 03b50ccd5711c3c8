/** Go to definition. A variable has none, so it leads to where the variable is first written. */
import type { DefinitionProvider } from 'langium/lsp';
import type { Range } from 'vscode-languageserver';
import { nameAt } from '../../language/navigate.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { Snapshot } from '../snapshot.js';

export const definitionProvider: DefinitionProvider = {
  getDefinition(document, { position }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const name = file && nameAt(file, snapshot.offsetAt(position));
    if (!file || !name) return undefined;
    const definition = file.symbols.definitions[name.symbol];
    const statement = definition < 0 ? undefined : file.statements[definition];
    const first = statement?.first ?? file.symbols.firstTokens[name.symbol];
    const rangeOf = (from: number, to = from): Range => snapshot.rangeOf(tokenSpan(file.tokens, from, to));
    return [
      {
        originSelectionRange: rangeOf(name.token),
        targetUri: snapshot.textDocument.uri,
        targetRange: rangeOf(first, statement && statement.end - 1),
        targetSelectionRange: rangeOf(first),
      },
    ];
  },
};
