import { Op } from '../../formula/formula.js';
import type { Spans } from '../../cnf/dimacs/file.js';
import { normalised } from '../../text/normal-form.js';
import { withPlainSubscript } from '../../text/subscripts.js';
import type { Span } from '../../text/source.js';

export enum Token {
  // Operands
  Name,
  QuotedName,
  /** A name with written whole numbers as its indices, such as `x[1, 2]`. */
  Element,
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
  /** A path or a heading in quotes. */
  Text,
  /** `(`, or a `[` that groups (see formula-brackets.ts). */
  Open,
  Close,
  Comma,
  Define,
  Turnstile,
  // A `{` where a formula belongs. A `CloseBrace` ends it.
  OpenClause,
  OpenClauseSet,
  Semicolon,
  // The signs of the modelling language. Only the grammar knows where they may stand.
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Colon,
  Assign,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Plus,
  Minus,
  Times,
  Dots,
  // The words of the modelling language. Each is still a name wherever a name is valid (see keywords.ts).
  In,
  NotIn,
  Div,
  Mod,
  Union,
  For,
  Where,
  Forall,
  Exists,
  Function,
  If,
  Then,
  Else,
  Let,
  Import,
  Var,
  Show,
  Prove,
  Possible,
  Minimize,
  Maximize,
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
  /** Those of the `yieldingWords` that the text defines itself, as it spells them. */
  readonly ownWords?: ReadonlySet<string>;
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
  [Token.Turnstile, '⊨', '⊧', '⊢', '|='],
  [Token.Semicolon, ';'],
  [Token.OpenBracket, '['],
  [Token.CloseBracket, ']'],
  [Token.OpenBrace, '{'],
  [Token.CloseBrace, '}'],
  [Token.Colon, ':'],
  [Token.Assign, '='],
  [Token.Less, '<'],
  [Token.LessOrEqual, '<=', '≤'],
  [Token.Greater, '>'],
  [Token.GreaterOrEqual, '>=', '≥'],
  [Token.Plus, '+'],
  [Token.Minus, '-', '−'],
  [Token.Times, '*'],
  [Token.Dots, '..'],
  [Token.In, '∈'],
  [Token.NotIn, '∉'],
  [Token.Forall, '∀'],
  [Token.Exists, '∃'],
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
  [Token.Turnstile, 'models', 'vdash', 'vDash'],
  [Token.True, 'top'],
  [Token.False, 'bot'],
  [Token.Forall, 'forall'],
  [Token.Exists, 'exists'],
  [Token.In, 'in'],
  [Token.NotIn, 'notin'],
];

/** These are names, except in front of `(`. */
export const countingWords: ReadonlyMap<string, Token> = new Map([
  ['atmost', Token.AtMost],
  ['atleast', Token.AtLeast],
  ['exactly', Token.Exactly],
]);

const reservedFunctions = ['abs', 'min', 'max', 'size'] as const;
const yieldingFunctions = ['sum', 'position', 'alldifferent', 'circuit', 'read', 'text'] as const;
export const functionNames = [...reservedFunctions, ...yieldingFunctions] as const;
export type FunctionName = (typeof functionNames)[number];

/** These are names, except where a name would be a mistake. */
export const modellingWords: ReadonlyMap<string, Token> = new Map([
  ['in', Token.In],
  ['div', Token.Div],
  ['mod', Token.Mod],
  ['union', Token.Union],
  ['for', Token.For],
  ['where', Token.Where],
  ['forall', Token.Forall],
  ['exists', Token.Exists],
  ['let', Token.Let],
  ['var', Token.Var],
  ['show', Token.Show],
  ['prove', Token.Prove],
  ['possible', Token.Possible],
  ['minimize', Token.Minimize],
  ['minimise', Token.Minimize],
  ['maximize', Token.Maximize],
  ['maximise', Token.Maximize],
  ...reservedFunctions.map((name) => [name, Token.Function] as const),
]);

