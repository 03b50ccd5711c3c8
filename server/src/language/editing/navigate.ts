/** What stands at a place in a `.bool` file. */
import { lastAtMost } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import type { FormulaFile } from '../formula-file.js';
import { statementAround } from '../syntax/nodes.js';

/** The token that holds the offset, or else the one that ends there. */
export function tokenAt({ tokens }: FormulaFile, offset: number): number | undefined {
  const token = lastAtMost(tokens.starts, offset);
  return token >= 0 && offset <= tokens.ends[token] ? token : undefined;
}

/** The name that the cursor touches, on either side. */
export function nameAt(file: FormulaFile, offset: number): { token: number; symbol: number } | undefined {
  const at = tokenAt(file, offset);
  if (at === undefined) return undefined;
  const token = file.symbols.ofToken[at] < 0 && file.tokens.ends[at - 1] === offset ? at - 1 : at;
  const symbol = file.symbols.ofToken[token];
  return symbol < 0 ? undefined : { token, symbol };
}

/** The first and the last token that a selection covers, wholly or in part. */
export function tokensIn(
  { tokens }: FormulaFile,
  { start, end }: Span,
): { first: number; last: number } | undefined {
  const first = lastAtMost(tokens.ends, start) + 1;
  const last = lastAtMost(tokens.starts, end - 1);
  return start < end && first <= last ? { first, last } : undefined;
}

export function isInComment({ tokens }: FormulaFile, offset: number): boolean {
  const { starts, ends } = tokens.comments;
  const comment = lastAtMost(starts, offset - 1);
  if (comment < 0) return false;
  return (
    offset < ends[comment] || (offset === ends[comment] && !tokens.text.startsWith('/*', starts[comment]))
  );
}

export function isInFlatStatement(file: FormulaFile, token: number): boolean {
  return file.isFlat[statementAround(file, token)?.index ?? -1] === 1;
}
