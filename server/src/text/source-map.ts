/** Several files that are read as one problem. Each has a range of the offsets, so a place is still one number. */
import { lastAtMost } from './int-list.js';

/**
 * The first file is the `main` one. An `option`, such as `--set`, is a small file that the user cannot open. A session
 * has a file for each piece that is `added`.
 */
export type FileRole = 'main' | 'imported' | 'added' | 'option';

/** For a file of another format that was translated to `.bool`: where in it each statement comes from. */
export interface Origins {
  /** Of the statements, in the translation. */
  readonly starts: Int32Array;
  readonly lines: Int32Array;
  readonly columns: Int32Array;
  /** If it imports others: all its files, and for each statement one of them. */
  readonly files?: { readonly list: readonly FileFacts[]; readonly indices: Int32Array };
  /** What to quote for each, if not the translation. */
  readonly quotes?: readonly string[];
}

export interface FileFacts {
  /** What a message calls it. */
  readonly name: string;
  readonly role: FileRole;
  /** Its path or URI. */
  readonly location?: string;
  /** The same for all the locations that lead to one file. */
  readonly identity?: string;
  readonly origins?: Origins;
  /** The path in the main file through which it is imported. */
  readonly via?: { readonly start: number; readonly end: number };
}

export interface SourceFile extends FileFacts {
  readonly text: string;
}

export interface SourceMap {
  readonly files: readonly FileFacts[];
  readonly starts: readonly number[];
}

/** What stands between two files in their joint text. */
export const FILE_SEPARATOR = '\n';

export function sourceMapOf(given: readonly SourceFile[]): SourceMap {
  const starts = [0];
  for (const { text } of given.slice(0, -1))
    starts.push(starts[starts.length - 1] + text.length + FILE_SEPARATOR.length);
  const files = given.map(({ name, role, location, origins, via }) => ({
    name,
    role,
    location,
    origins,
    via,
  }));
  return { files, starts };
}

/** The index of the file that has an offset. */
export function fileAt({ starts }: SourceMap, offset: number): number {
  return Math.max(lastAtMost(starts, offset), 0);
}

export function factsAt(map: SourceMap, offset: number): FileFacts {
  return map.files[fileAt(map, offset)];
}

/** Where a file's text ends. `length` is that of the joint text. */
export function endOfFile({ starts }: SourceMap, file: number, length: number): number {
  return file + 1 < starts.length ? starts[file + 1] - FILE_SEPARATOR.length : length;
}

/** In a translated file, the origin of the statement at an offset. */
export function originAt(
  map: SourceMap,
  offset: number,
): { line: number; column: number; quote?: string; file?: FileFacts } | undefined {
  const file = fileAt(map, offset);
  const { origins } = map.files[file];
  if (!origins) return undefined;
  const statement = Math.max(lastAtMost(origins.starts, offset - map.starts[file]), 0);
  const { lines, columns, quotes, files } = origins;
  return {
    line: lines[statement] ?? 1,
    column: columns[statement] ?? 1,
    quote: quotes?.[statement],
    file: files?.indices[statement] ? files.list[files.indices[statement]] : undefined,
  };
}
