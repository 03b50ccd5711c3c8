import type { LinkedFiles } from '../../data/linked-files.js';
import { FILE_SEPARATOR, sourceMapOf, type SourceFile } from '../../text/source-map.js';
import { sourceFromText, textOf, type Source } from '../../text/source.js';

/** The main one first. */
export function filesOf(main: Source, linked?: LinkedFiles): SourceFile[] {
  return [{ name: main.name, ...linked?.main, role: 'main', text: textOf(main) }, ...(linked?.imports ?? [])];
}

/** One text with a file and all that it imports. */
export function withImports(main: Source, linked?: LinkedFiles): Source {
  if (!linked?.imports.length) return main;
  const files = filesOf(main, linked);
  const joined = files.map(({ text }) => text).join(FILE_SEPARATOR);
  return { ...sourceFromText(joined, main.name), map: sourceMapOf(files) };
}
