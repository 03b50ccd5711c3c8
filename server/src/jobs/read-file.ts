/** Files and standard input to text, within the limits on size. */
import { closeSync, createReadStream, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { contentOf, type ReadOptions } from '../language/read.js';
import { decode } from '../text/decode.js';
import { fileError, SatlensError } from '../text/errors.js';
import { limits, tooLarge } from '../text/limits.js';
import type { Source } from '../text/source.js';
import { causeOf } from './file-errors.js';

export const STANDARD_INPUT = '<stdin>';
const SAMPLE_BYTES = 1 << 16;
const CHUNK_BYTES = 1 << 20;
/** Text that unpacks to more than this is measured first, so that one past the limit is never held. */
const MOST_HELD_UNMEASURED = 32 << 20;

/** The most bytes that a text may have, judged by its start, and the error for more. */
type Gauge = (sample: Uint8Array) => { readonly most: number; readonly refuse: () => Error };

function gaugeFor(name: string, options: ReadOptions): Gauge {
  return (sample) => {
    const isFormula = contentOf(decode(sample.subarray(0, SAMPLE_BYTES), name), options) === 'formula';
    return {
      most: isFormula ? limits.formulaTextBytes : limits.clauseTextBytes,
      refuse: () => fileError(name, 'limit-exceeded', isFormula ? tooLarge.formulaText : tooLarge.clauseText),
    };
  };
}

/** Reads a file, or standard input if there is no path. */
export async function readSource(path: string | undefined, options: ReadOptions = {}): Promise<Source> {
  const name = path ?? STANDARD_INPUT;
  const gauge = gaugeFor(name, options);
  try {
    const bytes = await readBytes(path, gauge);
    return isGzip(bytes)
      ? { ...decode(await unpack(bytes, gauge), name), isUnpacked: true }
      : decode(bytes, name);
  } catch (error) {
    if (error instanceof SatlensError) throw error;
    const isDamagedGzip = (error as NodeJS.ErrnoException).code?.startsWith('Z_');
    const cause = isDamagedGzip ? 'its gzip data is damaged or cut off' : causeOf(error);
    throw fileError(name, 'unreadable-file', `The file cannot be read: ${cause}.`);
  }
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

async function readBytes(path: string | undefined, gauge: Gauge): Promise<Uint8Array> {
  const file = path === undefined ? 0 : openSync(path, 'r');
  try {
    const stats = fstatSync(file);
    if (!stats.isFile() && !stats.isDirectory()) {
      const stream =
        path === undefined ? process.stdin : createReadStream('', { fd: file, autoClose: false });
      const chunks: Uint8Array[] = [];
      await measure(stream, gauge, (chunk) => chunks.push(chunk));
      return Buffer.concat(chunks);
    }
    if (stats.size > limits.formulaTextBytes) {
      const sample = new Uint8Array(SAMPLE_BYTES);
      readSync(file, sample, 0, SAMPLE_BYTES, 0);
      checkSize(sample, stats.size, gauge);
    }
    return readFileSync(file);
  } finally {
    if (path !== undefined) closeSync(file);
  }
}

/** The sample of packed text says nothing, so it is held to the larger limit. */
function checkSize(sample: Uint8Array, size: number, gauge: Gauge): void {
  const { most, refuse } = gauge(isGzip(sample) ? Buffer.from('p cnf 0 0') : sample);
  if (size > most) throw refuse();
}

/** Passes each chunk on with its offset, and returns the total size. Throws as soon as a limit is passed. */
async function measure(
  stream: AsyncIterable<Uint8Array>,
  gauge: Gauge,
  take: (chunk: Uint8Array, offset: number) => unknown,
): Promise<number> {
  const start: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if (size < SAMPLE_BYTES) start.push(chunk);
    take(chunk, size);
    const passes = (limit: number): boolean => size <= limit && size + chunk.length > limit;
    if (passes(limits.formulaTextBytes) || passes(limits.clauseTextBytes))
      checkSize(Buffer.concat(start), size + chunk.length, gauge);
    size += chunk.length;
  }
  return size;
}

async function unpack(packed: Uint8Array, gauge: Gauge): Promise<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const unpacked = (): AsyncIterable<Uint8Array> => createGunzip({ chunkSize: CHUNK_BYTES }).end(packed);
  const chunks: Uint8Array[] = [];
  let isHeld = true;
  const size = await measure(
    unpacked(),
    gauge,
    (chunk, offset) => (isHeld &&= offset < MOST_HELD_UNMEASURED) && chunks.push(chunk),
  );
  if (isHeld) return Buffer.concat(chunks);
  const bytes = new Uint8Array(size);
  await measure(unpacked(), gauge, (chunk, offset) => bytes.set(chunk, offset));
  return bytes;
}