/** As `modellingWords`, but a file's own definition hides the word, since older files may have one. */
export const yieldingWords: ReadonlyMap<string, Token> = new Map([
  ['import', Token.Import],
  ['if', Token.If],
  ['then', Token.Then],
  ['else', Token.Else],
  ...yieldingFunctions.map((name) => [name, Token.Function] as const),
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
  return kind <= Token.Element;
}

/** A name or a constant. */
export function isAtom(kind: Token): boolean {
  return kind <= Token.Bit;
}

export function isBinaryOperator(kind: Token): boolean {
  return kind >= Token.Iff && kind <= Token.Unequal;
}

/** A binary operator that takes only formulas. */
export function isConnective(kind: Token): boolean {
  return kind >= Token.Iff && kind <= Token.And;
}

/** `==` or `!=`, which compare formulas as well as values. */
export function isEquality(kind: Token): boolean {
  return kind === Token.Equal || kind === Token.Unequal;
}

export function isCountingWord(kind: Token): boolean {
  return kind >= Token.AtMost && kind <= Token.Exactly;
}

export function opensClauses(kind: Token): boolean {
  return kind === Token.OpenClause || kind === Token.OpenClauseSet;
}

export function isOpening(kind: Token): boolean {
  return kind === Token.Open || kind === Token.OpenBracket || kind === Token.OpenBrace || opensClauses(kind);
}

export function isClosing(kind: Token): boolean {
  return kind === Token.Close || kind === Token.CloseBracket || kind === Token.CloseBrace;
}

export function isQuantifier(kind: Token): boolean {
  return kind === Token.Forall || kind === Token.Exists;
}

/** Whether what it starts reaches as far right as it can. */
export function reachesRight(kind: Token): boolean {
  return isQuantifier(kind) || kind === Token.If;
}

/** An operator between values, as a sign or a word. */
export function isValueOperator(kind: Token): boolean {
  return kind >= Token.Assign && kind <= Token.Union;
}

export function isComparisonOperator(kind: Token): boolean {
  return (
    (kind >= Token.Assign && kind <= Token.GreaterOrEqual) ||
    [Token.Equal, Token.Unequal, Token.In, Token.NotIn].includes(kind)
  );
}

export function isModellingWord(kind: Token): boolean {
  return kind >= Token.In && kind < Token.Stray;
}

/** A word such as `let`, which only a statement starts with. */
export function isStatementWord(kind: Token): boolean {
  return kind >= Token.Let && kind < Token.Stray;
}

export function isClaimWord(kind: Token): boolean {
  return kind === Token.Prove || kind === Token.Possible;
}

export function isObjectiveWord(kind: Token): boolean {
  return kind === Token.Minimize || kind === Token.Maximize;
}

/** Whether an operand can end with this kind of token. */
export function isOperandEnd(kind: Token): boolean {
  return isAtom(kind) || kind === Token.Number || kind === Token.Text || isClosing(kind);
}

/** Whether a token exists, and is on the line of the one before. */
export function continuesLine({ startsLine }: Tokens, token: number): boolean {
  return startsLine[token] === 0;
}

/** Higher binds tighter. For `not` and the binary operators. */
export function precedenceOf(kind: Token): number {
  return kind === Token.Unequal ? Token.Equal : kind;
}

export function tokenText({ text, starts, ends }: Tokens, token: number): string {
  return text.slice(starts[token], ends[token]);
}

/** A token's text in the form in which names are compared. One in quotes keeps those, and has no subscript. */
export function plainNameAt(tokens: Tokens, token: number): string {
  const text = tokenText(tokens, token);
  return normalised(kindOf(tokens, token) === Token.QuotedName ? text : withPlainSubscript(text));
}

export function isWholeNumber(tokens: Tokens, token: number): boolean {
  const kind = kindOf(tokens, token);
  return kind === Token.Bit || (kind === Token.Number && !tokenText(tokens, token).includes('.'));
}

export function tokenSpan({ starts, ends }: Tokens, first: number, last = first): Span {
  return { start: starts[first], end: ends[last] };
}

/** The offset of a token from the start of its line. */
export function columnOf({ text, starts }: Tokens, token: number): number {
  let start = starts[token];
  while (start > 0 && !'\r\n'.includes(text[start - 1])) start--;
  return starts[token] - start;
}
