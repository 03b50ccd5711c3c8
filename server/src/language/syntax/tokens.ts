import { Op } from '../../formula/formula.js';
import type { Spans } from '../../cnf/dimacs/file.js';
import type { Span } from '../../text/source.js';

export enum Token {
  // Operands
  Name,
  QuotedName,
  True,
  False,
  /** `0` or `1`: a constant, or the bound of a counting constraint. */
  Bit,
  // Binary operators, loosest first
  Iff,
  Implies,
  Or,
  Xor,
  And,
  Equal,
  Unequal,
  // The rest
  Not,
  AtMost,
  AtLeast,
  Exactly,
  Number,
  Open,
  Close,
  Comma,
  Define,
  Semicolon,
  /** Anything that is not part of the language. */
  Stray,
}

/** A text's tokens in flat arrays. A token is an index into them. */
export interface Tokens extends Spans {
  readonly text: string;
  readonly kinds: Int32Array;
  /** 1 if the token is the first on its line. */
  readonly startsLine: Int32Array;
  readonly comments: Spans;
}

export const spellings: readonly (readonly [Token, ...string[]])[] = [
  [Token.Not, 'not', '!', '~', '¬', '∼'],
  [Token.Equal, '=='],
  [Token.Unequal, '!=', '~=', '≠'],
  [Token.And, 'and', '&&', '&', '∧', '/\\'],
  [Token.Xor, 'xor', '^', '⊕'],
  [Token.Or, 'or', '||', '|', '∨', '\\/'],
  [Token.Implies, 'implies', '->', '=>', '→', '⇒', '⊃'],
  [Token.Iff, 'iff', '<->', '<=>', '↔', '⇔', '≡'],
  [Token.True, 'true', '⊤'],
  [Token.False, 'false', '⊥'],
  [Token.Open, '('],
  [Token.Close, ')'],
  [Token.Comma, ','],
  [Token.Define, ':='],
  [Token.Semicolon, ';'],
];

/** LaTeX's commands, without their backslash. Case matters. */
export const latexSpellings: readonly (readonly [Token, ...string[]])[] = [
  [Token.Not, 'neg', 'lnot', 'sim'],
  [Token.Unequal, 'neq', 'ne'],
  [Token.And, 'land', 'wedge'],
  [Token.Xor, 'oplus', 'veebar'],
  [Token.Or, 'lor', 'vee'],
  [Token.Implies, 'to', 'implies', 'supset', 'rightarrow', 'Rightarrow', 'longrightarrow', 'Longrightarrow'],
  [Token.Iff, 'iff', 'equiv', 'leftrightarrow', 'Leftrightarrow', 'longleftrightarrow', 'Longleftrightarrow'],
  [Token.True, 'top'],
  [Token.False, 'bot'],
];

/** These are names, except in front of `(`. */
export const countingWords: ReadonlyMap<string, Token> = new Map([
  ['atmost', Token.AtMost],
  ['atleast', Token.AtLeast],
  ['exactly', Token.Exactly],
]);

/** What each binary or counting operator means. */
export const meanings: Readonly<Record<number, Op>> = {
  [Token.Iff]: Op.Iff,
  [Token.Implies]: Op.Implies,
  [Token.Or]: Op.Or,
  [Token.Xor]: Op.Xor,
  [Token.And]: Op.And,
  [Token.Equal]: Op.Iff,
  [Token.Unequal]: Op.Xor,
  [Token.AtMost]: Op.AtMost,
  [Token.AtLeast]: Op.AtLeast,
  [Token.Exactly]: Op.Exactly,
};

export function kindOf(tokens: Tokens, token: number): Token {
  return tokens.kinds[token];
}

export function isName(kind: Token): boolean {
  return kind === Token.Name || kind === Token.QuotedName;
}

/** A name or a constant. */
export function isAtom(kind: Token): boolean {
  return kind <= Token.Bit;
}

export function isBinaryOperator(kind: Token): boolean {
  return kind >= Token.Iff && kind <= Token.Unequal;
}

export function isCountingWord(kind: Token): boolean {
  return kind >= Token.AtMost && kind <= Token.Exactly;
}

/** Higher binds tighter. For `not` and the binary operators. */
export function precedenceOf(kind: Token): number {
  return kind === Token.Unequal ? Token.Equal : kind;
}

export function tokenText({ text, starts, ends }: Tokens, token: number): string {
  return text.slice(starts[token], ends[token]);
}

export function tokenSpan({ starts, ends }: Tokens, first: number, last = first): Span {
  return { start: starts[first], end: ends[last] };
}
