/** A DIMACS file that is only about to be typed. A warning or a verdict on it would be of no use. */
import { isCommentStart, lineHead } from '../../cnf/dimacs/lines.js';
import { filledLines, type Source } from '../../text/source.js';

/** From `p` up to `p cnf 3`. */
export function isHalfTypedHeader(line: string): boolean {
  return /^p(\s+([pw]?(cn?)?|dn?|([pw]?cnf|dnf)(\s+\d+)?))?\s*$/i.test(line);
}

/** Whether the text has only comments, and at most the start of a header. */
export function isUnstarted(source: Source, isReadAsClauses: boolean): boolean {
  let hasHeader = false;
  for (const line of filledLines(source)) {
    const head = lineHead(source, line);
    if (isCommentStart(source.units[line.start]) && (isReadAsClauses || /^c(\s|$)/i.test(head))) continue;
    if (hasHeader || !isHalfTypedHeader(head)) return false;
    hasHeader = true;
  }
  // Lines such as `c or d` are a formula.
  return hasHeader || isReadAsClauses;
}
