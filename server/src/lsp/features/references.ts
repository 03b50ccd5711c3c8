/** References and highlights: the places of a name, or of a DIMACS variable with either sign. */
import type { DocumentHighlightProvider, ReferencesProvider } from 'langium/lsp';
import { DocumentHighlightKind, type Position } from 'vscode-languageserver';
import { nameCommentAt, nameCommentsOf } from '../../cnf/dimacs/name-comments.js';
import { isDeclaration, mentionAt, mentionsLike } from '../../language/editing/mentions.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';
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
  if (!formulaFile || !mention) return [];
  return mentionsLike(formulaFile, mention)
    .slice(0, most)
    .map((place) => ({ ...place, isDefinition: isDeclaration(formulaFile, place.token) }));
}

export const referencesProvider: ReferencesProvider = {
  findReferences(document, { position, context }) {
    const snapshot = Snapshot.of(document);
    return placesAt(snapshot, position, MOST_REFERENCES)
      .filter(({ isDefinition }) => context.includeDeclaration || !isDefinition)
      .map((span) => ({ uri: snapshot.textDocument.uri, range: snapshot.rangeOf(span) }));
  },
};

export const highlightProvider: DocumentHighlightProvider = {
  getDocumentHighlight(document, { position }) {
    const snapshot = Snapshot.of(document);
    return placesAt(snapshot, position, MOST_HIGHLIGHTS).map((place) => ({
      range: snapshot.rangeOf(place),
      kind: place.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
  },
};
