/** cmd.exe and PowerShell leave `*` and `?` to the program. No file on Windows has one in its name. */
import { existsSync, readdirSync } from 'node:fs';
import { join, parse } from 'node:path';

const WILDCARD = /[*?]/;

/** The paths that a pattern matches, in order. As in a Unix shell, one that matches nothing stays as it is. */
export function expandWildcards(pattern: string): string[] {
  // The root of a long path, `\\?\C:\`, has no wildcard.
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest)) return [pattern];
  let paths = [root];
  for (const part of rest.split(/[\\/]/)) {
    paths = paths.flatMap((folder) =>
      (WILDCARD.test(part) ? namesLike(part, folder) : [part]).map((name) => pathIn(folder, name, root)),
    );
  }
  const found = paths.filter((path) => existsSync(path));
  return found.length > 0 ? found : [pattern];
}

/** `C:a` is in the current folder of that drive, and `join` would make it `C:\a`. */
function pathIn(folder: string, name: string, root: string): string {
  return folder === root ? root + name : join(folder, name);
}

function namesLike(part: string, folder: string): string[] {
  const source = part
    .replace(/[.+^${}()|[\]]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const expression = new RegExp(`^${source}$`, 'iu');
  try {
    return readdirSync(folder || '.')
      .filter((name) => expression.test(name) && (!name.startsWith('.') || part.startsWith('.')))
      .sort();
  } catch {
    // It is a file, or it is missing.
    return [];
  }
}
