import { textOf, type Source } from '../../text/source.js';

export const SAMPLE_LENGTH = 1 << 14;

/** The start of a text, by which to tell its format. LF is its only line break. */
export function sampleOf(source: Source): string {
  return textOf(source, 0, SAMPLE_LENGTH)
    .replace(/\r(?=\n)/g, ' ')
    .replaceAll('\r', '\n');
}
