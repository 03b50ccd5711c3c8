/** What the commands that print models share: their remarks and exit statuses. */
import type { Search } from '../jobs/search.js';
import { answerNotes, listingNote, verdictLines, type ModelFormatName } from '../output/models/formats.js';
import { competitionExits, Exit, OPTIMUM_EXIT } from './exit.js';
import { say } from './messages.js';

export function onNoGrid(): void {
  say(
    'satlens: There is no grid to draw, so the variables are listed. A grid needs a declared family, or names that differ only in two or three numbers, such as q_1_2.',
  );
}

/** Says on standard error what a format has no room for. */
export function sayRemarks(search: Search, format: ModelFormatName): void {
  if (!['csv', 'yesno', 'literals'].includes(format)) return;
  if (search.score) say(verdictLines(search).join('\n'));
  if (search.isProjected) say(`satlens: ${listingNote(search)}`);
  for (const note of answerNotes(search)) say(`(${note})`);
}

export function exitOf({ status, reason, score }: Search, format: ModelFormatName): number {
  if (format === 'maxsat' && score?.isOptimal) return OPTIMUM_EXIT;
  if (format === 'maxsat' || format === 'competition') return competitionExits[status];
  return reason ? Exit.Undecided : Exit.Done;
}
