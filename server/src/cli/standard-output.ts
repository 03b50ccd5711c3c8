import { STANDARD_OUTPUT, writeToDescriptor } from '../host/node/descriptors.js';
import { causeOf, codeOf } from '../host/node/file-errors.js';
import type { Output } from '../text/byte-writer.js';
import { SatlensError } from '../text/errors.js';
import { clearProgress } from './messages.js';

/** What a write gets once the reader has left: from a pipe, from a socket, and from a pipe on Windows. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'EOF'];

/**
 * Writes to standard output, and stops without an error if the reader closes it. The command's exit status then
 * reflects what it has found so far.
 */
export async function print(output: Output): Promise<void> {
  for await (const chunk of output) {
    if (chunk.length === 0) continue;
    clearProgress();
    try {
      await writeToDescriptor(STANDARD_OUTPUT, chunk);
    } catch (error) {
      if (CLOSED.includes(codeOf(error))) return;
      throw new SatlensError(`The output cannot be written: ${causeOf(error)}.`);
    }
  }
}
