/** What is said of a search beside its models: the verdict, and remarks on the listing. */
import type { SearchState } from '../../questions/search.js';
import { plural, printable } from '../../text/wording.js';
import { shortageSentences } from '../reasons/shortage.js';
import { projectionNote, statusWords } from '../verdicts.js';
import { coverageNotes } from './coverage.js';
import { scoreLines, scoreWord } from './scores.js';

/** How many models were listed, and whether that is all. */
export function listingNote(search: SearchState): string {
  if (search.score?.isOptimal === false) return 'only the best model so far';
  const projection = search.isProjected ? projectionNote(search.problem) : '';
  if (search.coverage) {
    const [covered, ...others] = coverageNotes(search.found, search.coverage);
    return [covered, projection, ...others].filter(Boolean).join('; ');
  }
  const notes =
    search.goal === 'samples'
      ? [`${plural(search.found, 'sample')}, drawn uniformly with replacement`]
      : [
          plural(search.found, search.score ? 'best model' : 'model'),
          search.isComplete ? '' : 'there may be more',
        ];
  return [...notes, projection].filter(Boolean).join('; ');
}

/** What a textbook solver counted, such as `calls: 3`, or that the proof passed its check. */
export function answerNotes({ counters, isVerified }: SearchState): string[] {
  return isVerified ? ['verified'] : Object.entries(counters).map(([name, count]) => `${name}: ${count}`);
}

/** The verdict, and the values of the objectives if the search had any. */
export function verdictLines({ problem, status, score }: SearchState): string[] {
  return score ? [scoreWord(score), ...scoreLines(problem, score)] : [statusWords[status]];
}

export function isListing(search: SearchState): boolean {
  return search.goal !== 'one' && search.found > 0;
}

/** Why there is no model, if adding up has shown that. */
export function shortageLines({ problem, status, shortage }: SearchState): string[] {
  return shortage && status === 'unsat' ? shortageSentences(problem, shortage).map(printable) : [];
}
