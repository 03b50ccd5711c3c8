/** Writing a file whole or not at all: the output goes to a draft, which takes the file's place once it is complete. */
import {
  chmodSync,
  chownSync,
  closeSync,
  constants,
  openSync,
  renameSync,
  statSync,
  type Stats,
} from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Output } from '../../text/byte-writer.js';
import { IS_THE_INPUT, unwritable } from '../../text/errors.js';
import type { InputPath } from '../host.js';
import { isStandardStream, writeToDescriptor } from './descriptors.js';
import { causeOf, codeOf, isSystemError } from './file-errors.js';
import { overwrite } from './overwrite.js';
import { beside, descriptorOf, followLinks, isSameFile, windowsDeviceOf } from './paths.js';
import { scratchFault, temporary } from './scratch.js';

const PRIVATE = 0o600;
/** The error codes of a folder in which no file can be created. */
const REFUSALS = ['EACCES', 'EPERM', 'EROFS'];

export async function writeWhole(
  path: string,
  output: Output,
  inputs: readonly InputPath[] = [],
): Promise<void> {
  refuseInputs(path, inputs);
  try {
    const device = windowsDeviceOf(path);
    const existing = device ? undefined : statSync(path, { throwIfNoEntry: false });
    // Windows would open a folder, and fail only at the first write.
    if (existing?.isDirectory()) throw unwritable(path, causeOf({ code: 'EISDIR' }));
    const descriptor = descriptorOf(path);
    if (descriptor !== undefined && (isStandardStream(descriptor) || existing?.isFile())) {
      // The shell has opened it, and may have asked to append.
      for await (const chunk of output) await writeToDescriptor(descriptor, chunk);
    } else if (device || (existing && !existing.isFile())) {
      // A device or a pipe cannot be replaced, and has nothing to lose.
      await fill(await open(device ?? path, constants.O_WRONLY), output);
    } else if (existing) await replace(path, existing, output);
    else await create(followLinks(path), output);
  } catch (error) {
    throw isSystemError(error) ? unwritable(path, causeOf(error)) : error;
  }
}

export function refuseInputs(path: string, inputs: readonly InputPath[]): void {
  if (inputs.some((input) => isSameFile(path, input))) throw unwritable(path, IS_THE_INPUT);
}

function draftName(): string {
  return `.satlens-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

async function create(path: string, output: Output): Promise<void> {
  using draft = temporary(beside(path, draftName()));
  await fill(await open(draft.path, 'wx'), output);
  renameSync(draft.path, path);
}

async function replace(path: string, existing: Stats, output: Output): Promise<void> {
  // A file that is protected, or that Windows has locked, is refused before the work is done.
  closeSync(openSync(path, constants.O_WRONLY));
  const target = followLinks(path);
  using draft = temporary(beside(target, draftName()));
  const file = await open(draft.path, 'wx', PRIVATE).catch((error: unknown) => {
    if (!REFUSALS.includes(codeOf(error))) throw error;
  });
  if (!file) return overwriteFromScratch(path, output);
  await fill(file, output);
  if (!tookPlaceOf(target, existing, draft.path)) overwrite(path, draft);
}

/**
 * Renames the draft over the file. Returns false if that would break hard links or change the owner, or if it fails.
 */
function tookPlaceOf(path: string, { nlink, uid, gid, mode }: Stats, draft: string): boolean {
  if (nlink > 1) return false;
  try {
    const own = statSync(draft);
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, path);
    return true;
  } catch {
    return false;
  }
}

/** For a file in a folder that is not writable: the draft goes to the temporary folder. */
async function overwriteFromScratch(path: string, output: Output): Promise<void> {
  using draft = temporary(resolve(tmpdir(), draftName()));
  try {
    await fill(await open(draft.path, 'wx', PRIVATE), output);
  } catch (error) {
    throw isSystemError(error) ? unwritable(path, `it ${scratchFault(error)}`) : error;
  }
  overwrite(path, draft);
}

/** Each chunk is produced while the disk takes the one before. The file is closed in the end. */
async function fill(file: FileHandle, output: Output): Promise<void> {
  try {
    let writing: Promise<void> | undefined;
    for await (const chunk of output) {
      await writing;
      writing = file.writeFile(chunk);
      // Avoid an unhandled rejection. The failure is still thrown when `writing` is awaited.
      writing.catch(() => {});
    }
    await writing;
  } finally {
    await file.close();
  }
}
