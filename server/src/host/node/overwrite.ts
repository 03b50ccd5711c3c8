/** Copying over a file in place, for one that cannot be replaced without loss. */
import { closeSync, constants, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import { unwritable } from '../../text/errors.js';
import { causeOf } from './file-errors.js';
import type { TemporaryPath } from './scratch.js';

const BLOCK_BYTES = 1 << 20;

/**
 * Copies the draft over the file. The part past the old end is written first, so a full disk is noticed before any old
 * byte is lost, and the file is then truncated to its old size. It is synchronous, so that no signal handler ends the
 * process halfway.
 */
export function overwrite(path: string, draft: TemporaryPath): void {
  using from = opened(draft.path, constants.O_RDONLY);
  using to = opened(path, constants.O_WRONLY);
  const oldSize = fstatSync(to.descriptor).size;
  const newSize = fstatSync(from.descriptor).size;
  try {
    copyRange(from, to, oldSize, newSize);
  } catch (error) {
    ftruncateSync(to.descriptor, oldSize);
    throw error;
  }
  try {
    copyRange(from, to, 0, Math.min(oldSize, newSize));
    ftruncateSync(to.descriptor, newSize);
  } catch (error) {
    // A copy-on-write file system can run out of room even here. Keep the draft, which is now the only complete copy.
    draft.keep();
    throw unwritable(path, `${causeOf(error)}. It may be damaged, so copy '${draft.path}' over it`);
  }
}

interface OpenFile extends Disposable {
  readonly descriptor: number;
}

function opened(path: string, flags: number): OpenFile {
  const descriptor = openSync(path, flags);
  return { descriptor, [Symbol.dispose]: () => closeSync(descriptor) };
}

function copyRange(from: OpenFile, to: OpenFile, start: number, end: number): void {
  const block = new Uint8Array(BLOCK_BYTES);
  for (let at = start; at < end;) {
    const length = readSync(from.descriptor, block, 0, Math.min(BLOCK_BYTES, end - at), at);
    if (length === 0) throw new Error('The draft was cut short while it was copied.');
    at += writeSync(to.descriptor, block, 0, length, at);
  }
}
