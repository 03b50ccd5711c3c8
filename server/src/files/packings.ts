/** The ways in which a file can be packed. Each decoder is loaded when a file needs it. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- The types are bundled from index.ts alone.
/// <reference path="./seek-bzip.d.ts" />
import { host } from '#host';
import { UNPACKED_CHUNK_BYTES } from '../host/host.js';
import { chunksOf, streamOf } from '../text/bytes.js';

export interface Packing {
  readonly name: string;
  /** Why its decoder may fail, as the end of a sentence. */
  readonly fault: string;
  /** Judges by the first bytes, whatever the file is called. */
  readonly matches: (bytes: Uint8Array) => boolean;
  /** Hands over the text in chunks, and stops if `take` throws. */
  readonly unpack: (packed: Uint8Array, take: (chunk: Uint8Array) => void) => Promise<void>;
}

const XZ_HEADER = '\xfd7zXZ\0';
const XZ_HEADER_WITH_SHA256 = `${XZ_HEADER}\0\x0a`;
const XZ_FOOTER = 'YZ';

function hasAt(bytes: Uint8Array, offset: number, signature: string): boolean {
  for (let i = 0; i < signature.length; i++) if (bytes[offset + i] !== signature.charCodeAt(i)) return false;
  return true;
}

/** Tapes and some copying tools pad a file with zeros, and joining such files puts them in the middle. */
function pastZeros(bytes: Uint8Array, offset: number): number {
  while (bytes[offset] === 0) offset++;
  return offset;
}

const gzip: Packing = {
  name: 'gzip',
  fault: 'its gzip data is damaged or cut off',
  matches: (bytes) => hasAt(bytes, 0, '\x1f\x8b'),
  async unpack(packed, take) {
    for (let offset = 0; offset < packed.length; offset = pastZeros(packed, offset))
      offset += await host.gunzip(packed.subarray(offset), take);
  },
};

const xz: Packing = {
  name: 'xz',
  fault: "its xz data is damaged or cut off, or was packed with a rare option. Try 'xz --decompress' on it",
  matches: (bytes) => hasAt(bytes, 0, XZ_HEADER),
  async unpack(packed, take) {
    const { XzReadableStream } = (await import('xz-decompress')).default;
    const decode = (stream: Uint8Array): AsyncIterable<Uint8Array> =>
      chunksOf(new XzReadableStream(streamOf(stream)));
    for (const stream of xzStreams(packed)) {
      const chunks = hasAt(stream, 0, XZ_HEADER_WITH_SHA256)
        ? (await import('./xz-sha256.js')).unpackHashed(stream, decode)
        : decode(stream);
      for await (const chunk of chunks) take(chunk);
    }
  },
};

/**
 * Splits concatenated xz streams, since the decoder silently stops after the first. Streams, and the zeros that may pad
 * them, come in multiples of four bytes.
 */
function* xzStreams(packed: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  let end = 0;
  for (let offset = 4; offset <= packed.length; offset += 4) {
    if (!hasAt(packed, offset - 4, '\0\0\0\0')) end = offset;
    const isBoundary = offset === packed.length || hasAt(packed, offset, XZ_HEADER);
    if (!isBoundary || !hasAt(packed, end - XZ_FOOTER.length, XZ_FOOTER)) continue;
    yield packed.subarray(start, end);
    start = offset;
  }
  if (start < packed.length) throw new Error('The last stream has no footer.');
}

const bzip2: Packing = {
  name: 'bzip2',
  fault: 'its bzip2 data is damaged or cut off',
  // The signature `BZh91AY&SY` is also a valid formula, so check byte 14, which in bzip2 is never text.
  matches: (bytes) =>
    hasAt(bytes, 0, 'BZh') &&
    ((hasAt(bytes, 4, '1AY&SY') && bytes[14] < 8) || hasAt(bytes, 4, '\x17rE8P\x90')),
  async unpack(packed, take) {
    const { default: bunzip } = await import('seek-bzip');
    let offset = 0;
    // Throw at the end of the input. Otherwise the decoder reads zeros there, and accepts a file that is cut off after
    // a block.
    const readByte = (): number => {
      if (offset === packed.length) throw new Error('The data is cut off.');
      return packed[offset++];
    };
    const read = (buffer: Uint8Array, start: number, length: number): number => {
      for (let i = 0; i < length; i++) buffer[start + i] = readByte();
      return length;
    };
    let chunk = new Uint8Array(UNPACKED_CHUNK_BYTES);
    let length = 0;
    const writeByte = (byte: number): void => {
      chunk[length++] = byte;
      if (length < UNPACKED_CHUNK_BYTES) return;
      take(chunk);
      chunk = new Uint8Array(UNPACKED_CHUNK_BYTES);
      length = 0;
    };
    // Parallel packers write many streams, one after the other.
    for (; offset < packed.length; offset = pastZeros(packed, offset))
      bunzip.decode({ readByte, read }, { writeByte });
    take(chunk.subarray(0, length));
  },
};

export function packingOf(bytes: Uint8Array): Packing | undefined {
  return [gzip, xz, bzip2].find(({ matches }) => matches(bytes));
}
