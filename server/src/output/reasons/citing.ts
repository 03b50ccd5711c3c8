/** How a part of the source is pointed at: by its line, its text and, for an instance, its bindings. */
import { headingText, sectionAt } from '../../cnf/dimacs/sections.js';
import type { Claim } from '../../formula/claims.js';
import { bindingsText, type BoundValue, valueAsWritten } from '../../formula/instances.js';
import { markedSpan, type PartSpan, partSpans, type Problem, sectionsOf } from '../../formula/problem.js';
import { placeOf, placeText } from '../../text/places.js';
import { excerptOf, type Place, shortened, textOf } from '../../text/source.js';
import { listed } from '../../text/wording.js';

/** A constraint, a conjunct, an instance or a clause. Lines and columns count from 1. */
export interface Excerpt {
  /** It is there only if the problem has several files. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
  /** For an instance of a `forall`, whose body is the text. A tuple is a list. */
  readonly bindings?: Readonly<Record<string, BoundValue>>;
  /** A DIMACS clause in the names that its file gives, if it gives any. */
  readonly named?: string;
  /** The heading of a DIMACS clause's section, if it is in one. */
  readonly section?: string;
}

export function placeOfPart({ source }: Problem, span: PartSpan): Place {
  return placeOf(source, markedSpan(span).start);
}

/** A claim from outside the file is at line 0. */
export function placeOfClaim({ source }: Problem, { span }: Claim): Place {
  return span ? placeOf(source, span.start) : { line: 0, column: 0 };
}

export function bindingsOf({ instance }: Pick<PartSpan, 'instance'>): Pick<Excerpt, 'bindings'> {
  return instance?.bindings.length
    ? { bindings: Object.fromEntries(instance.bindings.map(({ name, value }) => [name, value])) }
    : {};
}

export function excerptsOf(problem: Problem, parts?: readonly number[]): Excerpt[] {
  return partSpans(problem, parts).map((span) => excerptOfPart(problem, span));
}

export function excerptOfPart(problem: Problem, span: PartSpan): Excerpt {
  const text = span.fact ?? textOf(problem.source, span.start, span.end);
  const section = sectionAt(sectionsOf(problem), span.start);
  return {
    ...placeOfPart(problem, span),
    text,
    ...bindingsOf(span),
    ...(span.named && { named: span.named }),
    ...(section && { section: headingText(problem.source, section) }),
  };
}

/** On one line, and cut short. */
export function shortTextOf({ source }: Problem, span: PartSpan, maxLength?: number): string {
  return span.fact ? shortened(span.fact, maxLength) : excerptOf(source, span, maxLength);
}

/** `with r = 3`, a DIMACS clause in names, or nothing. */
export function remarkOn({ instance, named }: PartSpan): string | undefined {
  return instance?.bindings.length ? `with ${bindingsText(instance.bindings)}` : named;
}

/** The most characters of an excerpt in text output. JSON has each constraint whole. */
const LONGEST_EXCERPT = 400;

/** On one line: `exactly(1, queen[r, c] for c in N)  with r = 3`. */
export function excerptText({ text, named, bindings }: Omit<Excerpt, 'line' | 'column'>): string {
  const short = (whole: string): string =>
    whole.length > LONGEST_EXCERPT ? `${whole.slice(0, LONGEST_EXCERPT)}…` : whole;
  const remark = bindings
    ? `with ${bindingsText(Object.entries(bindings).map(([name, value]) => ({ name, text: valueAsWritten(value) })))}`
    : named;
  return `${short(text).replace(/\s*[\r\n]\s*/g, ' ') || '(no terms)'}${remark ? `  ${short(remark)}` : ''}`;
}

export function excerptLine(excerpt: Excerpt): string {
  return `${placeText(excerpt)}  ${excerptText(excerpt)}`;
}

/** `'8 -9 0'`, followed by the clause in its file's names or by the bindings of the instance. */
export function quotedPart(problem: Problem, span: PartSpan, maxLength?: number): string {
  return [`'${shortTextOf(problem, span, maxLength)}'`, remarkOn(span)].filter(Boolean).join(' ');
}

const MOST_QUOTED = 3;
const LONGEST_QUOTED = 30;

/** For a message that stands at `own`. Its own line would tell nothing, so what is on that line is quoted. */
export function citedFrom(problem: Problem, own: PartSpan, spans: readonly PartSpan[]): string {
  const here = placeOfPart(problem, own);
  const isBeside = (span: PartSpan): boolean => {
    const { file, line } = placeOfPart(problem, span);
    return file === here.file && line === here.line;
  };
  const quotes = spans.filter(isBeside).map((span) => quotedPart(problem, span, LONGEST_QUOTED));
  const elsewhere = spans.filter((span) => !isBeside(span));
  return [listed(quotes, MOST_QUOTED), linesText(problem, elsewhere)].filter(Boolean).join(' and ');
}

/** `line 3`, `lines 1, 4 and 7`, or `line 3 of a.bool and line 1 of b.bool`. */
export function linesText(problem: Problem, spans: readonly PartSpan[]): string {
  const byFile = new Map<string | undefined, Set<number>>();
  for (const { file, line } of spans.map((span) => placeOfPart(problem, span)))
    byFile.set(file, (byFile.get(file) ?? new Set<number>()).add(line));
  return listed(
    Array.from(
      byFile,
      ([file, lines]) =>
        `${lines.size === 1 ? 'line' : 'lines'} ${listed([...lines])}${file === undefined ? '' : ` of ${file}`}`,
    ),
  );
}
