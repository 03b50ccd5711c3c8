/** Files in the system's temporary folder. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { SatlensError } from '../../text/errors.js';
import { causeOf } from './file-errors.js';
import { onExit } from './on-exit.js';

export interface TemporaryPath extends Disposable {
  readonly path: string;
  /** Calls off the removal. */
  keep(): void;
}

/** Removes what is at the path when it is disposed of, or when the process ends. */
export function temporary(path: string): TemporaryPath {
  let isKept = false;
  const removal = onExit(() => {
    try {
      if (!isKept) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // Windows cannot delete a file that a program holds open. That is no reason to fail.
    }
  });
  return { path, keep: () => (isKept = true), ...removal };
}

/** A new folder that only this user can read. */
export function scratchFolder(): TemporaryPath {
  // Absolute, since a wrapper or another node of a cluster may start in another folder.
  return temporary(mkdtempSync(resolve(tmpdir(), 'satlens-')));
}

/** Why the temporary folder did not take a file, and what to do, as the end of a sentence. */
export function scratchFault(error: unknown): string {
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  return `needs a temporary file, and '${tmpdir()}' cannot take one: ${causeOf(error)}. Set ${variable} to a folder that can`;
}

let root: TemporaryPath | undefined;

export function scratchPath(name: string): string {
  try {
    root ??= scratchFolder();
    return join(mkdtempSync(join(root.path, 'file-')), name);
  } catch (error) {
    throw new SatlensError(`This ${scratchFault(error)}.`);
  }
}

export function scratchFile(name: string): TemporaryPath {
  const path = scratchPath(name);
  return { ...temporary(dirname(path)), path };
}
