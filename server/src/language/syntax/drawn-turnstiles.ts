/**
 * Tells the turnstile `|-` from an "or" with a minus after it. A number is no formula, so those two are valid only in
 * front of a comparison, as in `a |-n < 0`. There they keep their meaning.
 */
import { mayStartSequent, splitStatements, type StatementTokens } from './statements.js';
import {
  isClosing,
  isComparisonOperator,
  isConnective,
  isCountingWord,
  isOpening,
  isQuantifier,
  isStatementWord,
  kindOf,
  reachesRight,
  Token,
  type Tokens,
} from './tokens.js';

/** The offsets of those that are turnstiles, among tokens in which each is still two. */
export function findDrawnTurnstiles(tokens: Tokens): Set<number> {
  if (!tokens.text.includes('|-')) return new Set();
  return new Set(splitStatements(tokens).flatMap((statement) => turnstilesIn(tokens, statement)));
}

/** Whether this token and the next are `|` and `-`, with nothing between. */
export function spellsTurnstile(tokens: Tokens, token: number): boolean {
  return kindOf(tokens, token + 1) === Token.Minus && tokens.text.startsWith('|-', tokens.starts[token]);
}

function turnstilesIn(tokens: Tokens, { first, body, end, isDefinition }: StatementTokens): number[] {
  const found: number[] = [];
  const word = kindOf(tokens, first);
  let takesTurnstile = !isDefinition && mayStartSequent(word);
  /** Whether an "or" outside all brackets could be valid. */
  let takesOr = body > first || !isStatementWord(word);
  let depth = 0;
  /** The quantifiers that have not had their `:`, and the `if`s that have not had their `then`. */
  let heads = 0;
  for (let token = body; token < end; token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (depth !== 0) continue;
    heads += Number(reachesRight(kind)) - Number(kind === Token.Colon || kind === Token.Then);
    if (heads !== 0) continue;
    if (kind === Token.Comma) takesOr = false;
    if (!spellsTurnstile(tokens, token)) continue;
    const startsLine = tokens.startsLine[token] === 1;
    if (!takesTurnstile && !startsLine) continue;
    if (takesOr && token > body && startsComparison(tokens, token + 2, end)) continue;
    found.push(tokens.starts[token]);
    takesTurnstile = takesOr = true;
  }
  return found;
}

/** Whether the operand from here on could be a number that is compared. */
function startsComparison(tokens: Tokens, first: number, end: number): boolean {
  const start = kindOf(tokens, first);
  if (start === Token.Not || isQuantifier(start) || isCountingWord(start)) return false;
  for (let token = first, depth = 0; token < end; token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (depth > 0) continue;
    if (isComparisonOperator(kind) || reachesRight(kind)) return token > first;
    if (isConnective(kind)) return false;
  }
  return false;
}
