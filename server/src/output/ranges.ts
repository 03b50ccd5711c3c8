import type { Quote, Range } from '../protocol.js';
import { placeOf } from '../text/places.js';
import { excerptOf, type Source, type Span } from '../text/source.js';

/** A span in the editor's terms, where lines and characters count from 0. */
export function rangeOf(source: Source, span: Span): Range {
  const [start, end] = [span.start, span.end].map((offset) => {
    const { line, column } = placeOf(source, offset);
    return { line: line - 1, character: column - 1 };
  });
  return { start, end };
}

export function quoteOf(source: Source, span: Span): Quote {
  return { range: rangeOf(source, span), text: excerptOf(source, span, 200) };
}
