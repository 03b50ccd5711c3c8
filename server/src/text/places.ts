import { IntList, lastAtMost } from './int-list.js';
import { onceEach } from './once-each.js';
import { endOfFile, fileAt, originAt } from './source-map.js';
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
  const { map } = source;
  const starts = lineStartsOf(source);
  const line = lastAtMost(starts, offset);
  const column = offset - starts[line] + 1;
  if (!map) return { line: line + 1, column };
  const index = fileAt(map, offset);
  const file = index === 0 ? source.name : map.files[index].name;
  const origin = originAt(map, offset);
  return origin
    ? { file: origin.file?.name ?? file, line: origin.line, column: origin.column }
    : { file, line: line + 1 - lastAtMost(starts, map.starts[index]), column };
}

/** `3:1`, or `rules.bool:3:1`. */
export function placeText({ file, line, column }: Place): string {
  return `${file === undefined ? '' : `${file}:`}${line}:${column}`;
}

/** `line 3`, or `line 3 of rules.bool`. */
export function lineText({ file, line }: Pick<Place, 'file' | 'line'>): string {
  return `line ${line}${file === undefined ? '' : ` of ${file}`}`;
}

/** The main file alone. */
export function ownSource(source: Source): Source {
  const { map, name, units } = source;
  return map ? { name, units: units.subarray(0, endOfFile(map, 0, units.length)) } : source;
}

/** As an editor counts, from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
  /** If it is not in the main file. */
  readonly file?: { readonly name: string; readonly location?: string };
}
