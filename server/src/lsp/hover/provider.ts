import type { HoverProvider } from 'langium/lsp';
import { Snapshot } from '../documents/snapshot.js';
import { featureHover } from '../uvl/hover.js';
import { clauseHover } from './clauses.js';
import { formulaHover } from './formula.js';
import { joined, written } from './markup.js';
import { objectiveHover } from './objectives.js';
import { claimHover, coreHover } from './reasons.js';

export const hoverProvider: HoverProvider = {
  async getHoverContent(document, { position }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile, clauseFile, uvlFile } = snapshot;
    const offset = snapshot.offsetAt(position);
    // What there is to say of the whole line comes first, and the range is that of the token.
    const found = await Promise.all([
      coreHover(snapshot, offset) ?? claimHover(snapshot, offset),
      formulaFile
        ? formulaHover(snapshot, formulaFile, offset)
        : clauseFile && clauseHover(snapshot, clauseFile, offset),
      uvlFile && featureHover(snapshot, uvlFile, offset),
    ]);
    const notes = [objectiveHover(snapshot, offset), ...found].filter((note) => note !== undefined);
    const span = notes.at(-1)?.span;
    if (!span || snapshot.signal.aborted) return undefined;
    const kind = snapshot.client.hoverFormat;
    const texts = notes.map(({ paragraphs }) =>
      joined(
        paragraphs.flatMap((each) => each || []),
        '\n\n',
      ),
    );
    return {
      range: snapshot.rangeOf(span),
      contents: { kind, value: written(joined(texts, '\n\n---\n\n'), kind) },
    };
  },
};
