/**
 * The xz decoder supports only the checks CRC-32 and CRC-64. So a stream with SHA-256 is rewritten as one without
 * checks, and the unpacked data is hashed here. A stream is a header, blocks that each end in their check, an index and
 * a footer.
 */
import { sha256 } from '@noble/hashes/sha2';
import { concatBytes } from '../text/bytes.js';

interface Block {
  /** Its header and packed data, without the padding to a multiple of four. */
  readonly packedSize: number;
  readonly unpackedSize: number;
  /** With the padding. */
  readonly bytes: Uint8Array;
  readonly hash: Uint8Array;
}

const MAGIC_BYTES = 6;
const HEADER_BYTES = 12;
const FOOTER_BYTES = 12;
const HASH_BYTES = 32;
const FLAGS_WITHOUT_CHECK = [0, 0];

/** Yields what `unpack` makes of the stream, and throws if a block does not have its hash. */
export async function* unpackHashed(
  stream: Uint8Array,
  unpack: (stream: Uint8Array) => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const blocks = blocksOf(stream);
  let current = 0;
  let hashed = 0;
  let hash = sha256.create();
  // The decoder checks the blocks against the sizes in the index, so every block reaches its end and has its hash
  // compared.
  for await (const chunk of unpack(withoutChecks(stream, blocks))) {
    for (let rest = chunk; current < blocks.length; current++) {
      const part = rest.subarray(0, blocks[current].unpackedSize - hashed);
      hash.update(part);
      rest = rest.subarray(part.length);
      if ((hashed += part.length) < blocks[current].unpackedSize) break;
      if (hash.digest().join() !== blocks[current].hash.join()) throw new Error('A block has another hash.');
      hashed = 0;
      hash = sha256.create();
    }
    yield chunk;
  }
}

function blocksOf(stream: Uint8Array): Block[] {
  const footer = stream.length - FOOTER_BYTES;
  const indexWords = new DataView(stream.buffer, stream.byteOffset).getUint32(footer + 4, true) + 1;
  const index = footer - 4 * indexWords;
  let offset = index + 1;
  const readNumber = (): number => {
    for (let value = 0, scale = 1; offset > HEADER_BYTES && offset < footer; scale *= 128) {
      value += (stream[offset] & 127) * scale;
      if (stream[offset++] < 128) return value;
    }
    throw new Error('The index is damaged.');
  };
  const blocks: Block[] = [];
  let start = HEADER_BYTES;
  for (let left = readNumber(); left > 0; left--) {
    const packedSize = readNumber() - HASH_BYTES;
    const end = start + 4 * Math.ceil(packedSize / 4);
    if (packedSize <= 0) throw new Error('A block is smaller than its hash.');
    const bytes = stream.subarray(start, end);
    const hash = stream.subarray(end, end + HASH_BYTES);
    blocks.push({ packedSize, unpackedSize: readNumber(), bytes, hash });
    start = end + HASH_BYTES;
  }
  if (start !== index) throw new Error('The index does not list the blocks.');
  return blocks;
}

function withoutChecks(stream: Uint8Array, blocks: readonly Block[]): Uint8Array {
  const sizes = blocks.flatMap(({ packedSize, unpackedSize }) => [packedSize, unpackedSize]);
  const index = [0, ...[blocks.length, ...sizes].flatMap(numberBytes)];
  while (index.length % 4 !== 0) index.push(0);
  const footer = [...wordBytes(index.length / 4), ...FLAGS_WITHOUT_CHECK];
  return concatBytes([
    stream.subarray(0, MAGIC_BYTES),
    Uint8Array.from([...FLAGS_WITHOUT_CHECK, ...crcBytes(FLAGS_WITHOUT_CHECK)]),
    ...blocks.map(({ bytes }) => bytes),
    Uint8Array.from([...index, ...crcBytes(index), ...crcBytes(footer), ...footer]),
    stream.subarray(-2),
  ]);
}

/** Seven bits a byte, the lowest first. */
function numberBytes(value: number): number[] {
  const bytes: number[] = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
  return [...bytes, value];
}

function wordBytes(word: number): number[] {
  return [0, 8, 16, 24].map((shift) => (word >>> shift) & 255);
}

/** CRC-32. Node has it only from 20.15 on. */
function crcBytes(bytes: readonly number[]): number[] {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return wordBytes(~crc);
}
