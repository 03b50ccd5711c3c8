/** Formatting. A text with errors is left as it is. */
import type { Formatter } from 'langium/lsp';
import { formatted, hasErrors } from '../../language/read.js';
import { formatEdits } from '../../language/syntax/format.js';
import { ownSyntax } from '../../language/syntax/parse.js';
import { joinChunks } from '../../text/byte-writer.js';
import type { Edit } from '../../text/diagnostic.js';
import { lineBreakOf } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';

/** Small edits keep the cursor in place, but thousands of them stall an editor. */
const MOST_EDITS = 2000;

export const formatter: Formatter = {
  formatDocument(document) {
    const snapshot = Snapshot.of(document);
    if (hasErrors(snapshot.file)) return [];
    const edits = gapEdits(snapshot, () => true);
    return snapshot.textEdits(snapshot.formulaFile && edits.length <= MOST_EDITS ? edits : oneEdit(snapshot));
  },

  formatDocumentRange(document, { range }) {
    const snapshot = Snapshot.of(document);
    const { start, end } = snapshot.spanOf(range);
    if (hasErrors(snapshot.file)) return [];
    const edits = snapshot.formulaFile
      ? gapEdits(snapshot, (edit) => edit.start >= start && edit.end <= end)
      : oneEdit(snapshot);
    return snapshot.textEdits(edits.filter((edit) => edit.start >= start && edit.end <= end));
  },

  formatDocumentOnType: () => [],
  formatOnTypeOptions: undefined,
};

/** Stops at one more than `MOST_EDITS`. */
function gapEdits({ formulaFile, source }: Snapshot, isWanted: (edit: Edit) => boolean): Edit[] {
  const edits: Edit[] = [];
  for (const edit of formulaFile ? formatEdits(ownSyntax(formulaFile), lineBreakOf(source)) : []) {
    if (isWanted(edit) && edits.push(edit) > MOST_EDITS) break;
  }
  return edits;
}

/** Replaces the lines from the first that differs to the last. */
function oneEdit({ text, source, file }: Snapshot): Edit[] {
  const wanted = joinChunks(formatted(source, file));
  if (wanted === text) return [];
  let start = 0;
  while (text[start] === wanted[start]) start++;
  start = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  let kept = 0;
  while (kept < Math.min(text.length, wanted.length) - start && text.at(-1 - kept) === wanted.at(-1 - kept))
    kept++;
  while (kept > 0 && text.at(-1 - kept) !== '\n') kept--;
  return [{ start, end: text.length - kept, text: wanted.slice(start, wanted.length - kept) }];
}
