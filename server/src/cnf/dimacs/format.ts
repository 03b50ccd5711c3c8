import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { isLineBreak, LINE_FEED, lineBreakOf, textOf, type Source, type Span } from '../../text/source.js';
import { clauseAt, clauseCount } from '../clauses.js';
import { headerText, spanAt, type ClauseFile } from './file.js';
import { weightAsWritten } from './weights.js';

/** Writes a file without errors again, one clause a line. Comments, and single empty lines, are kept. */
export function* formatClauseFile(source: Source, file: ClauseFile): Chunks {
  const out = new ByteWriter();
  const eol = lineBreakOf(source);
  let written = 0;
  let followsComment = false;
  for (const { start, end, text, isComment } of piecesOf(source, file)) {
    const breaks = lineBreaksIn(source, written, start);
    // A comment inside a clause has `start < written`, and follows it on a line of its own.
    const sharesLine = isComment && !followsComment && breaks === 0 && start >= written;
    if (written > 0) out.text(sharesLine ? ' ' : breaks > 1 ? eol + eol : eol);
    followsComment = isComment === true;
    out.text(isComment ? text.replace(/\r\n?|\n/g, eol) : text);
    written = Math.max(written, end);
    if (out.isFull) yield out.take();
  }
  if (written > 0) out.text(eol);
  yield out.take();
}

interface Piece extends Span {
  readonly text: string;
  readonly isComment?: boolean;
}

/** Clauses and comments, merged in the order of the text. */
function* piecesOf(source: Source, file: ClauseFile): Generator<Piece> {
  const { skipped } = file;
  let comment = 0;
  function* commentsBefore(offset: number): Generator<Piece> {
    for (; comment < skipped.starts.length && skipped.starts[comment] < offset; comment++) {
      const { start, end } = spanAt(skipped, comment);
      yield { start, end, text: textOf(source, start, end).trimEnd(), isComment: true };
    }
  }
  for (const piece of codeOf(source, file)) {
    if (skipped.starts[comment] < piece.start) yield* commentsBefore(piece.start);
    yield piece;
  }
  yield* commentsBefore(Infinity);
}

function* codeOf(
  source: Source,
  { format, header, clauses, clauseSpans, findings, isUnweighted }: ClauseFile,
): Generator<Piece> {
  if (header) yield { ...header, text: headerText(header) };
  for (let clause = 0; clause < clauseCount(clauses); clause++) {
    const weight =
      format === 'wcnf' && !isUnweighted ? [weightAsWritten(source, clauseSpans.starts[clause])] : [];
    const literals = [...weight, ...clauseAt(clauses, clause)].join(' ');
    const text = format === '3sat' ? literals : literals ? `${literals} 0` : '0';
    yield { start: clauseSpans.starts[clause], end: clauseSpans.ends[clause], text };
  }
  // Keep a stray zero. Without it, an empty clause at the end of the file would be read as the stray zero.
  const stray = findings.find(({ code }) => code === 'stray-zero');
  if (stray) yield { start: stray.start, end: stray.end, text: '0' };
}

function lineBreaksIn({ units }: Source, start: number, end: number): number {
  let breaks = 0;
  for (let i = start; i < end; i++) {
    if (isLineBreak(units[i]) && (units[i] === LINE_FEED || units[i + 1] !== LINE_FEED)) breaks++;
  }
  return breaks;
}
