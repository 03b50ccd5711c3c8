/** Between the protocol's lines and characters, and CodeMirror's offsets. */
import type { Text } from '@codemirror/state';
import type { Position, Range } from '../../../server/src/protocol.js';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A place past the end of a line, or of the text, stands for that end. */
export function offsetAt(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function positionAt(text: Text, offset: number): Position {
  const { number, from } = text.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function spanOf(text: Text, { start, end }: Range): Span {
  return { from: offsetAt(text, start), to: offsetAt(text, end) };
}

export function rangeOf(text: Text, { from, to }: Span): Range {
  return { start: positionAt(text, from), end: positionAt(text, to) };
}
