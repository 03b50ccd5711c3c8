/** Keeps a path from a stranger's file inside its root. */
import { realpathSync, statSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { DiskFile, EntryKind } from '../host.js';
import { causeOf } from './file-errors.js';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Some virtual drives of Windows refuse the system's own call.
    return realpathSync(path);
  }
}

export function locate(given: string, folder: string, roots: readonly string[]): DiskFile | undefined {
  try {
    const realRoots = roots.map(realPathOf);
    const path = resolve(realPathOf(folder), given);
    // Nothing outside is touched: that would tell what exists there, or call another machine.
    if (![...realRoots, ...roots].some((root) => isInside(root, path))) return undefined;
    const realPath = realPathOf(path);
    if (!realRoots.some((root) => isInside(root, realPath))) return undefined;
    const stats = statSync(realPath);
    if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is a pipe or a device, not a file');
    return {
      path,
      realPath,
      size: stats.size,
      stamp: `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`,
    };
  } catch (error) {
    throw new Error(causeOf(error), { cause: error });
  }
}

export async function kindOf(path: string): Promise<EntryKind> {
  const stats = await lstat(path).catch((error: unknown) => {
    throw new Error(causeOf(error), { cause: error });
  });
  if (stats.isSymbolicLink()) return 'link';
  if (stats.isDirectory()) return 'folder';
  return stats.isFile() ? 'file' : 'device';
}

export async function list(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : ''));
}
