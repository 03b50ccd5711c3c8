/** References and highlights: the places of a name, or of a DIMACS variable with either sign. */
import type { DocumentHighlightProvider, ReferencesProvider } from 'langium/lsp';
import { DocumentHighlightKind, type Position } from 'vscode-languageserver';
import { nameCommentAt, nameCommentsOf } from '../../cnf/dimacs/name-comments.js';
import { isDeclaration, mentionAt, mentionsLike } from '../../language/editing/mentions.js';
import type { Span } from '../../text/source.js';
import { usagesOf, type Usage } from '../documents/importers.js';
import { Snapshot } from '../documents/snapshot.js';
import { placeKey } from '../documents/uris.js';
import { literalAt, placesOfVariable } from '../documents/written-literals.js';

const MOST_REFERENCES = 10_000;
const MOST_HIGHLIGHTS = 1000;

function placesAt(
  snapshot: Snapshot,
  position: Position,
  most: number,
): (Span & { isDefinition?: boolean })[] {
  const { formulaFile, clauseFile } = snapshot;
  const offset = snapshot.offsetAt(position);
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

export const referencesProvider: ReferencesProvider = {
  async findReferences(document, { position, context }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile: file } = snapshot;
    const mention = file && mentionAt(file, snapshot.offsetAt(position));
    const found = mention
      ? (await usagesOf({ snapshot, file, mention })).map((usage) => ({
          ...usage,
          places: placesOfName(usage),
        }))
      : [{ snapshot, places: placesAt(snapshot, position, MOST_REFERENCES) }];
    const locations = found.flatMap((each) =>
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
