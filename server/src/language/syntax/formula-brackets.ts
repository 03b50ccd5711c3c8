/**
 * Tells the square brackets that group from lists, and clauses from sets. They are formulas only where the tokens
 * around them leave no room for a value. A list or a set has always been an error there, so older files keep their meaning.
 */
import { closerOf, splitStatements, type StatementTokens } from './statements.js';
import {
  continuesLine,
  isClosing,
  isConnective,
  isCountingWord,
  isEquality,
  isName,
  isObjectiveWord,
  isOpening,
  isOperandEnd,
  isQuantifier,
  isStatementWord,
  isValueOperator,
  kindOf,
  Token,
  type Tokens,
} from './tokens.js';

interface Pair {
  readonly open: number;
  /** It is 0 if the bracket is never closed. */
  close: number;
  readonly outer?: Pair;
  /** Whether it has a comma or a `for` of its own. */
  hasList: boolean;
  /** The quantifiers in it that have not had their `:`. */
  binders: number;
  holdsFormulas: boolean;
}

/** Changes their kinds, in `tokens.kinds`. */
export function recognizeFormulaBrackets(tokens: Tokens, isNoList?: (offset: number) => boolean): void {
  if (!tokens.kinds.includes(Token.OpenBracket) && !tokens.kinds.includes(Token.OpenBrace)) return;
  for (const statement of splitStatements(tokens))
    for (const pair of pairsIn(tokens, statement))
      if (pair.close > 0) recognize(tokens, statement, pair, isNoList?.(tokens.starts[pair.open]));
}

export function hasFormulaBrackets({ kinds, starts, text }: Tokens): boolean {
  return kinds.some(
    (kind: Token, token) => kind === Token.OpenClause || (kind === Token.Open && text[starts[token]] === '['),
  );
}

/** Each comes after the one that it is in. */
function pairsIn(tokens: Tokens, { first, end }: StatementTokens): Pair[] {
  const pairs: Pair[] = [];
  let inner: Pair | undefined;
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    if (isOpening(kind)) {
      inner = { open: token, close: 0, outer: inner, hasList: false, binders: 0, holdsFormulas: false };
      pairs.push(inner);
    } else if (!inner) continue;
    else if (isClosing(kind)) {
      if (kind === closerOf(kindOf(tokens, inner.open))) inner.close = token;
      inner = inner.outer;
    } else if (isQuantifier(kind)) inner.binders++;
    else if (kind === Token.Colon) inner.binders--;
    else if (kind === Token.For || (kind === Token.Comma && inner.binders <= 0)) inner.hasList = true;
  }
  return pairs;
}

function recognize(tokens: Tokens, statement: StatementTokens, pair: Pair, isNoList = false): void {
  const { kinds } = tokens;
  const { open, close, outer } = pair;
  const before = open > statement.first ? kindOf(tokens, open - 1) : Token.Semicolon;
  const isApplied =
    (isName(before) && continuesLine(tokens, open)) || before === Token.Function || isObjectiveWord(before);
  if (isCountingWord(before)) pair.holdsFormulas = true;
  else if (outer && kindOf(tokens, outer.open) === Token.OpenClauseSet) kinds[open] = Token.OpenClause;
  else if (isApplied || !(isNoList || takesOnlyFormula(tokens, statement, pair))) return;
  else if (kindOf(tokens, open) === Token.OpenBrace) recognizeClauses(tokens, statement, pair);
  else if (!pair.hasList && close > open + 1) {
    pair.holdsFormulas = true;
    kinds[open] = Token.Open;
    kinds[close] = Token.Close;
  }
}

function takesOnlyFormula(
  tokens: Tokens,
  { first, end, body, isDefinition }: StatementTokens,
  { open, close, outer }: Pair,
): boolean {
  const before = open > first ? kindOf(tokens, open - 1) : Token.Semicolon;
  const after = close + 1 < end ? kindOf(tokens, close + 1) : Token.Semicolon;
  if (before === Token.Not) return true;
  // `x[i][j]` has a message of its own.
  if (isOperandEnd(before)) return false;
  if ([before, after].some((kind) => isValueOperator(kind) || isEquality(kind))) return false;
  if (isConnective(before) || isConnective(after) || before === Token.If || before === Token.Where)
    return true;
  const opener = outer && kindOf(tokens, outer.open);
  // In braces, a colon may be that of a map's entry.
  if (before === Token.Colon) return opener !== Token.OpenBrace;
  // A branch may be a value.
  if (before === Token.Then || before === Token.Else) return false;
  if (!outer) return !isDefinition && !isStatementWord(kindOf(tokens, body));
  const isBound = open === outer.open + 1 && isCountingWord(kindOf(tokens, outer.open - 1));
  return outer.holdsFormulas && !isBound;
}

function recognizeClauses(
  tokens: Tokens,
  { first, isSequent }: StatementTokens,
  { open, close, outer }: Pair,
): void {
  // In a `let`, `S | {a}` is meant as a union, and has a message of its own.
  if (kindOf(tokens, first) === Token.Let) return;
  if (kindOf(tokens, open + 1) === Token.OpenBrace) {
    if (endOfList(tokens, open, endOfClause) === close) tokens.kinds[open] = Token.OpenClauseSet;
    return;
  }
  // Beside a turnstile, sheets mean `{p, q}` as a set of formulas that all hold, which is the opposite of a clause.
  if (isSequent && !outer) return;
  if (endOfClause(tokens, open) === close) tokens.kinds[open] = Token.OpenClause;
}

/** The last token of what starts at `first`, or nothing if that has another form. */
type Matcher = (tokens: Tokens, first: number) => number | undefined;

function endOfList(tokens: Tokens, brace: number, endOfItem: Matcher): number | undefined {
  let separator = brace;
  do {
    const last = endOfItem(tokens, separator + 1);
    if (last === undefined) return undefined;
    separator = last + 1;
  } while (kindOf(tokens, separator) === Token.Comma);
  return kindOf(tokens, separator) === Token.CloseBrace ? separator : undefined;
}

function endOfClause(tokens: Tokens, brace: number): number | undefined {
  if (kindOf(tokens, brace) !== Token.OpenBrace) return undefined;
  return kindOf(tokens, brace + 1) === Token.CloseBrace ? brace + 1 : endOfList(tokens, brace, endOfLiteral);
}

/** `0` and `1` are none, since `{1}` more likely means a variable with that number. */
function endOfLiteral(tokens: Tokens, first: number): number | undefined {
  let token = first;
  while (kindOf(tokens, token) === Token.Not) token++;
  const kind = kindOf(tokens, token);
  if (kind === Token.True || kind === Token.False) return token;
  if (!isName(kind)) return undefined;
  if (kindOf(tokens, token + 1) !== Token.OpenBracket) return token;
  for (let depth = 0; ++token < tokens.kinds.length;) {
    depth += Number(isOpening(kindOf(tokens, token))) - Number(isClosing(kindOf(tokens, token)));
    if (depth === 0) return token;
    // Going through nested braces again for each would take quadratic time.
    if (kindOf(tokens, token) === Token.OpenBrace) break;
  }
  return undefined;
}
