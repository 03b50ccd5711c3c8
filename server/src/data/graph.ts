/** The edges of a graph in the DIMACS format: a header `p edge 5 6`, and a line `e 1 2` for each. */
import { plural } from '../text/wording.js';
import { DataError, DataFileBuilder, ItemKind, type DataFile } from './data-file.js';

const HEADER = /^p\s+\w+\s+(\d{1,15})\s+(\d{1,15})$/i;
const EDGE = /^e\s+(\d{1,9})\s+(\d{1,9})$/i;
/** A comment, or the weight of a node. */
const IGNORED = /^(c|n\s|\cZ?$)/i;

export function parseGraph(text: string): DataFile {
  const builder = new DataFileBuilder();
  let header: { nodes: number; edges: number; line: number } | undefined;
  let line = 0;
  let edges = 0;
  builder.open(ItemKind.List, 1, 1);
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const written = whole.trim();
    line++;
    if (IGNORED.test(written)) continue;
    const sizes = header ? null : HEADER.exec(written);
    if (sizes) header = { nodes: Number(sizes[1]), edges: Number(sizes[2]), line };
    if (sizes) continue;
    const ends = EDGE.exec(written)?.slice(1).map(Number);
    if (!ends)
      throw new DataError(
        "This is no edge. A graph has one 'p edge' header, and a line such as 'e 1 2' for each edge.",
        { line, column: 1 },
      );
    if (header && Math.max(...ends) > header.nodes)
      throw new DataError(
        `There is no node ${Math.max(...ends)}: the header has ${plural(header.nodes, 'node')}.`,
        { line, column: 1 },
      );
    builder.open(ItemKind.List, line, 1);
    for (const end of ends) builder.add(ItemKind.Number, String(end), line, 1);
    builder.close();
    edges++;
  }
  // Many published graphs count each edge in both directions.
  if (header && edges < header.edges && 2 * edges !== header.edges) {
    const message = `The header has ${plural(header.edges, 'edge')}, and the file only ${edges}. It may be cut off. If it is whole, correct the header.`;
    throw new DataError(message, { line: header.line, column: 1 }, 'cut-off');
  }
  builder.close();
  return builder.build('graph');
}
