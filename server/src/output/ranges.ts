import { partSpans, type Problem } from '../formula/problem.js';
import type { Quote, Range } from '../protocol.js';
import { placeOf } from '../text/places.js';
import { excerptOf, type Source, type Span } from '../text/source.js';
import { namedClause } from './named-clauses.js';

/** A span in the editor's terms, where lines and characters count from 0. */
export function rangeOf(source: Source, span: Span): Range {
  const [start, end] = [span.start, span.end].map((offset) => {
    const { line, column } = placeOf(source, offset);
    return { line: line - 1, character: column - 1 };
  });
  return { start, end };
}

const LONGEST_QUOTE = 200;

export function partQuotes(problem: Problem, parts: readonly number[]): Quote[] {
  const { source } = problem;
  return partSpans(problem, parts).map((span, i) => {
    const named = namedClause(problem, parts[i]);
    return {
      range: rangeOf(source, span),
      text: excerptOf(source, span, LONGEST_QUOTE),
      named: named && named.length > LONGEST_QUOTE ? `${named.slice(0, LONGEST_QUOTE)}…` : named,
    };
  });
}
