import { fileError } from './errors.js';
import { endOfLine, isBlank, isLineBreak, sourceFromText, textOf, type Source } from './source.js';

const SAMPLE_BYTES = 4096;
const CHUNK_BYTES = 1 << 20;
const ESCAPE = 27;

/** Turns a file's bytes into text: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decode(bytes: Uint8Array, name: string): Source {
  const source = { name, units: decodeUnits(bytes) };
  if (looksBinary(source)) {
    const message =
      'This is binary data, not text. If it is an archive other than gzip, xz or bzip2, unpack it first.';
    throw fileError(name, 'binary-data', message);
  }
  return source;
}

function decodeUnits(bytes: Uint8Array): Source['units'] {
  const utf16 = utf16Order(bytes);
  if (utf16) return transcode(bytes, new TextDecoder(utf16));
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  if (isAscii(body)) return body;
  try {
    return transcode(body, new TextDecoder('utf-8', { fatal: true }));
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return transcodeByLine(body);
  }
}

/**
 * Without a byte-order mark, ASCII characters give UTF-16 away: their zero bytes are all at even or all at odd offsets.
 */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (bytes.length % 2 === 1 || Math.max(even, odd) < sample.length / 16) return undefined;
  if (odd > 2 * even) return 'utf-16le';
  return even > 2 * odd ? 'utf-16be' : undefined;
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let bits = 0;
  let i = 0;
  for (; i + 4 <= bytes.length; i += 4) bits |= view.getInt32(i);
  for (; i < bytes.length; i++) bits |= bytes[i];
  return (bits & 0x80808080) === 0;
}

/** In chunks, because the whole text may be longer than a string can be. */
function transcode(bytes: Uint8Array, decoder: TextDecoder): Uint16Array {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  const append = (text: string): void => {
    units.set(sourceFromText(text, '').units, length);
    length += text.length;
  };
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    append(decoder.decode(bytes.subarray(offset, offset + CHUNK_BYTES), { stream: true }));
  }
  append(decoder.decode());
  return units.subarray(0, length);
}

/** A file that two editors saved can mix both encodings, so only the lines that are not UTF-8 are Windows-1252. */
function transcodeByLine(bytes: Uint8Array): Uint16Array {
  const utf8 = new TextDecoder('utf-8');
  const legacy = new TextDecoder('windows-1252');
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let offset = 0; offset < bytes.length;) {
    if (bytes[offset] < 128) {
      units[length++] = bytes[offset++];
      continue;
    }
    const rest = bytes.subarray(offset, (offset = endOfLine({ name: '', units: bytes }, offset)));
    let text = utf8.decode(rest);
    // Without `stream`, some releases of Node decode Windows-1252 as Latin-1.
    if (text.includes('\ufffd')) text = legacy.decode(rest, { stream: true });
    for (let i = 0; i < text.length; i++) units[length++] = text.charCodeAt(i);
  }
  return units.subarray(0, length);
}

function looksBinary(source: Source): boolean {
  // Binary AIGER starts with a line of text. Let it pass, so that format detection can name it in the error.
  if (/^aig( \d+){5}/.test(textOf(source, 0, 64))) return false;
  const { units } = source;
  const sample = units.subarray(0, SAMPLE_BYTES);
  let controls = 0;
  for (const unit of sample) {
    if (unit < 32 && unit !== ESCAPE && !isBlank(unit) && !isLineBreak(unit)) controls++;
  }
  return sample.includes(0) || controls > 1 + sample.length / 50;
}
