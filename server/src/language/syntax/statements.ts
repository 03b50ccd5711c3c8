/** Where statements end. Each is checked and parsed alone, so a mistake in one leaves the others whole. */
import { IntList } from '../../text/int-list.js';
import { isBinaryOperator, isName, kindOf, Token, type Tokens } from './tokens.js';

/** A constraint or a definition: the tokens from `first` up to, but not including, `end`. */
export interface Statement {
  readonly first: number;
  readonly end: number;
  /** Whether it starts with `name :=`. */
  readonly isDefinition: boolean;
}

/** The first token of a statement's formula. */
export function bodyOf({ first, isDefinition }: Statement): number {
  return isDefinition ? first + 2 : first;
}

export function splitStatements(tokens: Tokens): Statement[] {
  const { length } = tokens.kinds;
  const isPaired = findPairedParentheses(tokens);
  const statements: Statement[] = [];
  let first = 0;
  const endAt = (end: number): void => {
    if (end > first)
      statements.push({ first, end, isDefinition: end > first + 1 && startsDefinition(tokens, first) });
    first = end;
  };
  let depth = 0;
  for (let token = 0; token < length; token++) {
    const kind = kindOf(tokens, token);
    if (depth === 0 && tokens.startsLine[token] && token > first && !runsOn(tokens, token)) endAt(token);
    if (isPaired[token]) depth += kind === Token.Open ? 1 : -1;
    else if (kind === Token.Semicolon && depth === 0) {
      endAt(token);
      first++;
    }
  }
  endAt(length);
  return statements;
}

function startsDefinition(tokens: Tokens, token: number): boolean {
  return (
    isName(kindOf(tokens, token)) &&
    kindOf(tokens, token + 1) === Token.Define &&
    !tokens.startsLine[token + 1]
  );
}

/** Whether the line that starts with this token goes on with the statement before it. */
function runsOn(tokens: Tokens, token: number): boolean {
  if (startsDefinition(tokens, token)) return false;
  const before = kindOf(tokens, token - 1);
  if (isBinaryOperator(before) || isBinaryOperator(kindOf(tokens, token))) return true;
  return before === Token.Not || before === Token.Define || before === Token.Open || before === Token.Comma;
}

/** Only these keep a statement open. One that is never closed would swallow the rest of the file. */
function findPairedParentheses(tokens: Tokens): Uint8Array {
  const isPaired = new Uint8Array(tokens.kinds.length);
  const open = new IntList();
  for (let token = 0; token < isPaired.length; token++) {
    const kind = kindOf(tokens, token);
    if (kind === Token.Open) open.push(token);
    else if (kind === Token.Close && open.length > 0) isPaired[open.pop()] = isPaired[token] = 1;
    else if (kind === Token.Define && tokens.startsLine[token - 1]) open.length = 0;
  }
  return isPaired;
}
