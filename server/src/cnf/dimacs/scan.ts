/**
 * The one pass over a file's characters. It builds no tokens and no strings: literals go straight into a flat
 * array, which is what lets it keep up with a native solver's parser. Anything that is not a number or a blank
 * leaves the tight loop for a method below.
 */
import { finding, replace, type Findings, type Fix } from '../../text/diagnostic.js';
import { IntList } from '../../text/int-list.js';
import { limits } from '../../text/limits.js';
import {
  endOfLine,
  endOfWord,
  excerptOf,
  filledLines,
  isBlank,
  isDigit,
  isLineBreak,
  type Source,
  type Span,
} from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import type { Header } from './file.js';
import { readHeader } from './header.js';
import {
  dialectMessage,
  dialectOf,
  lineHead,
  isCommentStart,
  isHeader,
  isNumbers,
  isProjectionLine,
  WCNF,
} from './lines.js';
import { NO_LITERAL } from './weights.js';

const NOT_PLAIN =
  "This line is WCNF (weighted MaxSAT), but the file is read as plain DIMACS. Remove the 'p cnf' header, or the '--from'.";

const SPACE = 32;
const PERCENT = 37;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const TYPOGRAPHIC_MINUS = 0x2212;
const EN_DASH = 0x2013;

/**
 * A file is scanned into runs: stretches of literals that end at a `0` or at the end of a line. Which runs form
 * a clause can be told only once all are known (see clause-ends.ts).
 */
export class Scan {
  readonly literals: IntList;
  /** Where each run starts in `literals`, and where the last one ends. */
  readonly offsets = new IntList();
  readonly starts = new IntList();
  readonly ends = new IntList();
  /** The runs that end without a `0`. */
  readonly unterminated = new IntList();
  readonly skippedStarts = new IntList();
  readonly skippedEnds = new IntList();
  header?: Header;
  highestVariable = 0;
  /** Whether a fault made the counts meaningless. */
  isDamaged = false;
  /** Whether the scan met a line that only WCNF has, although `isWeighted` is false. */
  hasWeights = false;

  constructor(
    private readonly source: Source,
    private readonly findings: Findings,
    private readonly isWeighted = false,
  ) {
    this.literals = new IntList(source.units.length >> 3);
    this.offsets.push(0);
    this.scanFrom(this.skipTitle());
  }

  private scanFrom(position: number): void {
    const { units } = this.source;
    const { literals, isWeighted } = this;
    const { length } = units;
    let highest = 0;
    let runStart = -1;
    let runEnd = 0;
    let atLineStart = true;
    while (position < length) {
      const first = units[position];
      if (first === SPACE) {
        position++;
        continue;
      }
      if (isLineBreak(first)) {
        atLineStart = true;
        position++;
        continue;
      }
      const start = position;
      const isNegative = first === MINUS || first === TYPOGRAPHIC_MINUS || first === EN_DASH;
      if (isNegative || first === PLUS) position++;
      const firstDigit = position;
      let value = 0;
      let next = SPACE;
      for (; position < length; position++) {
        next = units[position];
        if (!isDigit(next)) break;
        value = 10 * value + (next - ZERO);
      }
      const isDelimited =
        next === SPACE ||
        isLineBreak(next) ||
        position === length ||
        isBlank(next) ||
        (value === 0 && isCommentStart(next));
      const isLiteral = position > firstDigit && isDelimited && value <= limits.variableNumber;
      const mayBeWeight =
        isWeighted && (!isLiteral || value === 0) && (runStart < 0 || (atLineStart && !isLiteral));
      const weightEnd = mayBeWeight ? this.endOfWeight(start) : 0;
      if (weightEnd > 0) {
        position = weightEnd;
        value = NO_LITERAL;
      } else if (!isLiteral) {
        position = isBlank(first) ? start + 1 : this.readOther(start, atLineStart);
        atLineStart &&= isBlank(first);
        continue;
      }
      if (value === 0) {
        this.endRun(runStart < 0 ? start : runStart, position);
        runStart = -1;
      } else {
        if (atLineStart && runStart >= 0) this.unterminated.push(this.endRun(runStart, runEnd));
        if (atLineStart || runStart < 0) runStart = start;
        literals.push(isNegative ? -value : value);
        if (value > highest) highest = value;
        runEnd = position;
      }
      atLineStart = false;
    }
    if (runStart >= 0) this.unterminated.push(this.endRun(runStart, runEnd));
    this.highestVariable = highest;
  }

  /**
   * The end of a weight that cannot be read as a literal, or 0 if none starts here. Fractions count too, so that
   * `splitWeights` can report them.
   */
  private endOfWeight(start: number): number {
    const head = lineHead(this.source, { start, end: Math.min(start + 64, this.source.units.length) });
    // A `0` alone on its line ends a clause.
    const [weight = ''] =
      /^(?:h|[-+]?\d[\d.e]*(?:(?<=e)[-+]\d+)?)(?=[^\S\r\n]+[-+−–\d])|^(?:h|\d{8,})(?=\s)/i.exec(head) ?? [];
    return weight ? start + weight.length : 0;
  }

  private endRun(start: number, end: number): number {
    this.offsets.push(this.literals.length);
    this.starts.push(start);
    return this.ends.push(end);
  }

