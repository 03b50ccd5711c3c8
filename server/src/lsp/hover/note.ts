import type { Span } from '../../text/source.js';
import type { Markup } from './markup.js';

/** Paragraphs about a span. */
export interface Note {
  readonly span: Span;
  readonly paragraphs: readonly (Markup | false | undefined)[];
}
