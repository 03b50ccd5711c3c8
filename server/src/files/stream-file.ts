/** Reading a file that may not fit in memory. Only a packed one is held, and only as it is packed. */
import { type InputPath, START_BYTES } from '../host/host.js';
import { concatBytes } from '../text/bytes.js';
import { messageOf } from '../text/errors.js';
import { theDisk } from './disk.js';
import { packingOf, type Packing } from './packings.js';
import { type FileToRead, nameOfFile, unreadable } from './read-file.js';

/** The decoders need all of a packed file in one array. */
const MOST_PACKED_BYTES = 2 ** 31 - 1;

/**
 * Hands over a file, or standard input if there is none, unpacked and in chunks. The first chunk has at least
 * `START_BYTES`, unless it is the only one. It stops if `take` throws.
 */
export async function streamFile(
  file: FileToRead | undefined,
  take: (chunk: Uint8Array) => void,
): Promise<void> {
  const name = nameOfFile(file);
  const packed: Uint8Array[] = [];
  let packedSize = 0;
  let packing: Packing | undefined;
  let isFirst = true;
  const raw = withLongStart((chunk) => {
    if (isFirst) packing = packingOf(chunk);
    isFirst = false;
    if (!packing) return take(chunk);
    packed.push(chunk);
    if ((packedSize += chunk.length) > MOST_PACKED_BYTES)
      throw unreadable(name, `it is over 2 GB while packed. Unpack it with ${packing.name} first`);
  });
  if (typeof file === 'object') raw.take(file.bytes);
  else for await (const chunk of chunksOnDisk(file ?? 0, name)) raw.take(chunk);
  raw.end();
  if (packing) await unpack(concatBytes(packed.splice(0)), packing, name, take);
}

async function* chunksOnDisk(path: InputPath, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* theDisk().readChunks(path);
  } catch (error) {
    throw unreadable(name, messageOf(error));
  }
}

async function unpack(
  packed: Uint8Array,
  packing: Packing,
  name: string,
  take: (chunk: Uint8Array) => void,
): Promise<void> {
  const unpacked = withLongStart(take);
  // An error of `take` is no fault of the packing.
  const progress = { isTaking: false };
  try {
    await packing.unpack(packed, (chunk) => {
      progress.isTaking = true;
      unpacked.take(chunk);
      progress.isTaking = false;
    });
  } catch (error) {
    throw progress.isTaking ? error : unreadable(name, packing.fault);
  }
  unpacked.end();
}

/** Joins the first chunks, since a pipe may give too few bytes at a time to tell a format by. */
function withLongStart(take: (chunk: Uint8Array) => void): { take(chunk: Uint8Array): void; end(): void } {
  const start: Uint8Array[] = [];
  let size = 0;
  const end = (): void => {
    const chunks = start.splice(0);
    if (chunks.length > 0) take(chunks.length === 1 ? chunks[0] : concatBytes(chunks));
  };
  return {
    take(chunk) {
      if (size >= START_BYTES) return take(chunk);
      start.push(chunk);
      if ((size += chunk.length) >= START_BYTES) end();
    },
    end,
  };
}
