/** References and highlights: the places of a name, of a feature, or of a DIMACS variable with either sign. */
import type { DocumentHighlightProvider, ReferencesProvider } from 'langium/lsp';
import { DocumentHighlightKind, type Position } from 'vscode-languageserver';
import { nameCommentAt, nameCommentsOf } from '../../cnf/dimacs/name-comments.js';
import { isDeclaration, mentionAt, mentionsLike } from '../../language/editing/mentions.js';
import type { Span } from '../../text/source.js';
import { usagesOf, type Usage } from '../documents/importers.js';
import { Snapshot } from '../documents/snapshot.js';
import { placeKey } from '../documents/uris.js';
import { literalAt, placesOfVariable } from '../documents/written-literals.js';
import { allUsages, ownUsage } from '../uvl/usages.js';

const MOST_REFERENCES = 10_000;
const MOST_HIGHLIGHTS = 1000;

function placesAt(
  snapshot: Snapshot,
  position: Position,
  most: number,
): (Span & { isDefinition?: boolean })[] {
  const { formulaFile, clauseFile, uvlFile } = snapshot;
  const offset = snapshot.offsetAt(position);
  if (uvlFile) return ownUsage(snapshot, uvlFile, offset)?.places.slice(0, most) ?? [];
  if (clauseFile) {
    const { source } = snapshot;
    const variable =
      nameCommentAt(source, clauseFile.nameComments, offset)?.variable ??
      Math.abs(literalAt(snapshot, clauseFile, offset)?.literal ?? 0);
    if (variable === 0) return [];
    const names = nameCommentsOf(source, clauseFile.nameComments, variable).slice(0, most);
    return [
      ...names.map(({ nameSpan }) => ({ ...nameSpan, isDefinition: true })),
      ...placesOfVariable(snapshot, clauseFile, variable, most - names.length),
    ];
  }
  const mention = formulaFile && mentionAt(formulaFile, offset);
  return mention ? placesOfName({ snapshot, file: formulaFile, mention }).slice(0, most) : [];
}

function placesOfName({ file, mention }: Usage): (Span & { isDefinition: boolean })[] {
  return mentionsLike(file, mention).map((place) => ({
    ...place,
    isDefinition: isDeclaration(file, place.token),
  }));
}

async function placesEverywhere(
  snapshot: Snapshot,
  position: Position,
): Promise<{ snapshot: Snapshot; places: readonly (Span & { isDefinition?: boolean })[] }[]> {
  const { formulaFile: file, uvlFile } = snapshot;
  const offset = snapshot.offsetAt(position);
  const feature = uvlFile && ownUsage(snapshot, uvlFile, offset);
  if (feature) return allUsages(feature);
  const mention = file && mentionAt(file, offset);
  if (!mention) return [{ snapshot, places: placesAt(snapshot, position, MOST_REFERENCES) }];
  return (await usagesOf({ snapshot, file, mention })).map((usage) => ({
    ...usage,
    places: placesOfName(usage),
  }));
}

export const referencesProvider: ReferencesProvider = {
  async findReferences(document, { position, context }) {
    const snapshot = Snapshot.of(document);
    const locations = (await placesEverywhere(snapshot, position)).flatMap((each) =>
      each.places
        .slice(0, MOST_REFERENCES)
        .filter(({ isDefinition }) => context.includeDeclaration || !isDefinition)
        .map((span) => each.snapshot.locationOf(span)),
    );
    return [...new Map(locations.map((location) => [placeKey(location), location])).values()];
  },
};

export const highlightProvider: DocumentHighlightProvider = {
  getDocumentHighlight(document, { position }) {
    const snapshot = Snapshot.of(document);
    return placesAt(snapshot, position, MOST_HIGHLIGHTS)
      .filter(({ start }) => snapshot.has(start))
      .map((place) => ({
        range: snapshot.rangeOf(place),
        kind: place.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      }));
  },
};
