/**
 * Finds the first thing that keeps a statement from being flat. Operands and operators must alternate and
 * parentheses must pair, and that is all there is to the flat syntax, so this needs no tree.
 */
import { limits } from '../../text/limits.js';
import type { StatementTokens } from './statements.js';
import {
  isAtom,
  isBinaryOperator,
  isCountingWord,
  isWholeNumber,
  kindOf,
  opensClauses,
  Token,
  type Tokens,
} from './tokens.js';

export interface Mistake {
  readonly kind:
    'expected-operand' | 'expected-operator' | 'expected-bound' | 'expected-list' | 'unclosed' | 'too-deep';
  /** The token that does not fit. It is the statement's `end` if one is missing there. */
  readonly token: number;
  /** The innermost parenthesis that is open at that point. */
  readonly open?: number;
}

export function findMistake(tokens: Tokens, statement: StatementTokens): Mistake | undefined {
  const { first, body, end } = statement;
  if (body > first + 2) return { kind: 'expected-operator', token: first + 1 };
  const opened: number[] = [];
  const at = (kind: Mistake['kind'], token: number): Mistake => ({ kind, token, open: opened.at(-1) });
  const isInClauses = (): boolean => opensClauses(kindOf(tokens, opened[opened.length - 1]));
  let expectsOperand = true;
  let negations = 0;
  let isInPremises = statement.isSequent;
  for (let token = body; token < end; token++) {
    const kind = kindOf(tokens, token);
    negations = kind === Token.Not ? negations + 1 : 0;
    const separatesPremises = isInPremises && opened.length === 0;
    if (kind === Token.Turnstile && separatesPremises && (!expectsOperand || token === body)) {
      isInPremises = false;
      expectsOperand = true;
    } else if (!expectsOperand) {
      if (kind === Token.Close && opened.length > 0) opened.pop();
      else if (kind === Token.CloseBrace && isInClauses()) opened.pop();
      else if (kind === Token.Comma && (separatesPremises || isInClauses())) expectsOperand = true;
      else if (isBinaryOperator(kind)) expectsOperand = true;
      else if (kind === Token.Comma && isCountingWord(kindOf(tokens, opened[opened.length - 1] - 1)))
        expectsOperand = true;
      else return at('expected-operator', token);
    } else if (isAtom(kind)) expectsOperand = false;
    else if (kind === Token.Open || opensClauses(kind)) {
      opened.push(token);
      expectsOperand = kind === Token.Open || kindOf(tokens, token + 1) !== Token.CloseBrace;
    } else if (isCountingWord(kind)) {
      opened.push(++token);
      if (++token === end || !isWholeNumber(tokens, token)) return at('expected-bound', token);
      if (++token === end || kindOf(tokens, token) !== Token.Comma) return at('expected-list', token);
    } else if (kind !== Token.Not) return at('expected-operand', token);
    if (opened.length > limits.nesting || negations > limits.nesting) return at('too-deep', token);
  }
  if (expectsOperand) return at('expected-operand', end);
  return opened.length > 0 ? at('unclosed', opened[opened.length - 1]) : undefined;
}
