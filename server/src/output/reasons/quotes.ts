import { markedSpan, partSpans, type PartSpan, type Problem } from '../../formula/problem.js';
import { placeOf, type Range } from '../../text/places.js';
import { factsAt, fileAt, originAt } from '../../text/source-map.js';
import type { Source, Span } from '../../text/source.js';
import { remarkOn, shortTextOf } from './citing.js';

/** A piece of the source, to be shown as a link. */
export interface Quote {
  readonly range: Range;
  readonly text: string;
  /** A DIMACS clause in the names that its file gives. */
  readonly named?: string;
  /** The place of its section among the `sections` beside the quotes. */
  readonly section?: number;
}

/** A span in the editor's terms, where lines and characters count from 0. */
export function rangeOf(source: Source, span: Span): Range {
  const [start, end] = [span.start, span.end].map((offset) => {
    const { line, column } = placeOf(source, offset);
    return { line: line - 1, character: column - 1 };
  });
  const { map } = source;
  if (!map || fileAt(map, span.start) === 0) return { start, end };
  const { name, location } = originAt(map, span.start)?.file ?? factsAt(map, span.start);
  return { start, end, file: { name, location } };
}

const LONGEST_QUOTE = 200;

export function partQuotes(problem: Problem, parts: readonly number[]): Quote[] {
  return partSpans(problem, parts).map((span) => quoteOf(problem, span));
}

export function quoteOf(problem: Problem, span: PartSpan): Quote {
  const remark = remarkOn(span);
  return {
    range: rangeOf(problem.source, markedSpan(span)),
    text: shortTextOf(problem, span, LONGEST_QUOTE),
    named: remark && remark.length > LONGEST_QUOTE ? `${remark.slice(0, LONGEST_QUOTE)}…` : remark,
  };
}
