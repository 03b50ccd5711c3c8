import { IntList, lastAtMost } from './int-list.js';
import { onceEach } from './once-each.js';
import { CARRIAGE_RETURN, LINE_FEED, type Place, type Source } from './source.js';

const lineStartsOf = onceEach(({ units }: Source): Int32Array => {
  const starts = new IntList();
  starts.push(0);
  if (!units.includes(CARRIAGE_RETURN)) {
    // The built-in search is about twice as quick as the loop below.
    for (let i = units.indexOf(LINE_FEED); i >= 0; i = units.indexOf(LINE_FEED, i + 1)) starts.push(i + 1);
    return starts.view();
  }
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && units[i + 1] !== LINE_FEED)) starts.push(i + 1);
  }
  return starts.view();
});

/** The line and column of an offset. The lines are indexed on first use, which most runs never need. */
export function placeOf(source: Source, offset: number): Place {
  const starts = lineStartsOf(source);
  const line = lastAtMost(starts, offset);
  return { line: line + 1, column: offset - starts[line] + 1 };
}

/** As an editor counts, from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}
