import type { Span } from '../../text/source.js';

/** Paragraphs of Markdown about a span. */
export interface Note {
  readonly span: Span;
  readonly paragraphs: readonly (string | false | undefined)[];
}
