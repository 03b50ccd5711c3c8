/** A file can have a comment before each clause, so most must be passed over by a few characters, without decoding. */
import { isDigit, type Source } from '../../text/source.js';

const COUNTING_WORDS = ['ind', 'must', 'p', 't', 'w', 'weights'];
const LOWER_CASE = 0x20;
const LETTER_A = 0x61;
const LETTER_Z = 0x7a;
const SPACE = 0x20;
const COLON = 0x3a;
/** As in `var 7 = rain`. */
const MOST_WORDS_OF_DECLARATION = 4;

/** What the text of a comment may be: a variable's name, or a note on counting such as a projection. */
export function formOfComment(
  { units }: Source,
  start: number,
  end: number,
  isAmongClauses: boolean,
): 'label' | 'counting' | undefined {
  let at = start;
  while (at < end && isDigit(units[at])) at++;
  // Among the clauses, `7: text` is a heading.
  if (at > start) return isAmongClauses && units[at] === COLON ? undefined : 'label';
  while (at < end && isLetter(units[at])) at++;
  if (isWord(units, start, at, 'varname')) return 'label';
  if (isWord(units, start, at, 'var') || isWord(units, start, at, 'variable'))
    return isAmongClauses && isTooLongToDeclare(units, start, end) ? undefined : 'label';
  for (const word of COUNTING_WORDS) if (isWord(units, start, at, word)) return 'counting';
  return undefined;
}

function isLetter(unit: number): boolean {
  return (unit | LOWER_CASE) >= LETTER_A && (unit | LOWER_CASE) <= LETTER_Z;
}

function isWord(units: Source['units'], start: number, end: number, word: string): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++)
    if ((units[start + i] | LOWER_CASE) !== word.charCodeAt(i)) return false;
  return true;
}

function isTooLongToDeclare(units: Source['units'], start: number, end: number): boolean {
  let words = 1;
  for (let at = start + 1; at < end && words <= MOST_WORDS_OF_DECLARATION; at++)
    if (units[at - 1] <= SPACE && units[at] > SPACE) words++;
  return words > MOST_WORDS_OF_DECLARATION;
}
