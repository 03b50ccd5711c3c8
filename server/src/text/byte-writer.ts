const CHUNK_BYTES = 1 << 18;
const MINUS = 45;
const ZERO = 48;
const encoder = new TextEncoder();

/** Output as it is produced, so that none has to be held whole. */
export type Chunks = Iterable<Uint8Array | string>;

/**
 * Writes text and integers straight into bytes. Making a string of each of ten million literals would take
 * several times as long as the whole Tseitin transformation.
 */
export class ByteWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  /** Whether it is time to `take` a chunk. */
  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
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
    this.reserve(12);
    const { bytes } = this;
    let position = this.length;
    if (value < 0) bytes[position++] = MINUS;
    let rest = value < 0 ? -value : value;
    position += digitCount(rest);
    bytes[position] = separator;
    this.length = position + 1;
    do {
      const tens = (rest / 10) | 0;
      bytes[--position] = ZERO + rest - 10 * tens;
      rest = tens;
    } while (rest > 0);
  }

  private reserve(room: number): void {
    if (this.length + room <= this.bytes.length) return;
    const bytes = new Uint8Array(2 * (this.length + room));
    bytes.set(this.bytes);
    this.bytes = bytes;
  }
}

function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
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
