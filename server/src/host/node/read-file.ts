import { closeSync, createReadStream, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { concatBytes } from '../../text/bytes.js';
import { SatlensError } from '../../text/errors.js';
import { START_BYTES, UNPACKED_CHUNK_BYTES, type InputPath, type SizeCheck } from '../host.js';
import { causeOf } from './file-errors.js';
import { windowsDeviceOf } from './paths.js';

export async function readBytes(path: InputPath, check: SizeCheck): Promise<Uint8Array> {
  let file: number | undefined;
  try {
    file = path === 0 ? 0 : openSync(windowsDeviceOf(path) ?? path, 'r');
    const stats = fstatSync(file);
    if (!stats.isFile() && !stats.isDirectory())
      return await readStream(
        path === 0 ? process.stdin : createReadStream('', { fd: file, autoClose: false }),
        check,
      );
    check(startOf.bind(undefined, file), stats.size);
    return readFileSync(file);
  } catch (error) {
    throw error instanceof SatlensError ? error : new Error(causeOf(error), { cause: error });
  } finally {
    if (path !== 0 && file !== undefined) closeSync(file);
  }
}

export async function* readChunks(path: InputPath): AsyncGenerator<Uint8Array> {
  try {
    yield* path === 0
      ? await standardInput()
      : createReadStream(windowsDeviceOf(path) ?? path, { highWaterMark: UNPACKED_CHUNK_BYTES });
  } catch (error) {
    throw new Error(causeOf(error), { cause: error });
  }
}

/** A worker has no `process.stdin` of its own, so it reads the descriptor. */
async function standardInput(): Promise<AsyncIterable<Uint8Array>> {
  const stats = fstatSync(0);
  if (!stats.isFIFO() && !stats.isSocket()) return createReadStream('', { fd: 0, autoClose: false });
  // Read as a file, a silent pipe would keep the process alive past its time limit.
  const { Socket } = await import('node:net');
  return new Socket({ fd: 0, readable: true, writable: false });
}

function startOf(file: number): Uint8Array {
  const start = new Uint8Array(START_BYTES);
  return start.subarray(0, readSync(file, start, 0, START_BYTES, 0));
}

async function readStream(stream: AsyncIterable<Uint8Array>, check: SizeCheck): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    check(() => concatBytes(chunks, START_BYTES), (size += chunk.length));
  }
  return concatBytes(chunks);
}
