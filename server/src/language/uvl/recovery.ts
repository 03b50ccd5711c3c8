/**
 * Parsing past mistakes. The parser stops at the first, so its line is cut down to what is sound, or blanked with all
 * that is under it, and the text is parsed again. Every offset stays as it was.
 */
import type { Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { UvlModel } from '../generated/ast.js';
import { microsecondsFor, type BeforeWork } from '../reading-work.js';
import { SEGMENT } from './names.js';
import { parseUvl } from './parser.js';
import { blanked } from './submodels.js';
import { UvlError } from './uvl-error.js';

const MOST_ROUNDS = 20;
/** A large text gets fewer rounds. */
const MOST_PARSED_AGAIN = 2_000_000;

export interface Recovered {
  /** Without the lines that are wrong. It is absent if not even the root is left. */
  readonly model?: UvlModel;
  readonly errors: readonly Finding[];
  /** The parts of the text that were changed. */
  readonly mended: readonly Span[];
}

export function parseRecovering(written: string, beforeWork?: BeforeWork): Recovered {
  const errors: Finding[] = [];
  const mended: Span[] = [];
  let text = written;
  for (
    let round = 0;
    round <= MOST_ROUNDS && round * text.length <= Math.max(MOST_PARSED_AGAIN, round);
    round++
  ) {
    if (round > 0) beforeWork?.(text.length * microsecondsFor.character.uvl);
    try {
      return { model: parseUvl(text), errors, mended };
    } catch (error) {
      if (!(error instanceof UvlError)) throw error;
      const { finding } = error;
      const line = lineAround(text, finding);
      const isAgain = mended.some(({ start }) => start === line.start);
      const isEcho =
        hasLostFirstChild(written, text, line) ||
        (errors.at(-1)?.code === finding.code && goesOnMisindented(text, line, finding, mended));
      if (!isAgain && !isEcho) errors.push(finding);
      if (finding.code === 'limit-exceeded') break;
      const kept = isAgain ? undefined : soundPart(text, line, finding);
      const span = kept === undefined ? { start: line.start, end: endOfBlock(text, line) } : line;
      const replacement = (kept ?? '') + blanked(text.slice(span.start + (kept?.length ?? 0), span.end));
      if (span.end === span.start) break;
      mended.push(span);
      text = text.slice(0, span.start) + replacement + text.slice(span.start + replacement.length);
    }
  }
  return { errors, mended };
}

const SHAPE = /"[^"\r\n]*"|(?<![\p{L}\d_])'[^'\r\n]*'|\/\/[^\r\n]*|\/\*[^]*?\*\/|[([{]|[)\]}]|[\r\n]/gu;

/** From its indentation to its end. It goes on while a bracket is open, if that is ever closed. */
function lineAround(text: string, { code, start: offset }: Finding): Span {
  const ownStart = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  const own = { start: offset === 0 ? 0 : ownStart, end: endOfLine(text, offset) };
  if (text.startsWith('/*', offset)) return { ...own, end: text.length };
  let start = 0;
  let depth = 0;
  for (const { 0: sign, index } of text.matchAll(SHAPE)) {
    if ('([{'.includes(sign)) depth++;
    else if (')]}'.includes(sign)) depth = Math.max(depth - 1, 0);
    else if (!'\r\n'.includes(sign)) continue;
    else if (index >= offset && (depth === 0 || code === 'unclosed-parenthesis'))
      return { start, end: index };
    else if (depth === 0) start = index + 1;
  }
  return depth === 0 ? { start, end: text.length } : own;
}

function endOfLine(text: string, offset: number): number {
  const length = text.slice(offset).search(/[\r\n]/);
  return length < 0 ? text.length : offset + length;
}

function indentationAt(text: string, lineStart: number): string {
  return /^[^\S\r\n]*/.exec(text.slice(lineStart))?.[0] ?? '';
}

const HEADING = /^\s*(features|mandatory|optional|or|alternative|\[[\d.* ]+\])\s*($|\/)/;

/** A group is left without features if its only one is blanked. */
function hasLostFirstChild(written: string, text: string, { start, end }: Span): boolean {
  const next = end + (/^(?:\s|\/\/.*)*/.exec(written.slice(end))?.[0].length ?? 0);
  return HEADING.test(text.slice(start, end)) && text[next] !== written[next];
}

/** Lines in a row that are wrongly indented are one mistake. */
function goesOnMisindented(text: string, line: Span, { code }: Finding, mended: readonly Span[]): boolean {
  const before = mended[mended.length - 1];
  return (
    code === 'wrong-indentation' &&
    before.end < line.start &&
    text.slice(before.end, line.start).trim() === ''
  );
}

/** A line that is neither empty nor a comment, with its indentation. */
const NEXT_LINE = /[\r\n]([^\S\r\n]*)(?!\s|\/\/)/g;

/** The end of the last line that is indented under this one. */
function endOfBlock(text: string, { start, end }: Span): number {
  const indentation = indentationAt(text, start);
  for (const { 1: own, index } of text.slice(end).matchAll(NEXT_LINE))
    if (own.length <= indentation.length || !own.startsWith(indentation)) return end + index;
  return text.length;
}

const LINE_START = new RegExp(String.raw`^([^\S\r\n]*)(${SEGMENT}|\[)?`, 'u');

/** What can stand for a line of the tree, so that the lines under it are still read. */
function soundPart(text: string, line: Span, { code }: Finding): string | undefined {
  const sections = text.slice(0, line.start).match(/^[^\S\r\n]*(features|constraints)\b(?!\s*\[)/gm);
  const [, indentation = '', first = '_'] = LINE_START.exec(text.slice(line.start, line.end)) ?? [];
  if (sections?.at(-1)?.trim() !== 'features' || indentation === '') return undefined;
  if (code === 'wrong-indentation') return undefined;
  const kept = indentation + (first === '[' || code === 'wrong-spelling' ? 'or' : first);
  return kept.length <= line.end - line.start ? kept : undefined;
}
