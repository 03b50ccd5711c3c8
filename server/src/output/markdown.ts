import { printable } from '../text/wording.js';

/** A user's text, so that it stays text in Markdown, in a table too. */
export function markdownText(text: string): string {
  return printable(text).replace(/[\\|*_`<[&~$]/g, '\\$&');
}