  /** Passes over the text above a header, if there is one, and returns where to go on. */
  private skipTitle(): number {
    const above: Span[] = [];
    for (const line of filledLines(this.source)) {
      if (isCommentStart(this.source.units[line.start])) continue;
      const head = lineHead(this.source, line);
      if (isHeader(head) && (dialectOf(head) ?? WCNF) === WCNF) break;
      if (isNumbers(head) || dialectOf(head)) return 0;
      above.push(line);
      if (above.length > 100) return 0;
    }
    const last = above.at(-1);
    if (!last || !this.hasHeaderAfter(last.end)) return 0;
    for (const line of above) {
      const fixes = [makeComment(this.source, { start: line.start, end: line.start })];
      const message = "This line above the header is ignored. Start it with 'c' to make it a comment.";
      this.findings.add(finding('ignored-text', line, message, { fixes }));
    }
    for (const line of filledLines(this.source)) {
      if (line.start >= last.end) break;
      this.skip(line);
    }
    return last.end;
  }

  private hasHeaderAfter(offset: number): boolean {
    for (const line of filledLines(this.source, offset)) {
      if (!isCommentStart(this.source.units[line.start])) return true;
    }
    return false;
  }

  /** Reads what starts at `start` and is not a literal, and returns where to go on. */
  private readOther(start: number, atLineStart: boolean): number {
    const { source } = this;
    const first = source.units[start];
    if (isCommentStart(first) && (atLineStart || this.mayStartComment(start))) {
      return this.skip({ start, end: endOfLine(source, start) });
    }
    if (first === PERCENT && atLineStart) return this.readTrailer(start);
    if (!atLineStart) return this.rejectToken(start);
    const line = { start, end: endOfLine(source, start) };
    const head = lineHead(source, line);
    if (isProjectionLine(head)) return this.skip(line);
    const dialect = dialectOf(head);
    this.hasWeights ||= dialect === WCNF;
    if (dialect && !(dialect === WCNF && this.isWeighted)) return this.rejectDialect(line, dialect);
    return /^p(\s|cnf|$)/i.test(head) ? this.readHeaderLine(line) : this.rejectToken(start);
  }

  /** In `1 c2 0`, `c2` is more likely a typo than a comment that hides the end of the clause. */
  private mayStartComment(start: number): boolean {
    const { units } = this.source;
    let before = start - 1;
    while (isBlank(units[before])) before--;
    const followsZero = units[before] === ZERO && !isDigit(units[before - 1]);
    return (
      followsZero || start + 1 === units.length || isBlank(units[start + 1]) || isLineBreak(units[start + 1])
    );
  }

  private skip({ start, end }: Span): number {
    this.skippedStarts.push(start);
    this.skippedEnds.push(end);
    return end;
  }

  /** SATLIB ends its files with a `%` line and a `0`. */
  private readTrailer(start: number): number {
    const { source } = this;
    const line = { start, end: endOfLine(source, start) };
    // The fix must remove lone zeros too, or they would become empty clauses.
    const trailer = [line];
    for (const later of filledLines(source, line.end)) {
      if (/^0\s*$/.test(lineHead(source, later))) trailer.push(later);
      if (/^(c|0\s*$)/i.test(lineHead(source, later))) continue;
      if (/^%\s*0?\s*$/.test(lineHead(source, line))) {
        const message = "The file ends at the '%' above, so the text from here on is ignored.";
        const fixes = [{ title: "Remove the '%'", edits: trailer.map((span) => replace(span, '')) }];
        this.findings.add(finding('ignored-text', later, message, { fixes }));
        break;
      }
      const message = "'%' ends a DIMACS file, but more follows. A comment starts with 'c'.";
      const fixes = [makeComment(source, { start, end: start + 1 })];
      this.findings.add(finding('invalid-token', line, message, { fixes }));
      this.isDamaged = true;
      return line.end;
    }
    return this.skip({ start, end: source.units.length });
  }

  private readHeaderLine(line: Span): number {
    const header = readHeader(this.source, line);
    const first = this.header;
    const hasClauses = this.literals.length > 0 || this.starts.length > 0;
    if ('code' in header) {
      this.findings.add(header);
      this.isDamaged = true;
      return line.end;
    }
    if (!first && !hasClauses) {
      this.header = header;
      return header.end;
    }
    const isSame = first?.kind === header.kind && first.variables === header.variables;
    if (isSame && first.clauses === header.clauses && !hasClauses) return this.skip(line);
    const message = first
      ? 'This is a second header. A file holds one problem: remove this line, or split the file here.'
      : 'The header must come before the first clause. Move it to the top.';
    this.findings.add(finding('invalid-header', header, message));
    this.isDamaged = true;
    return line.end;
  }

  private rejectDialect(line: Span, dialect: string): number {
    this.findings.add(
      finding('unsupported-dialect', line, dialect === WCNF ? NOT_PLAIN : dialectMessage(dialect)),
    );
    this.isDamaged = true;
    return this.source.units.length;
  }

  private rejectToken(start: number): number {
    const { units } = this.source;
    const end = endOfWord(this.source, start);
    const token = { start, end };
    const isNumber =
      isDigit(units[end - 1]) && end - start > 7 && /^[-+−–]?\d+$/.test(lineHead(this.source, token));
    const code = isNumber ? 'limit-exceeded' : 'invalid-token';
    this.findings.addLazily(code, () => {
      const text = excerptOf(this.source, token, 24);
      const message = isNumber
        ? `${text} is above ${grouped(limits.variableNumber)}, the limit for a variable number. Renumber the variables.`
        : `'${text}' is not an integer. A clause is whole numbers with blanks between them, as in '1 -2 0'.`;
      return finding(code, token, message);
    });
    this.isDamaged = true;
    return end;
  }
}

/** Writes `c - ` before a number, since `c 2 pigeons` would name variable 2. */
function makeComment(source: Source, marker: Span): Fix {
  const startsWithNumber = /^\s*\d/.test(
    lineHead(source, { start: marker.end, end: endOfLine(source, marker.end) }),
  );
  return { title: 'Make it a comment', edits: [replace(marker, startsWithNumber ? 'c - ' : 'c ')] };
}
