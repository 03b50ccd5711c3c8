/** Files and standard input to text, within the limits on size. */
import { closeSync, createReadStream, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { contentOf, type ReadOptions } from '../language/read.js';
import { decode } from '../text/decode.js';
import { fileError, SatlensError } from '../text/errors.js';
import { limits, tooLarge } from '../text/limits.js';
import type { Source } from '../text/source.js';
import { causeOf } from './file-errors.js';
import { packingOf, type Packing } from './packings.js';

export const STANDARD_INPUT = '<stdin>';
const SAMPLE_BYTES = 1 << 16;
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
    const packing = packingOf(bytes);
    return packing
      ? { ...decode(await unpack(bytes, packing, gauge), name), packing: packing.name }
      : decode(bytes, name);
  } catch (error) {
    if (error instanceof SatlensError) throw error;
    throw fileError(name, 'unreadable-file', `The file cannot be read: ${causeOf(error)}.`);
  }
}

async function readBytes(path: string | undefined, gauge: Gauge): Promise<Uint8Array> {
  const file = path === undefined ? 0 : openSync(path, 'r');
  try {
    const stats = fstatSync(file);
    if (!stats.isFile() && !stats.isDirectory()) {
      const stream =
        path === undefined ? process.stdin : createReadStream('', { fd: file, autoClose: false });
      const chunks: Uint8Array[] = [];
      const measure = meter(gauge);
      for await (const chunk of stream as AsyncIterable<Uint8Array>) {
        measure(chunk);
        chunks.push(chunk);
      }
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
  const { most, refuse } = gauge(packingOf(sample) ? Buffer.from('p cnf 0 0') : sample);
  if (size > most) throw refuse();
}

/** Takes a text's chunks in order, and returns the size so far. Throws as soon as a limit is passed. */
function meter(gauge: Gauge): (chunk: Uint8Array) => number {
  const start: Uint8Array[] = [];
  let size = 0;
  return (chunk) => {
    if (size < SAMPLE_BYTES) start.push(chunk);
    const passes = (limit: number): boolean => size <= limit && size + chunk.length > limit;
    if (passes(limits.formulaTextBytes) || passes(limits.clauseTextBytes))
      checkSize(Buffer.concat(start), size + chunk.length, gauge);
    return (size += chunk.length);
  };
}

async function unpack(packed: Uint8Array, packing: Packing, gauge: Gauge): Promise<Uint8Array> {
  const measure = meter(gauge);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    await packing.unpack(packed, (chunk) => {
      size = measure(chunk);
      if (size <= MOST_HELD_UNMEASURED) chunks.push(chunk);
    });
  } catch (error) {
    throw error instanceof SatlensError ? error : new Error(packing.fault, { cause: error });
  }
  if (size <= MOST_HELD_UNMEASURED) return Buffer.concat(chunks);
  const bytes = new Uint8Array(size);
  let offset = 0;
  await packing.unpack(packed, (chunk) => {
    bytes.set(chunk, offset);
    offset += chunk.length;
  });
  return bytes;
}
