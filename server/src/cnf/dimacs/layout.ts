/** How clauses are laid out in the text. Reading ignores this, but it shows what the writer meant. */
import { lastAtMost } from '../../text/int-list.js';
import { endOfWord, isBlank, isDigit, isLineBreak, type Source, type Span } from '../../text/source.js';
import type { Spans } from './file.js';

const ZERO = 48;

export function isOnOneLine({ units }: Source, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (isLineBreak(units[i])) return false;
  return true;
}

/** Whether the next clause starts on the line where this one ends. */
export function sharesLineWithNext(source: Source, { starts, ends }: Spans, clause: number): boolean {
  return clause >= 0 && clause + 1 < starts.length && isOnOneLine(source, ends[clause], starts[clause + 1]);
}

/** A word of the clause that starts at `start`. They count from 0, without those in comments. */
export function wordOfClause(source: Source, skipped: Spans, start: number, index: number): Span {
  const { units } = source;
  let comment = lastAtMost(skipped.starts, start) + 1;
  for (;;) {
    while (isBlank(units[start]) || isLineBreak(units[start])) start++;
    if (start === skipped.starts[comment]) {
      start = skipped.ends[comment++];
      continue;
    }
    const end = endOfWord(source, start);
    if (index-- === 0) return { start, end };
    start = end;
  }
}

/** The `0` that ends a clause, if it has one. */
export function closingZero({ units }: Source, clause: Span): Span | undefined {
  const { end } = clause;
  let start = end;
  while (start > clause.start && units[start - 1] === ZERO) start--;
  return start < end && !isDigit(units[start - 1]) ? { start, end } : undefined;
}
