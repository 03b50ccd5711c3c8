/** A program that numbers its variables from 0 writes a file that can be read, but means something else. */
import { finding, type Finding } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';
import { clauseCount } from '../clauses.js';
import { clauseNoun, spanAt, type ClauseFile } from './file.js';
import { sharesLineWithNext } from './layout.js';
import { commentSpan } from './name-comments.js';
import type { Naming } from './name-lints.js';
import { isAmongClauses, isPlainlyProse, isSentence, isTerm, type Contents } from './names.js';

type File = Contents & Pick<ClauseFile, 'format'>;

/** The first `0` that stands where a literal was meant. */
export function findZeroAsLiteral(source: Source, file: File): Finding | undefined {
  const clause = firstEmptyInLine(source, file) ?? firstSplitLine(source, file);
  if (clause === undefined) return undefined;
  const { start, end } = spanAt(file.clauseSpans, clause);
  const isEmpty = file.clauses.offsets[clause] === file.clauses.offsets[clause + 1];
  const noun = clauseNoun(file.format);
  const effect = isEmpty ? `is an empty ${noun}` : `ends a ${noun} in the middle of its line`;
  const message = `Variables start at 1, so this '0' ${effect}. If the file numbers them from 0, add 1 to each.`;
  return finding('variable-zero', { start: isEmpty ? start : end - 1, end }, message);
}

/** As in `0 1 2 0`, or in `1 2 0 0` if the header does not count the empty clause. */
function firstEmptyInLine(source: Source, { header, clauses, clauseSpans }: File): number | undefined {
  const { offsets } = clauses;
  const isCounted = header?.clauses === clauseCount(clauses);
  for (let clause = 0; clause < offsets.length - 1; clause++) {
    if (offsets[clause] !== offsets[clause + 1]) continue;
    const startsLine = !sharesLineWithNext(source, clauseSpans, clause - 1);
    if (startsLine ? sharesLineWithNext(source, clauseSpans, clause) : !isCounted) return clause;
  }
  return undefined;
}

/** As in `1 0 2 0`, if the header counts the lines and not the zeros. */
function firstSplitLine(source: Source, { header, clauses, clauseSpans }: File): number | undefined {
  const count = clauseCount(clauses);
  if (!header || count <= header.clauses) return undefined;
  let first: number | undefined;
  let lines = count;
  for (let clause = 0; clause < count; clause++) {
    if (!sharesLineWithNext(source, clauseSpans, clause)) continue;
    first ??= clause;
    lines--;
  }
  return lines === header.clauses ? first : undefined;
}

/** `c 0 a`, where the names go on with that of variable 1. */
export function findNameOfZero(source: Source, { taken, outside }: Naming, file: File): Finding | undefined {
  const goesOn = taken.at(0)?.number === 1;
  const label = outside.findLast((each) => {
    const { number, text, offset } = each;
    if (number !== 0 || isAmongClauses(each, file) || isPlainlyProse(text) || isSentence(text)) return false;
    return goesOn ? offset < taken[0].offset : file.variableCount === 1 && isTerm(text);
  });
  if (!label) return undefined;
  const message =
    'Variables start at 1, so this names nothing, and the other names may be off by one. Add 1 to each number that counts from 0.';
  return finding('variable-zero', commentSpan(source, label.offset), message);
}
