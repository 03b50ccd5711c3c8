/** Go to definition. A variable that nothing declares leads to where it is first written. */
import type { DefinitionProvider } from 'langium/lsp';
import type { Location, Range } from 'vscode-languageserver';
import { mentionAt } from '../../language/editing/mentions.js';
import { definitionOf } from '../../language/meaning/symbols.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { Snapshot } from '../documents/snapshot.js';

export const definitionProvider: DefinitionProvider = {
  getDefinition(document, { position }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const mention = file && mentionAt(file, snapshot.offsetAt(position));
    if (!file || !mention) return undefined;
    const { origins, firstTokens } = file.symbols;
    const origin = origins.get(mention.symbol) ?? firstTokens[mention.symbol];
    const { first = origin, last = origin } = definitionOf(file, mention.symbol) ?? {};
    const rangeOf = (from: number, to = from): Range =>
      snapshot.locationOf(tokenSpan(file.tokens, from, to)).range;
    const { uri } = snapshot.locationOf(tokenSpan(file.tokens, origin));
    // Langium's type has only the links, which not every client reads.
    if (!snapshot.client.hasDefinitionLinks)
      return [{ uri, range: rangeOf(origin) }] satisfies Location[] as never;
    return [
      {
        originSelectionRange: snapshot.rangeOf(mention),
        targetUri: uri,
        targetRange: rangeOf(first, last),
        targetSelectionRange: rangeOf(origin),
      },
    ];
  },
};
