/** Go to definition. A variable that nothing declares leads to where it is first written. */
import type { DefinitionProvider } from 'langium/lsp';
import type { Location } from 'vscode-languageserver';
import { mentionAt } from '../../language/editing/mentions.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { definitionOf } from '../../language/meaning/symbols.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import type { UvlFile } from '../../language/uvl/file.js';
import { featureAt } from '../../language/uvl/mentions.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';

interface Link {
  readonly from: Span;
  readonly name: Span;
  readonly whole: Span;
}

export const definitionProvider: DefinitionProvider = {
  getDefinition(document, { position }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile, uvlFile } = snapshot;
    const offset = snapshot.offsetAt(position);
    const link = formulaFile ? linkOfName(formulaFile, offset) : uvlFile && linkOfFeature(uvlFile, offset);
    if (!link) return undefined;
    const { uri, range } = snapshot.locationOf(link.name);
    // Langium's type has only the links, which not every client reads.
    if (!snapshot.client.hasDefinitionLinks) return [{ uri, range }] satisfies Location[] as never;
    return [
      {
        originSelectionRange: snapshot.rangeOf(link.from),
        targetUri: uri,
        targetRange: snapshot.locationOf(link.whole).range,
        targetSelectionRange: range,
      },
    ];
  },
};

function linkOfName(file: FormulaFile, offset: number): Link | undefined {
  const mention = mentionAt(file, offset);
  if (!mention) return undefined;
  const { origins, firstTokens } = file.symbols;
  const origin = origins.get(mention.symbol) ?? firstTokens[mention.symbol];
  const { first = origin, last = origin } = definitionOf(file, mention.symbol) ?? {};
  return { from: mention, name: tokenSpan(file.tokens, origin), whole: tokenSpan(file.tokens, first, last) };
}

function linkOfFeature({ index }: UvlFile, offset: number): Link | undefined {
  const mention = featureAt(index, offset);
  if (!mention) return undefined;
  const { declaration } = index.features[mention.variable - 1];
  return { from: mention, name: declaration, whole: declaration };
}
