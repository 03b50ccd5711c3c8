/** Edits of a `.bool` text that leave the text around them with its meaning. */
import { insert, replace, type Edit } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

const BLANKS_TO_LINE_END = /[ \t]*;?[ \t]*(\r\n?|\n|$)/y;
const SEMICOLON = /[ \t]*;[ \t]*/y;

function lineStartBefore(text: string, offset: number): number | undefined {
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset === 0 || /[\n\r]/.test(text[offset - 1]) ? offset : undefined;
}

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Keeps the new text from running into a word beside it, as in `not(a)`. */
export function replaceOperand(text: string, operand: Span, replacement: string): Edit {
  const gap = (pair: string): string => (/^[\p{L}\p{M}\p{Nd}_]{2}$/u.test(pair) ? ' ' : '');
  const before = text.charAt(operand.start - 1);
  const after = text.charAt(operand.end);
  return replace(
    operand,
    gap(before + replacement.charAt(0)) + replacement + gap(replacement.slice(-1) + after),
  );
}

/** Removes a statement, and its lines if it has them to itself. */
export function removal(text: string, statement: Span): Edit {
  const start = lineStartBefore(text, statement.start);
  const end = endOfMatch(BLANKS_TO_LINE_END, text, statement.end);
  if (start !== undefined && end !== undefined) return replace({ start, end }, '');
  return replace(
    { start: statement.start, end: endOfMatch(SEMICOLON, text, statement.end) ?? statement.end },
    '',
  );
}

function asBlockComment(text: string, { start, end }: Span): string {
  return `/* ${text.slice(start, end).replaceAll('*/', '* /')} */`;
}

export function commentOutStatement(text: string, statement: Span): Edit[] {
  if (endOfMatch(BLANKS_TO_LINE_END, text, statement.end) === undefined) {
    return [replace(statement, asBlockComment(text, statement))];
  }
  const laterLines = text.slice(statement.start, statement.end).matchAll(/\r\n?|\n/g);
  const starts = [0, ...Array.from(laterLines, (match) => match.index + match[0].length)];
  return starts.map((start) => insert(statement.start + start, '// '));
}

/** `true` takes the conjunct's place, so the operators around it keep their operands. */
export function commentOutConjunct(text: string, conjunct: Span): Edit {
  // A clause set holds only clauses.
  const truth = text[conjunct.start] === '{' ? '{true}' : 'true';
  return replaceOperand(
    text,
    conjunct,
    `${truth} ${asBlockComment(text, conjunct).replace(/\s*[\r\n]\s*/g, ' ')}`,
  );
}
