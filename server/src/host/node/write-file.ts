import {
  accessSync,
  constants,
  existsSync,
  fstatSync,
  realpathSync,
  rmSync,
  statSync,
  type Stats,
} from 'node:fs';
import { chmod, open, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { onExit } from './on-exit.js';
import type { Output } from '../../text/byte-writer.js';
import { IS_THE_INPUT, unwritable } from '../../text/errors.js';
import type { InputPath } from '../host.js';
import { causeOf } from './file-errors.js';

export async function writeWhole(
  path: string,
  output: Output,
  inputs: readonly InputPath[] = [],
): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and has nothing to lose.
    if (existing && !existing.isFile()) return await writeFile(path, output);
    if (existing && inputs.some((input) => isSameFile(existing, input))) throw unwritable(path, IS_THE_INPUT);
    if (existing) accessSync(path, constants.W_OK);
    const target = existing ? realpathSync(path) : path;
    const draft = join(dirname(target), `.satlens-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    using _cleanUp = onExit(() => existsSync(draft) && rmSync(draft));
    await writeNew(draft, output);
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? unwritable(path, causeOf(error)) : error;
  }
}

/** Each chunk is produced while the disk takes the one before. */
async function writeNew(path: string, output: Output): Promise<void> {
  const file = await open(path, 'wx');
  try {
    let writing: Promise<void> | undefined;
    for await (const chunk of output) {
      await writing;
      writing = file.writeFile(chunk);
      // A failure is thrown where it is awaited, which may be much later.
      writing.catch(() => {});
    }
    await writing;
  } finally {
    await file.close();
  }
}

function isSameFile(file: Stats, input: InputPath): boolean {
  const other = input === 0 ? fstatSync(0) : statSync(input, { throwIfNoEntry: false });
  return other?.dev === file.dev && other.ino === file.ino;
}
