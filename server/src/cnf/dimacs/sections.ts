/** Encoders write a comment before each group of clauses. Such a comment is the heading of a section. */
import { lastAtMost } from '../../text/int-list.js';
import { isBlank, isLineBreak, type Source, type Span, textOf } from '../../text/source.js';
import { isAnnotation } from './comments.js';
import { spanAt, type Spans } from './file.js';
import { isCommentStart } from './lines.js';
import { nameAsComment } from './names.js';

/** What it takes to find the sections. They are found only when they are asked for, so reading pays nothing. */
export interface Sectioned {
  readonly skipped: Spans;
  readonly header?: Span;
  readonly clauseSpans: Spans;
  readonly names: ReadonlyMap<number, string>;
}

export interface Section {
  /** The comment. */
  readonly heading: Span;
  /** Its clauses are those from `first` up to, but not including, `end`. It may have none. */
  readonly first: number;
  readonly end: number;
}

const LONGEST_HEADING = 200;
const DECORATION = /^[-=*#~_\s]+|[-=*#~_:\s]+$/g;
const LABEL = /^(?:var\w*\s+)?(\d+)\b/i;

function commentText(source: Source, { start, end }: Span): string {
  return textOf(source, start + 1, Math.min(end, start + LONGEST_HEADING)).trim();
}

/** Without the rules that are drawn around it. */
export function headingText(source: Source, { heading }: Section): string {
  return commentText(source, heading).replace(DECORATION, '');
}

function isHeading(source: Source, comment: Span, names: Sectioned['names']): boolean {
  if (!isCommentStart(source.units[comment.start])) return false;
  let before = comment.start - 1;
  while (isBlank(source.units[before])) before--;
  // A comment after a clause is about that clause.
  if (before >= 0 && !isLineBreak(source.units[before])) return false;
  const text = commentText(source, comment);
  // A clause that is commented out has no word in it, but for the `h` of WCNF.
  if (!/\p{L}/u.test(text.replace(/^h\s/, '')) || isAnnotation(text)) return false;
  const name = names.get(Number(LABEL.exec(text)?.[1]));
  return name === undefined || !(text.endsWith(name) || text.endsWith(nameAsComment(name)));
}

/** In the order of the text. The clauses before the first heading are in none. */
export function findSections(source: Source, { skipped, header, clauseSpans, names }: Sectioned): Section[] {
  const { starts } = clauseSpans;
  const found: { heading: Span; first: number }[] = [];
  for (let comment = 0; comment < skipped.starts.length; comment++) {
    const heading = spanAt(skipped, comment);
    if (heading.start > (header?.start ?? -1) && isHeading(source, heading, names))
      found.push({ heading, first: lastAtMost(starts, heading.start) + 1 });
  }
  // What stands after the last clause heads nothing.
  const sections = found
    .map((section, i) => ({ ...section, end: found.at(i + 1)?.first ?? starts.length }))
    .filter(({ first }) => first < starts.length);
  if (header) return sections;
  // Without a header, the comments on top are the file's title, but for the last of them in a file that has more headings.
  const firstBelow = sections.findIndex(({ first }) => first > 0);
  return firstBelow < 0 ? [] : sections.slice(Math.max(firstBelow - 1, 0));
}

/** The section of the clause that starts at an offset. */
export function sectionAt(sections: readonly Section[], offset: number): Section | undefined {
  let low = 0;
  for (let high = sections.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sections[middle].heading.start <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? sections[low - 1] : undefined;
}
