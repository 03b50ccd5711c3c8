import type { HoverProvider } from 'langium/lsp';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../snapshot.js';
import { clauseHover } from './clauses.js';
import { formulaHover } from './formula.js';

/** Paragraphs of Markdown about a span. */
export interface Note {
  readonly span: Span;
  readonly paragraphs: readonly (string | false | undefined)[];
}

export const hoverProvider: HoverProvider = {
  async getHoverContent(document, { position }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile, clauseFile } = snapshot;
    const offset = snapshot.offsetAt(position);
    const note = await (formulaFile
      ? formulaHover(snapshot, formulaFile, offset)
      : clauseFile && clauseHover(snapshot, clauseFile, offset));
    if (!note || snapshot.signal.aborted) return undefined;
    return {
      range: snapshot.rangeOf(note.span),
      contents: { kind: 'markdown', value: note.paragraphs.filter(Boolean).join('\n\n') },
    };
  },
};
