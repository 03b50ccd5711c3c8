import type { SourceMap } from './source-map.js';

/**
 * A text as UTF-16 code units, one byte each if it is all ASCII. Unlike a string it can hold a gigabyte and
 * lives outside the JavaScript heap. Every offset in satlens is an index into `units`.
 */
export interface Source {
  /** The path or label that messages show. */
  readonly name: string;
  readonly units: Uint8Array | Uint16Array;
  /** What the file is packed with, such as gzip. */
  readonly packing?: string;
  /** If the text is that of several files, one after another. */
  readonly map?: SourceMap;
}

/** The offsets from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. */
export interface Place {
  /** It is there only if the problem has several files. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export const LINE_FEED = 10;
export const SPACE = 32;
export const COMMA = 44;
export const CARRIAGE_RETURN = 13;

export function isLineBreak(unit: number): boolean {
  return unit === LINE_FEED || unit === CARRIAGE_RETURN;
}

const CONTROL_Z = 26;
const UNICODE_BLANK = /[\s\u200b]/;

/** Whether a unit is white space within a line. The Ctrl-Z that ends some DOS files counts as such. */
export function isBlank(unit: number): boolean {
  if (unit >= 128) return UNICODE_BLANK.test(String.fromCharCode(unit));
  return unit === 32 || unit === 9 || unit === 11 || unit === 12 || unit === CONTROL_Z;
}

export function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

export function sourceFromText(text: string, name: string): Source {
  const bytes = new Uint8Array(text.length);
  const { read, written } = new TextEncoder().encodeInto(text, bytes);
  if (read === text.length && written === read) return { name, units: bytes };
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return { name, units };
}

const asciiDecoder = new TextDecoder();
const wideDecoder = new TextDecoder('utf-16le', { ignoreBOM: true });

export function textOf({ units }: Source, start = 0, end = units.length): string {
  return (units instanceof Uint8Array ? asciiDecoder : wideDecoder).decode(units.subarray(start, end));
}

/** The offset of the next line break, or the end of the text. */
export function endOfLine({ units }: Source, offset: number): number {
  while (offset < units.length && !isLineBreak(units[offset])) offset++;
  return offset;
}

/** The offset of the next blank or line break, or the end of the text. */
export function endOfWord({ units }: Source, offset: number): number {
  while (offset < units.length && !isBlank(units[offset]) && !isLineBreak(units[offset])) offset++;
  return offset;
}

export function startOfLine({ units }: Source, offset: number): number {
  while (offset > 0 && !isLineBreak(units[offset - 1])) offset--;
  return offset;
}

/** The line break that new lines should have: CRLF if the first line ends in one, else LF. */
export function lineBreakOf(source: Source): string {
  const end = endOfLine(source, 0);
  return source.units[end] === CARRIAGE_RETURN && source.units[end + 1] === LINE_FEED ? '\r\n' : '\n';
}

/** The spans of the lines that hold more than blanks, without their indentation. */
export function* filledLines(source: Source, from = 0): Generator<Span> {
  const { units } = source;
  for (let start = from; start < units.length; start++) {
    if (isBlank(units[start]) || isLineBreak(units[start])) continue;
    const end = endOfLine(source, start);
    yield { start, end };
    start = end;
  }
}

const EXCERPT_LENGTH = 60;

export function shortened(text: string, maxLength = EXCERPT_LENGTH, goesOn = false): string {
  return goesOn || text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

/** A span's text on one line, cut short with an ellipsis. */
export function excerptOf(source: Source, { start, end }: Span, maxLength = EXCERPT_LENGTH): string {
  const stop = Math.min(end, start + 4 * maxLength);
  const text = textOf(source, start, stop).replace(/\s*[\r\n]\s*/g, ' ');
  return shortened(text, maxLength, stop < end);
}
