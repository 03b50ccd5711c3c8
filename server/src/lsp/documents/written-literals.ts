/**
 * Where literals, weights and the header are written in a DIMACS file. The scanner has found where each clause
 * lies, and the grammar parses only those that are asked about. So a mistake in one never hides another.
 */
import type { Literal } from '../../cnf/clauses.js';
import { spanAt, type ClauseFile } from '../../cnf/dimacs/file.js';
import { closingZero } from '../../cnf/dimacs/layout.js';
import { literalOf, spanOfNode, type DimacsParser } from '../../language/grammars/dimacs-parser.js';
import { lastAtMost } from '../../text/int-list.js';
import { endOfWord, isBlank, isLineBreak, type Source, type Span } from '../../text/source.js';
import type { Snapshot } from './snapshot.js';

export interface LiteralInClause extends Span {
  readonly literal: Literal;
  readonly clause: number;
}

export interface WrittenWeight extends Span {
  readonly clause: number;
  readonly weight: bigint;
}

/** The most text that is parsed for one request. */
const LONGEST_STRETCH = 20_000;
const LONGEST_NUMBER = 64;

/** The literals of clauses in a stretch of text, or in its start if it is very long. */
export function literalsIn(snapshot: Snapshot, file: ClauseFile, stretch: Span): LiteralInClause[] {
  const { source, text, grammars } = snapshot;
  const { start, end } = inWholeWords(source, {
    start: stretch.start,
    end: Math.min(stretch.end, stretch.start + LONGEST_STRETCH),
  });
  const found: LiteralInClause[] = [];
  const { first, last } = clausesTouching(file, { start, end });
  for (let clause = first; clause <= last; clause++) {
    const body = spanAfterWeight(source, file, clause);
    const to = Math.min(end, body.end);
    const from = firstWordIn(source, file, { start: Math.max(start, body.start), end: to });
    if (from >= to) continue;
    for (const node of grammars.parseDimacs('DimacsClause', text.slice(from, to)).literals)
      found.push({ literal: literalOf(node), clause, ...spanOfNode(node, from) });
  }
  return found;
}

export function literalAt(snapshot: Snapshot, file: ClauseFile, offset: number): LiteralInClause | undefined {
  return literalsIn(snapshot, file, { start: offset, end: offset }).at(0);
}

/** The first `most` places where a variable is written, with either sign. */
export function placesOfVariable(
  snapshot: Snapshot,
  file: ClauseFile,
  variable: number,
  most: number,
): Span[] {
  const { source, text } = snapshot;
  const { literals, offsets } = file.clauses;
  // A clause can be too long to parse, so the grammar is asked only about the words that spell this number.
  const spelling = new RegExp(`[-+−–]?\\b0*${variable}\\b`, 'g');
  const places: Span[] = [];
  for (let i = 0; i < literals.length; i++) {
    if (Math.abs(literals[i]) !== variable) continue;
    const clause = lastAtMost(offsets, i);
    const { start, end } = spanAt(file.clauseSpans, clause);
    for (const match of text.slice(start, end).matchAll(spelling)) {
      const offset = start + match.index;
      if (isInWord(source, offset - 1) || isInWord(source, offset + match[0].length)) continue;
      const written = literalAt(snapshot, file, offset);
      if (written) places.push(written);
      if (places.length >= most) return places;
    }
    i = offsets[clause + 1] - 1;
  }
  return places;
}

/** The first `most` weights of WCNF that touch a stretch of text. */
export function weightsIn(
  { source, text, grammars }: Snapshot,
  file: ClauseFile,
  stretch: Span,
  most: number,
): WrittenWeight[] {
  const found: WrittenWeight[] = [];
  const weights = writtenWeights(file);
  if (!weights) return found;
  const isWeight = weightTest(grammars.parseDimacs);
  const { first, last } = clausesTouching(file, stretch);
  for (let clause = first; clause <= last && found.length < most; clause++) {
    const start = file.clauseSpans.starts[clause];
    const end = endOfWord(source, start);
    // Anything else has an error, and no meaning to tell.
    if (end >= stretch.start && isWeight(text.slice(start, end)))
      found.push({ start, end, clause, weight: weights[clause] });
  }
  return found;
}

/** Colouring asks about a whole file, so of the words that differ only in their number, one is parsed for all. */
function weightTest(parse: DimacsParser): (word: string) => boolean {
  const answers = new Map<string, boolean>();
  return (word) => {
    const shape = word.replace(/[1-9]\d*/, '1');
    if (!answers.has(shape)) answers.set(shape, parse('ClauseWeight', word).text === word);
    return answers.get(shape) === true;
  };
}

/** The `0` at an offset, if it ends a clause. */
export function closingZeroAt(
  { source }: Snapshot,
  { clauseSpans }: ClauseFile,
  offset: number,
): (Span & { readonly clause: number }) | undefined {
  const clause = lastAtMost(clauseSpans.starts, offset);
  const zero = clause < 0 ? undefined : closingZero(source, spanAt(clauseSpans, clause));
  return zero && zero.start <= offset && offset <= zero.end ? { ...zero, clause } : undefined;
}

/** The header, if the offset is in it. */
export function headerAt({ text, grammars }: Snapshot, file: ClauseFile, offset: number): Span | undefined {
  const { header } = file;
  if (!header || offset < header.start || offset > header.end) return undefined;
  const rule =
    header.kind === 'wcnf' ? 'WcnfHeader' : header.kind === '3sat' ? 'ThreeSatHeader' : 'CnfHeader';
  return spanOfNode(grammars.parseDimacs(rule, text.slice(header.start, header.end)), header.start);
}

function clausesTouching(
  { clauseSpans: { starts } }: ClauseFile,
  stretch: Span,
): { first: number; last: number } {
  return { first: Math.max(lastAtMost(starts, stretch.start), 0), last: lastAtMost(starts, stretch.end) };
}

function writtenWeights({ clauseWeights, isUnweighted }: ClauseFile): BigInt64Array | undefined {
  return isUnweighted ? undefined : clauseWeights;
}

/** Without its weight, a clause of WCNF parses like any other, even if that weight is mistyped or out of view. */
function spanAfterWeight(source: Source, file: ClauseFile, clause: number): Span {
  const { start, end } = spanAt(file.clauseSpans, clause);
  return { start: writtenWeights(file) ? endOfWord(source, start) : start, end };
}

function isInWord({ units }: Source, offset: number): boolean {
  return offset >= 0 && offset < units.length && !isBlank(units[offset]) && !isLineBreak(units[offset]);
}

function inWholeWords(source: Source, { start, end }: Span): Span {
  for (let i = 0; i < LONGEST_NUMBER && isInWord(source, start - 1); i++) start--;
  for (let i = 0; i < LONGEST_NUMBER && isInWord(source, end); i++) end++;
  return { start, end };
}

/** Where the first word outside a comment starts. A stretch may begin anywhere, but a clause begins with a number. */
function firstWordIn(source: Source, { skipped }: ClauseFile, { start, end }: Span): number {
  for (; start < end; start++) {
    start = Math.max(start, skipped.ends[lastAtMost(skipped.starts, start)] ?? 0);
    if (isInWord(source, start)) break;
  }
  return start;
}
