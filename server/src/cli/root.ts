/** Which folder the paths in a file may not leave. */
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Root } from '../files/linked-files.js';
import { isInside, realPathOf } from '../host/node/locate.js';
import { UsageError } from '../text/errors.js';

/** It is the current folder if the file is inside that, and else the file's own. */
export function rootFor(path: string | undefined, given: string | undefined): Root {
  const current = realPathOf('.');
  const advice = 'To allow it, name a folder that has both files with --root.';
  if (given !== undefined) {
    if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`'--root' needs a folder, and there is none named '${given}'.`);
    return { folder: resolve(given), advice, optionFolder: current };
  }
  const folder = path === undefined ? current : realPathOf(dirname(path));
  return { folder: isInside(current, folder) ? current : folder, advice, optionFolder: current };
}
