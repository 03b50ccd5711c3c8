/** Several files that are read as one problem. Each has a range of the offsets, so a place is still one number. */
import { lastAtMost } from './int-list.js';

export interface SourceFile {
  /** What a message calls it. */
  readonly name: string;
  readonly text: string;
}

/** The first file is the one that the user named. */
export interface SourceMap {
  readonly names: readonly string[];
  readonly starts: readonly number[];
}

/** What stands between two files in their joint text. */
export const FILE_SEPARATOR = '\n';

export function sourceMapOf(files: readonly SourceFile[]): SourceMap {
  const starts = [0];
  for (const { text } of files.slice(0, -1))
    starts.push(starts[starts.length - 1] + text.length + FILE_SEPARATOR.length);
  return { names: files.map(({ name }) => name), starts };
}

/** The index of the file that has an offset. */
export function fileAt({ starts }: SourceMap, offset: number): number {
  return lastAtMost(starts, offset);
}
