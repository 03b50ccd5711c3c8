/** For `check` and `fmt`, a folder stands for the problem files in it. */
import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../host/node/file-errors.js';
import { contentOf, extensionOf, type ReadOptions } from '../language/read.js';
import type { Source } from '../text/source.js';
import type { Input } from './io.js';

interface Options {
  readonly extensions: readonly string[];
  readonly takesPacked: boolean;
}

/**
 * Replaces each folder by its files. A folder without any stays in the list as an error, so that a wrong path cannot
 * pass a check.
 */
export function withFoldersOpened(inputs: readonly Input[], options: Options): Input[] {
  return inputs.flatMap((input) => {
    if (input.path === undefined || !statsOf(input.path)?.isDirectory()) return input;
    const found = inputsIn(input.path, options);
    const kinds = options.extensions.map((extension) => `.${extension}`).join(', ');
    return found.length > 0 ? found : { ...input, fault: `The folder has no file to read (${kinds}).` };
  });
}

/** Settings such as my.cnf only share an extension with DIMACS, so in a folder they are passed over. */
export function isStray({ isFromFolder = false }: Input, source: Source, options: ReadOptions): boolean {
  return isFromFolder && contentOf(source, options) === 'ini';
}

/** Links to folders are not followed, since they can form a cycle. */
function inputsIn(folder: string, options: Options): Input[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return [{ name: folder, path: folder, fault: `The folder cannot be read: ${causeOf(error)}.` }];
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return inputsIn(path, options);
      // A broken link is kept, to be reported.
      const isWanted = hasProblemName(entry.name, options) && (statsOf(path)?.isFile() ?? true);
      return isWanted ? { name: path, path, isFromFolder: true } : [];
    });
}

function hasProblemName(name: string, { extensions, takesPacked }: Options): boolean {
  const extension = extensionOf(name);
  return extensions.includes(extension) && (takesPacked || name.toLowerCase().endsWith(`.${extension}`));
}

/** Ignores errors, which are reported when the path is read. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
