/**
 * Tells whether a statement that is not flat is meant in the modelling language, or is a flat formula in foreign
 * notation.
 */
import { isDigit } from '../../text/source.js';
import type { Mistake } from './check.js';
import { signAfterHead, type StatementTokens } from './statements.js';
import {
  continuesLine,
  isClaimWord,
  isCountingWord,
  isModellingWord,
  isName,
  kindOf,
  Token,
  type Tokens,
} from './tokens.js';

/** Whether a statement has what only the modelling language has. `a + b`, `-a` and `[a]` may be foreign notation. */
export function hasModellingSyntax(tokens: Tokens, { first, end, body }: StatementTokens): boolean {
  const isNumber = (token: number): boolean => isDigit(tokens.text.charCodeAt(tokens.starts[token]));
  const pastMinus = (token: number): number => token + Number(kindOf(tokens, token) === Token.Minus);
  // `p(1, 2)` is foreign notation, from predicate logic.
  const startsTuple = (open: number): boolean => {
    const before = kindOf(tokens, open - 1);
    const comma = pastMinus(open + 1) + 1;
    if (continuesLine(tokens, open) && (isName(before) || isCountingWord(before))) return false;
    return kindOf(tokens, comma) === Token.Comma && isNumber(comma - 1) && isNumber(pastMinus(comma + 1));
  };
  const word = kindOf(tokens, first);
  if ((isCountingWord(word) || isClaimWord(word)) && signAfterHead(tokens, first) > first + 1) return true;
  let isCounting = false;
  let hasTuple = false;
  let hasComparison = false;
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    isCounting ||= isCountingWord(kind);
    if (isCounting && kind === Token.Times && (isNumber(token - 1) || isNumber(token + 1))) return true;
    hasTuple ||= kind === Token.Open && startsTuple(token);
    hasComparison ||= isComparisonSign(kind);
    if ((isModellingWord(kind) && !isClaimWord(kind)) || kind === Token.Dots) return true;
    if (kind === Token.OpenBracket && continuesLine(tokens, token) && isName(kindOf(tokens, token - 1)))
      return true;
  }
  return body > first + 2 || (hasTuple && hasComparison);
}

function isComparisonSign(kind: Token): boolean {
  return (
    kind === Token.Equal || kind === Token.Unequal || (kind >= Token.Assign && kind <= Token.GreaterOrEqual)
  );
}

/** Whether what the flat language takes for a mistake may be arithmetic on written numbers, such as `1 < 2`. */
export function mayBeArithmetic(tokens: Tokens, { kind, token }: Mistake): boolean {
  if (kind === 'expected-bound' || kind === 'expected-list') return true;
  if (
    kindOf(tokens, token) === Token.OpenBracket &&
    [Token.Bit, Token.Number].includes(kindOf(tokens, token + 1))
  )
    return true;
  let operand = kind === 'expected-operator' ? token - 1 : token;
  while (kind === 'expected-operator' && kindOf(tokens, operand) === Token.Close) operand--;
  while ([Token.Minus, Token.Open, Token.OpenBrace].includes(kindOf(tokens, operand))) operand++;
  return kindOf(tokens, operand) === Token.Bit || kindOf(tokens, operand) === Token.Number;
}
