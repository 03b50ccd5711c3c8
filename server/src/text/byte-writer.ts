const CHUNK_BYTES = 1 << 18;
const MINUS = 45;
const ZERO = 48;
const GROUP = 10_000;
/** The most that an integer and its separator take. */
export const INTEGER_BYTES = 12;
const encoder = new TextEncoder();

/** The characters of 0000 to 9999, the first in the highest byte. */
const groups = new Int32Array(GROUP).fill(ZERO * 0x01010101);
for (let value = 1; value < GROUP; value++)
  groups[value] = (groups[(value / 10) | 0] << 8) | (ZERO + (value % 10));

/** Output as it is produced, so that none has to be held whole. Whoever keeps a chunk of bytes must copy it. */
export type Chunks = Iterable<Uint8Array | string>;

export type Output = Chunks | AsyncIterable<Uint8Array | string>;

/**
 * Writes text and integers straight into bytes. Making a string of each of ten million literals would take
 * several times as long as the whole Tseitin transformation.
 */
export class ByteWriter {
  private bytes = new Uint8Array(1024);
  protected view = new DataView(this.bytes.buffer);
  protected length = 0;
  private lent?: Uint8Array<ArrayBuffer>;

  /** Whether it is time to `take` a chunk. */
  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  /** Like `take`, but without a copy. Two buffers alternate, so a chunk is overwritten after the next call. */
  lend(): Uint8Array {
    const { bytes, length } = this;
    this.use(this.lent ?? new Uint8Array(bytes.length));
    this.lent = bytes;
    this.length = 0;
    return bytes.subarray(0, length);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 128) {
        this.length += encoder.encodeInto(text.slice(i), bytes.subarray(this.length)).written;
        return;
      }
      bytes[this.length++] = unit;
    }
  }

  /** Writes a 32-bit integer, then the ASCII character with the code `separator`. */
  integer(value: number, separator: number): void {
    this.reserve(INTEGER_BYTES);
    const end = putInteger(this.view, this.length, value);
    this.bytes[end] = separator;
    this.length = end + 1;
  }

  protected reserve(room: number): void {
    if (this.length + room <= this.bytes.length) return;
    const bytes = new Uint8Array(2 * (this.length + room));
    bytes.set(this.bytes);
    this.use(bytes);
  }

  private use(bytes: Uint8Array<ArrayBuffer>): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

/** Writes four digits at a time, within `INTEGER_BYTES`. Returns where they end. */
export function putInteger(view: DataView, position: number, value: number): number {
  view.setUint8(position, MINUS);
  position += value >>> 31;
  const size = Math.abs(value);
  const high = (size / GROUP) | 0;
  if (high === 0) return putFirstGroup(view, position, size);
  position = high < GROUP ? putFirstGroup(view, position, high) : putInteger(view, position, high);
  view.setInt32(position, groups[size - GROUP * high]);
  return position + 4;
}

function putFirstGroup(view: DataView, position: number, group: number): number {
  const zeros = group < 100 ? (group < 10 ? 3 : 2) : group < 1000 ? 1 : 0;
  view.setInt32(position, groups[group] << (8 * zeros));
  return position + 4 - zeros;
}

/** Joins chunks into a string. It stops at the first chunk that reaches `maxLength`. */
export function joinChunks(chunks: Chunks, maxLength = Infinity): string {
  const decoder = new TextDecoder();
  let text = '';
  for (const chunk of chunks) {
    text += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    if (text.length >= maxLength) break;
  }
  return text;
}

/** Joins lines into chunks, since a write for each would be slow. */
export function* inChunks(lines: Iterable<string>, ending = '\n'): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += line + ending;
    if (chunk.length < 1 << 16) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
