/**
 * A forgotten `0` joins two clauses into one, and if the header happens to count one less, nothing else shows it. A
 * clause may also be wrapped on purpose, so the layout of the whole file decides whether to say so.
 */
import { finding, type Findings } from '../../text/diagnostic.js';
import { startOfLine, type Source } from '../../text/source.js';
import { clauseNoun, spanAt, type ClauseFormat, type Header, type LocatedClauses } from './file.js';
import { addZeroAndRecount } from './header.js';
import { isOnOneLine, sharesLineWithNext } from './layout.js';

/** No program wraps a line before it has this many literals, or this many characters. */
const FULL_LINE = { literals: 8, width: 60 };
/** A wrapped line can fall short of the widest by a literal and a `0`. */
const RAGGED_WIDTH = 12;
/** So many clauses may lack a line of their own, even if that is more than a quarter of a small file. */
const FEW = 3;

/** The runs of a file (see `Scan`), and those of them that were joined to the next. */
interface Joining {
  readonly format: ClauseFormat;
  readonly header: Header;
  readonly runs: LocatedClauses;
  readonly breaks: Int32Array;
}

export function reportJoinedLines(source: Source, joining: Joining, findings: Findings): void {
  const { format, header, runs, breaks } = joining;
  if (isWrappedOnPurpose(source, joining) || !hasLinePerClause(source, joining)) return;
  const noun = clauseNoun(format);
  const message = `This line does not end in '0', so it is one ${noun} with the next. If they are two, add the '0' and count one more in the header.`;
  for (const run of breaks) {
    findings.addLazily('joined-lines', () => {
      const span = spanAt(runs.clauseSpans, run);
      const fixes = [addZeroAndRecount(span.end, header, header.clauses + 1)];
      return finding('joined-lines', span, message, { fixes });
    });
  }
}

function isWrappedOnPurpose(source: Source, { format, header, runs, breaks }: Joining): boolean {
  const { literals, offsets } = runs.clauses;
  const { starts, ends } = runs.clauseSpans;
  const sizeOf = (run: number): number => offsets[run + 1] - offsets[run];
  const widthOf = (run: number): number => ends[run] - starts[run];
  const columnOf = (run: number): number => starts[run] - startOfLine(source, starts[run]);
  let largest = 0;
  let widest = 0;
  for (let run = 0; run < starts.length; run++) {
    largest = Math.max(largest, sizeOf(run));
    widest = Math.max(widest, widthOf(run));
  }
  const isFull = (run: number): boolean =>
    sizeOf(run) >= Math.max(largest, FULL_LINE.literals) ||
    widthOf(run) >= Math.max(widest - RAGGED_WIDTH, FULL_LINE.width);
  // One blank may only stand in for a minus, to keep the digits in a column.
  const isNextIndented = (run: number): boolean => {
    const isAligned = literals[offsets[run]] < 0 && literals[offsets[run + 1]] > 0;
    return columnOf(run + 1) > columnOf(run) + Number(isAligned);
  };
  // In WCNF, each of the two lines would need a weight and a literal to be a clause.
  const isWeighted = format === 'wcnf' && header.kind === 'wcnf';
  const cannotBeTwo = (run: number): boolean =>
    isWeighted && (sizeOf(run) < 2 || sizeOf(run + 1) < 2 || literals[offsets[run + 1]] < 0);
  return breaks.some((run) => isFull(run) || isNextIndented(run) || cannotBeTwo(run));
}

/** Whether nearly every clause has one line, and has it to itself. */
function hasLinePerClause(source: Source, { runs: { clauseSpans }, breaks }: Joining): boolean {
  const { starts, ends } = clauseSpans;
  const count = starts.length - breaks.length;
  const most = Math.min(count / 2, Math.max(FEW, count / 4));
  let irregular = 0;
  let nextBreak = 0;
  for (let run = 0; run < starts.length && irregular <= most; run++) {
    const first = run;
    for (; breaks[nextBreak] === run; nextBreak++) run++;
    const hasOwnLine =
      isOnOneLine(source, starts[first], ends[run]) &&
      !sharesLineWithNext(source, clauseSpans, first - 1) &&
      !sharesLineWithNext(source, clauseSpans, run);
    if (!hasOwnLine) irregular++;
  }
  return irregular <= most;
}
