/** Where statements end. Each is checked and parsed alone, so a mistake in one leaves the others whole. */
import { IntList } from '../../text/int-list.js';
import {
  columnOf,
  continuesLine,
  isBinaryOperator,
  isClaimWord,
  isClosing,
  isComparisonOperator,
  isName,
  isOpening,
  isQuantifier,
  isStatementWord,
  isValueOperator,
  kindOf,
  opensClauses,
  Token,
  type Tokens,
} from './tokens.js';

/** A statement before it is parsed: the tokens from `first` up to, but not including, `end`. */
export interface StatementTokens {
  readonly first: number;
  readonly end: number;
  /** Whether it starts with `name :=`, or with `name(parameters) :=`. */
  readonly isDefinition: boolean;
  /** Whether it has a turnstile, and is no other kind of statement. */
  readonly isSequent: boolean;
  /** The first token after the `:=` or the word of a claim, or else `first`. */
  readonly body: number;
}

export function statementTokens(tokens: Tokens, first: number, end: number): StatementTokens {
  const sign = definitionSign(tokens, first);
  const isDefinition = sign > 0 && sign < end;
  return {
    first,
    end,
    isDefinition,
    isSequent: !isDefinition && mayStartSequent(kindOf(tokens, first)) && hasTurnstile(tokens, first, end),
    body: isDefinition ? sign + 1 : first + Number(isClaimWord(kindOf(tokens, first))),
  };
}

export function mayStartSequent(kind: Token): boolean {
  return !isStatementWord(kind) || kind === Token.Prove;
}

function hasTurnstile(tokens: Tokens, first: number, end: number): boolean {
  for (let token = first; token < end; token++) if (kindOf(tokens, token) === Token.Turnstile) return true;
  return false;
}

export function splitStatements(tokens: Tokens): StatementTokens[] {
  const { length } = tokens.kinds;
  const pairing = findPairs(tokens);
  const statements: StatementTokens[] = [];
  let first = 0;
  const endAt = (end: number): void => {
    if (end > first) statements.push(statementTokens(tokens, first, end));
    first = end;
  };
  let depth = 0;
  for (let token = 0; token < length; token++) {
    if (depth === 0 && tokens.startsLine[token] && token > first && !runsOn(tokens, first, token))
      endAt(token);
    depth += pairing[token];
    if (depth === 0 && kindOf(tokens, token) === Token.Semicolon) {
      endAt(token);
      first++;
    }
  }
  endAt(length);
  return statements;
}

/** The `:=` of a definition that starts at this token, or 0. */
function definitionSign(tokens: Tokens, token: number): number {
  return isName(kindOf(tokens, token)) ? signAfterHead(tokens, token) : 0;
}

/** The `:=` after this token and its parameters, whether or not it can be a name, or 0. */
export function signAfterHead(tokens: Tokens, token: number): number {
  if (!continuesLine(tokens, token + 1)) return 0;
  let sign = token + 1;
  if (kindOf(tokens, sign) === Token.Open) {
    do sign++;
    while (isName(kindOf(tokens, sign)) || kindOf(tokens, sign) === Token.Comma);
    if (kindOf(tokens, sign++) !== Token.Close) return 0;
  }
  return kindOf(tokens, sign) === Token.Define && continuesLine(tokens, sign) ? sign : 0;
}

function startsStatement(tokens: Tokens, token: number): boolean {
  const kind = kindOf(tokens, token);
  return isStatementWord(kind) || kind === Token.Turnstile || definitionSign(tokens, token) > 0;
}

/** Whether the line that starts with this token goes on with the statement that starts at `first`. */
function runsOn(tokens: Tokens, first: number, token: number): boolean {
  if (startsStatement(tokens, token)) return false;
  const before = kindOf(tokens, token - 1);
  const kind = kindOf(tokens, token);
  if (isBinaryOperator(before) || isBinaryOperator(kind) || isValueOperator(before) || isOpening(before))
    return true;
  if ((before >= Token.If && before <= Token.Else) || kind === Token.Then || kind === Token.Else) return true;
  if (isValueOperator(kind)) return kind !== Token.Minus || subtracts(tokens, first, token);
  return (
    before === Token.Not || before === Token.Colon || (before >= Token.Comma && before <= Token.Turnstile)
  );
}

/** Whether a `-` at the start of a line takes from what is above. It may also be a sign, or be meant as a negation. */
function subtracts(tokens: Tokens, first: number, minus: number): boolean {
  if (kindOf(tokens, first) !== Token.Let && columnOf(tokens, minus) <= columnOf(tokens, first)) return false;
  for (let token = minus + 1, depth = 0; continuesLine(tokens, token); token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (kind === Token.Semicolon) break;
    if (depth === 0 && isComparisonOperator(kind)) return false;
  }
  return true;
}

export function closerOf(opener: Token): Token {
  if (opensClauses(opener)) return Token.CloseBrace;
  return isQuantifier(opener) ? Token.Colon : opener + 1;
}

/** How many unclosed brackets a closing bracket searches through for its partner. */
const MOST_SKIPPED = 4;

/**
 * 1 for a bracket that is closed and a quantifier that has its `:`, and -1 for their ends. Only these keep a
 * statement open: one that is never closed would swallow the rest of the file.
 */
function findPairs(tokens: Tokens): Int8Array {
  const pairing = new Int8Array(tokens.kinds.length);
  const open = new IntList();
  for (let token = 0; token < pairing.length; token++) {
    const kind = kindOf(tokens, token);
    if (open.length > 0 && tokens.startsLine[token] && startsStatement(tokens, token)) open.length = 0;
    if (kind < Token.Open) continue;
    if (isOpening(kind) || isQuantifier(kind)) open.push(token);
    else if (isClosing(kind) || kind === Token.Colon) {
      const lowest = Math.max(open.length - (kind === Token.Colon ? 1 : MOST_SKIPPED), 0);
      let level = open.length - 1;
      while (level >= lowest && closerOf(kindOf(tokens, open.items[level])) !== kind) level--;
      if (level < lowest) continue;
      pairing[open.items[level]] = 1;
      pairing[token] = -1;
      open.length = level;
    }
  }
  return pairing;
}
