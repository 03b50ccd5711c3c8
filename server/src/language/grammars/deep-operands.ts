/**
 * Langium takes about 20 kB of stack for each level of nesting, and a browser's worker has room for 20 levels. So
 * deeply nested operands are parsed on their own, and the enclosing parse sees a number token in their place.
 */
import type { StatementTokens } from '../syntax/statements.js';
import {
  continuesLine,
  isClosing,
  isCountingWord,
  isName,
  isOpening,
  kindOf,
  reachesRight,
  Token,
  type Tokens,
} from '../syntax/tokens.js';

/** The tokens from `first` up to `end`. */
export type Stretch = Pick<StatementTokens, 'first' | 'end'>;

/**
 * The operands at every `levels`th level of nesting, innermost first. For a quantifier or an `if`, `end` is only an upper bound.
 */
export function* deepOperands(tokens: Tokens, { first, end }: Stretch, levels: number): Generator<Stretch> {
  const open: { start?: number; isBracket: boolean }[] = [];
  function* close(bracketEnd: number, insideEnd: number): Generator<Stretch> {
    for (let level = open.pop(); level; level = open.pop()) {
      if (level.start !== undefined)
        yield { first: level.start, end: level.isBracket ? bracketEnd : insideEnd };
      if (level.isBracket) return;
    }
  }
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    if (isClosing(kind)) yield* close(token + 1, token);
    if (!isOpening(kind) && !reachesRight(kind)) continue;
    const isDeep = open.length > 0 && open.length % levels === 0;
    open.push({ start: isDeep ? operandStart(tokens, token) : undefined, isBracket: isOpening(kind) });
  }
  while (open.length > 0) yield* close(end, end);
}

/** The first token of the operand that opens here, or nothing if it may be a pattern, as in `forall (u, v) in E`. */
function operandStart(tokens: Tokens, token: number): number | undefined {
  const before = kindOf(tokens, token - 1);
  const kind = kindOf(tokens, token);
  // The clauses of a clause set are no operands.
  if (kind === Token.OpenClause) return undefined;
  if (kind !== Token.Open && kind !== Token.OpenBracket) return token;
  if (isCountingWord(before) || before === Token.Function) return token - 1;
  if (isName(before) && continuesLine(tokens, token)) return token - 1;
  if (kind === Token.OpenBracket) return token;
  let inner = token;
  while (kindOf(tokens, inner) === Token.Open) inner++;
  return kindOf(tokens, inner) === Token.Name && kindOf(tokens, inner + 1) === Token.Comma
    ? undefined
    : token;
}
