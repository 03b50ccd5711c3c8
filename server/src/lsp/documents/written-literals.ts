/** Where literals and weights are written in a DIMACS file. Only the stretch that is asked about is parsed. */
import { spanAt, type ClauseFile } from '../../cnf/dimacs/file.js';
import { weightAsWritten } from '../../cnf/dimacs/weights.js';
import type { WrittenLiteral } from '../../language/grammars/dimacs-literals.js';
import { lastAtMost } from '../../text/int-list.js';
import { isBlank, isLineBreak, type Span } from '../../text/source.js';
import type { Snapshot } from './snapshot.js';

export interface LiteralInClause extends WrittenLiteral {
  readonly clause: number;
}

/** The most text that is parsed for one request. */
const LONGEST_STRETCH = 20_000;
const LONGEST_LITERAL = 64;

/** The literals of clauses in a stretch of text, or in its start if it is very long. */
export function literalsIn(
  { source, grammars }: Snapshot,
  { format, clauseSpans, skipped }: ClauseFile,
  stretch: Span,
): LiteralInClause[] {
  const { units } = source;
  const isInWord = (offset: number): boolean =>
    offset >= 0 && offset < units.length && !isBlank(units[offset]) && !isLineBreak(units[offset]);
  let { start } = stretch;
  let end = Math.min(stretch.end, start + LONGEST_STRETCH);
  for (let i = 0; i < LONGEST_LITERAL && isInWord(start - 1); i++) start--;
  for (let i = 0; i < LONGEST_LITERAL && isInWord(end); i++) end++;
  start = Math.max(start, skipped.ends[lastAtMost(skipped.starts, start)] ?? 0);
  return grammars.findLiterals(source, { start, end }).flatMap((written) => {
    const clause = lastAtMost(clauseSpans.starts, written.start);
    const isWeight = format === 'wcnf' && written.start === clauseSpans.starts[clause];
    return clause >= 0 && !isWeight && written.start < clauseSpans.ends[clause]
      ? [{ ...written, clause }]
      : [];
  });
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
  const { literals, offsets } = file.clauses;
  const places: Span[] = [];
  for (let i = 0; i < literals.length && places.length < most; i++) {
    if (Math.abs(literals[i]) !== variable) continue;
    const clause = lastAtMost(offsets, i);
    places.push(
      ...literalsIn(snapshot, file, spanAt(file.clauseSpans, clause)).filter(
        ({ literal }) => Math.abs(literal) === variable,
      ),
    );
    i = offsets[clause + 1] - 1;
  }
  return places;
}

export interface WrittenWeight extends Span {
  readonly clause: number;
  readonly weight: bigint;
}

/** The first `most` weights of WCNF that touch a stretch of text. */
export function weightsIn(
  { source }: Snapshot,
  { clauseSpans: { starts }, clauseWeights }: ClauseFile,
  stretch: Span,
  most: number,
): WrittenWeight[] {
  const found: WrittenWeight[] = [];
  if (!clauseWeights) return found;
  const first = Math.max(lastAtMost(starts, stretch.start), 0);
  for (let clause = first; starts[clause] <= stretch.end && found.length < most; clause++) {
    const start = starts[clause];
    const written = weightAsWritten(source, start);
    const end = start + written.length;
    // Anything else has an error, and no meaning to tell.
    if (end >= stretch.start && /^(h|\+?\d+)$/i.test(written))
      found.push({ start, end, clause, weight: clauseWeights[clause] });
  }
  return found;
}
