import { clauseExtensions } from '../../server/src/protocol.js';

export type Language = 'bool' | 'dimacs' | 'uvl';

/** Nothing for a file that is no problem by its name, such as a table. */
export function languageOf(name: string): Language | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (extension === 'bool' || extension === 'uvl') return extension;
  return clauseExtensions.includes(extension) ? 'dimacs' : undefined;
}

/** A name for what is made from a file. It is never the file's own. */
export function withEnding(name: string, ending: string): string {
  const suggested = name.replace(/(\.[^.]*)?$/, ending);
  return suggested === name ? name.replace(/\.[^.]*$/, '-export$&') : suggested;
}
