/** On a name, number or string of millions of characters, the regular expressions overflow the stack. */
import { finding, type Finding } from '../text/diagnostic.js';
import { filledLines, sourceFromText, type Source } from '../text/source.js';

const OVERLONG_LINE = 2_000_000;

/** Runs `work`, and if such a word stops it, `refuse`. `source` has all the text that it reads. */
export function unlessOverlong<Result>(
  source: () => Source,
  work: () => Result,
  refuse: (found: Finding, source: Source) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    const whole = source();
    for (const { start, end } of filledLines(whole)) {
      if (end - start < OVERLONG_LINE) continue;
      const message = 'This line has a word of millions of characters. Shorten it.';
      return refuse(finding('limit-exceeded', { start, end: start + 1 }, message), whole);
    }
    throw error;
  }
}

/** For a first look at a text, which finds nothing if it has such a word. Reading it then gives the error. */
export function foundUnlessOverlong<Item>(text: string, find: () => readonly Item[]): readonly Item[] {
  return unlessOverlong(
    () => sourceFromText(text, ''),
    find,
    () => [],
  );
}
