/** What the commands that print models share: their remarks and exit statuses. */
import { withByteOrderMark } from '../output/grids/sheet.js';
import { modelFormats, type ModelFormatName } from '../output/models/formats.js';
import { answerNotes, listingNote, shortageLines, verdictLines } from '../output/models/notes.js';
import { checkStyle, type SolutionStyle } from '../output/models/solution.js';
import type { SearchState } from '../questions/search.js';
import type { Output } from '../text/byte-writer.js';
import { Exit } from './exit.js';
import { say } from './messages.js';

export function onNoGrid(): void {
  say(
    'satlens: There is no grid to draw, so the variables are listed. A grid needs a declared family, or names that differ only in two or three numbers, such as q_1_2.',
  );
}

/** Says on standard error what a format has no room for. */
export function sayRemarks(search: SearchState, format: ModelFormatName): void {
  if (!modelFormats[format].isBare) return;
  const mustSayUnsat = search.status === 'unsat' && (format === 'sheet' || search.goal === 'cover');
  if (search.score || mustSayUnsat) say(verdictLines(search).join('\n'));
  if (search.goal === 'cover' ? search.found > 0 : search.isProjected) say(`satlens: ${listingNote(search)}`);
  for (const note of answerNotes(search)) say(`(${note})`);
  for (const line of shortageLines(search)) say(line);
}

export function exitOf({ status, reason, score }: SearchState, format: ModelFormatName): number {
  const { exits } = modelFormats[format];
  // A score means that there is a model. If the reader closes the pipe early, `status` may not say so yet.
  if (exits) return (score?.isOptimal ? exits.optimum : undefined) ?? exits[score ? 'sat' : status];
  return reason ? Exit.Undecided : Exit.Done;
}

export function checkNested(options: Partial<SolutionStyle>): void {
  checkStyle(options, "Add '--format json'.");
}

/** A sheet in a file is for a spreadsheet. A program that reads a pipe expects no byte-order mark. */
export function forDestination(
  output: Output,
  { format, output: path = '-' }: { format?: string; output?: string },
): Output {
  return format === 'sheet' && path !== '-' ? withByteOrderMark(output) : output;
}
