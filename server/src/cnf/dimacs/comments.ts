/** The comments that mean something: names of variables, a projection, weights, a factor of the count. */
import { finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { isBlank, isDigit, textOf, type Source, type Span } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { formOfComment } from './comment-forms.js';
import type { CountingNotes, Spans } from './file.js';
import { lineHead, isCommentStart, isProjectionLine } from './lines.js';
import { LONGEST_NAME, type Label } from './names.js';

export interface Annotations extends CountingNotes {
  /** Each comment of the form `c NUMBER TEXT`. Not all of them are names. */
  readonly labels: readonly Label[];
  /** From comments of the form `c varname NUMBER TEXT`. */
  readonly displayLabels: readonly Label[];
  /** From comments of the form `c NUMBER: TEXT`. */
  readonly numbered: readonly Label[];
  /** From comments of the form `c var NUMBER TEXT`. */
  readonly declared: readonly Label[];
  readonly projection?: readonly number[];
}

const LABEL = /^(?:varname\s+)?(\d+)\$?\s+(?:=\s+)?(\S.*)/is;
const NUMBERED = /^(\d+):\s*(\S.*)/s;
const DECLARED = /^var(?:iable)?\s+(\d+)(?:\s*(?::|=|->)\s*|\s+)(\S.*)/is;

/** A `Map` cannot hold more than 2^24 entries. Further variables go by their numbers. */
const MOST_NAMES = 4_000_000;
const LONGEST_PROJECTION_LINE = 100_000_000;

interface Landmarks {
  /** Where the header is, or -1. */
  readonly bodyStart: number;
  /** From the first clause to the last. */
  readonly clauses: Span;
}

export function readAnnotations(
  source: Source,
  comments: Spans,
  { bodyStart, clauses }: Landmarks,
  findings: Findings,
): Annotations {
  const { units } = source;
  const labels: Label[] = [];
  const displayLabels: Label[] = [];
  const numbered: Label[] = [];
  const declared: Label[] = [];
  let weights: Span | undefined;
  let countFactor: bigint | undefined;
  const keptComments: string[] = [];
  const projections: number[][] = [];
  const project = (text: string, line: Span): void => {
    const shown = projectedOn(text, line, findings);
    if (shown) projections.push(shown);
  };
  for (let i = 0; i < comments.starts.length; i++) {
    const start = comments.starts[i];
    const end = comments.ends[i];
    if (!isCommentStart(units[start])) {
      // A title above the header is ignored, whatever it says.
      const isProjection = start > bodyStart && isProjectionLine(lineHead(source, { start, end }));
      if (isProjection) project(trimmedText(source, start, end), { start, end });
      continue;
    }
    let first = start + 1;
    while (first < end && isBlank(units[first])) first++;
    if (first === end) continue;

    const isAmongClauses = start > clauses.start && start < clauses.end;
    const form = formOfComment(source, first, end, isAmongClauses);
    if (form === 'label') {
      if (first === start + 1 || end - first > LONGEST_NAME) continue;
      const isNumbered = isDigit(units[first]);
      const text = trimmedText(source, first, end);
      const label = LABEL.exec(text);
      if (label) addLabel(isNumbered ? labels : displayLabels, label, start);
      else if (isNumbered) addLabel(numbered, NUMBERED.exec(text), start);
      else addLabel(declared, DECLARED.exec(text), start);
    } else if (form === 'counting' && end - first < LONGEST_PROJECTION_LINE) {
      const text = trimmedText(source, first, end);
      if (WEIGHT.test(text)) weights ??= { start, end };
      const factor = factorIn(text);
      if (factor === 'not whole') weights ??= { start, end };
      if (typeof factor === 'bigint') countFactor = (countFactor ?? 1n) * factor;
      if (factor !== undefined || /^t\s+pmc$/i.test(text)) keptComments.push(`c ${text}`);
      project(text, { start, end });
    }
  }
  const projection =
    projections.length > 0 ? [...new Set(projections.flat())].sort((a, b) => a - b) : undefined;
  return { labels, displayLabels, numbered, declared, projection, weights, countFactor, keptComments };
}

function addLabel(list: Label[], match: RegExpExecArray | null, offset: number): void {
  if (match && list.length < MOST_NAMES) list.push({ number: Number(match[1]), text: match[2], offset });
}

function trimmedText(source: Source, start: number, end: number): string {
  while (end > start && isBlank(source.units[end - 1])) end--;
  return textOf(source, start, end);
}

const WEIGHT = /^(p\s+weight|w|weights)\s+[-+−–]?[\d.]+\s+[-+−–\d.]/i;
const PROJECTION = /^(?:ind|vp|p\s+show)([\s:=][-+−–\d\s:=,;.]*)(?:\sc\b.*)?$/i;

/** The variables of a projection line. One that is written wrongly gets a warning, since it changes the count. */
function projectedOn(text: string, comment: Span, findings: Findings): number[] | undefined {
  // A malformed comment may be prose, but a malformed `vp` line is always meant as a projection.
  const list = PROJECTION.exec(text)?.[1].trim() ?? (isProjectionLine(text) ? text : undefined);
  if (!list || !/\d/.test(list)) return undefined;
  if (/[^+\d\s]|\+(?!\d)|\d\+/.test(list)) {
    const message =
      "This projection is ignored. Write its variables as positive numbers between blanks, as in 'c ind 1 2 0'.";
    findings.add(finding('ignored-text', comment, message));
    return undefined;
  }
  const numbers = list.split(/\s+/).map(Number);
  if (numbers.every((number) => number <= limits.variableNumber))
    return numbers.filter((number) => number > 0);
  const message = `A variable here is above ${grouped(limits.variableNumber)}, the limit for a variable number.`;
  findings.add(finding('limit-exceeded', comment, message));
  return undefined;
}

/** More bits than any count of a file within the limits has. */
const MOST_FACTOR_BITS = limits.variableNumber;

/** The factor in `c must multiply by 2**3` (or `8`, or `8 0`), which preprocessors write when they remove variables. */
function factorIn(text: string): bigint | 'not whole' | undefined {
  const written = /^must\s+multiply\s+by\b[\s:]*(.*)/i.exec(text)?.[1];
  if (written === undefined || !/^[-+.\d]/.test(written)) return undefined;
  const [, base, exponent = '1'] =
    /^\+?(\d+)(?:\.0*|\/1)?(?:\s*(?:\*\*|\^)\s*(\d+))?(?:\s+0)?$/.exec(written) ?? [];
  if (!base || (exponent !== '1' && Math.log2(Number(base)) * Number(exponent) > MOST_FACTOR_BITS))
    return 'not whole';
  return BigInt(base) ** BigInt(exponent);
}

/** Whether a comment's text is a projection, a weight or the like. Names are told apart elsewhere. */
export function isAnnotation(text: string): boolean {
  return (
    WEIGHT.test(text) || PROJECTION.test(text) || /^(t\s+\w*mc$|varname\s|must\s+multiply\s+by\b)/i.test(text)
  );
}
