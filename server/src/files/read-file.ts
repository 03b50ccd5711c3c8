/** Files and standard input to text, within the limits on size. */
import { START_BYTES, type SizeCheck } from '../host/host.js';
import { contentOf, type ReadOptions } from '../language/read.js';
import { concatBytes } from '../text/bytes.js';
import { decode } from '../text/decode.js';
import { fileError, messageOf, SatlensError } from '../text/errors.js';
import { limits, tooLarge } from '../text/limits.js';
import type { Source } from '../text/source.js';
import { theDisk } from './disk.js';
import { packingOf, type Packing } from './packings.js';

export const STANDARD_INPUT = '<stdin>';
/**
 * Text that unpacks to more than this is unpacked twice, first only to measure it, so that a text past the limit is
 * never held in memory.
 */
const MOST_HELD_UNMEASURED = 32 << 20;

/** A path on the disk, or a file that an editor has read. */
export type FileToRead = string | { readonly name: string; readonly bytes: Uint8Array };

interface SourceOptions extends ReadOptions {
  /** A file that is imported or read has a limit of its own. */
  readonly isLinked?: boolean;
  /** So has an answer that is marked. */
  readonly isAnswer?: boolean;
}

export function nameOfFile(file: FileToRead | undefined): string {
  return typeof file === 'object' ? file.name : (file ?? STANDARD_INPUT);
}

/** Reads a file, or standard input if there is none. */
export async function readSource(file: FileToRead | undefined, options: SourceOptions = {}): Promise<Source> {
  const name = nameOfFile(file);
  try {
    const bytes = await checkedBytes(file, sizeCheck(name, options));
    const packing = packingOf(bytes);
    return packing
      ? { ...decode(await unpack(bytes, packing, sizeCheck(name, options)), name), packing: packing.name }
      : decode(bytes, name);
  } catch (error) {
    if (error instanceof SatlensError) throw error;
    throw unreadable(name, messageOf(error));
  }
}

export function unreadable(name: string, cause: string): SatlensError {
  return fileError(name, 'unreadable-file', `The file cannot be read: ${cause}.`);
}

async function checkedBytes(file: FileToRead | undefined, check: SizeCheck): Promise<Uint8Array> {
  if (typeof file !== 'object') return theDisk().read(file ?? 0, check);
  check(() => file.bytes.subarray(0, START_BYTES), file.bytes.length);
  return file.bytes;
}

function sizeCheck(name: string, options: SourceOptions): SizeCheck {
  // The format of a packed file is not known from its start, so it gets the larger limit.
  const startsFormula = (start: Uint8Array): boolean =>
    !packingOf(start) && contentOf(decode(start, name), options) === 'formula';
  let isFormula: boolean | undefined;
  return (start, size) => {
    if (options.isAnswer && size > limits.answerBytes)
      throw fileError(name, 'limit-exceeded', tooLarge.answer);
    if (options.isLinked && size > limits.linkedBytes)
      throw fileError(name, 'limit-exceeded', tooLarge.linkedFile);
    if (size <= limits.formulaTextBytes) return;
    if ((isFormula ??= startsFormula(start()))) throw fileError(name, 'limit-exceeded', tooLarge.formulaText);
    if (size > limits.clauseTextBytes) throw fileError(name, 'limit-exceeded', tooLarge.clauseText);
  };
}

async function unpack(packed: Uint8Array, packing: Packing, check: SizeCheck): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    await packing.unpack(packed, (chunk) => {
      if (size <= MOST_HELD_UNMEASURED) chunks.push(chunk);
      check(() => concatBytes(chunks, START_BYTES), (size += chunk.length));
    });
  } catch (error) {
    throw error instanceof SatlensError ? error : new Error(packing.fault, { cause: error });
  }
  if (size <= MOST_HELD_UNMEASURED) return concatBytes(chunks);
  const bytes = new Uint8Array(size);
  let offset = 0;
  await packing.unpack(packed, (chunk) => {
    bytes.set(chunk, offset);
    offset += chunk.length;
  });
  return bytes;
}
