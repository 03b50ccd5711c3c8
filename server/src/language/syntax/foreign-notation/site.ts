/** A mistake at a token, and ways to look around it. */
import { finding, replace, type Finding, type Fix } from '../../../text/diagnostic.js';
import type { StatementTokens } from '../statements.js';
import { isAtom, isCountingWord, kindOf, Token, tokenSpan, tokenText, type Tokens } from '../tokens.js';

export interface Site {
  readonly tokens: Tokens;
  readonly statement: StatementTokens;
  readonly token: number;
  readonly text: string;
  readonly followsOperand: boolean;
}

/** Explains a mistake, if it is how some other notation writes something. */
export type ForeignNotation = (site: Site) => Finding | undefined;

export function wrongSpelling(
  { tokens, token }: Site,
  message: string,
  fixes: readonly Fix[],
  span = tokenSpan(tokens, token),
): Finding {
  return finding('wrong-spelling', span, message, { fixes });
}

/** The text of a token of the statement, or nothing outside it. */
export function textAt({ tokens, statement }: Site, token: number): string {
  return token >= statement.first && token < statement.end ? tokenText(tokens, token) : '';
}

export function textBetween({ tokens }: Site, first: number, last: number): string {
  return tokens.text.slice(tokens.starts[first], tokens.ends[last]);
}

/** Replaces the tokens from `first` to `last`. */
export function replaceTokens(
  { tokens }: Site,
  title: string,
  first: number,
  last: number,
  text: string,
): Fix {
  return { title, edits: [replace(tokenSpan(tokens, first, last), text)] };
}

/** The tokens from the mistake to the end of its statement that pass a test. */
export function fromHere({ statement, token }: Site, test: (token: number) => boolean): number[] {
  return Array.from({ length: statement.end - token }, (_, i) => token + i).filter(test);
}

export function endsOperand(tokens: Tokens, token: number): boolean {
  return isAtom(kindOf(tokens, token)) || kindOf(tokens, token) === Token.Close;
}

export function startsOperand(tokens: Tokens, token: number): boolean {
  const kind = kindOf(tokens, token);
  return isAtom(kind) || kind === Token.Open || kind === Token.Not || isCountingWord(kind);
}

/** Whether no blank is between a token and the next. */
export function touchesNext(tokens: Tokens, token: number): boolean {
  return tokens.ends[token] === tokens.starts[token + 1];
}

/**
 * Walks from `from` in a direction, over whole parentheses, and returns the last token before a comma, the
 * enclosing parenthesis or one that `stops`. That is `from` itself if there is no other.
 */
export function edgeOf(
  { tokens, statement }: Site,
  from: number,
  step: 1 | -1,
  stops: (token: number) => boolean,
): number {
  const [inward, outward] = step === 1 ? [Token.Open, Token.Close] : [Token.Close, Token.Open];
  let edge = from;
  for (let next = from + step, depth = 0; next >= statement.body && next < statement.end; next += step) {
    const kind = kindOf(tokens, next);
    if (depth === 0 && (kind === outward || kind === Token.Comma || stops(next))) break;
    depth += kind === inward ? 1 : kind === outward ? -1 : 0;
    edge = next;
  }
  return edge;
}

/** The far end of the one operand, with its negations, that is next to the mistake. */
export function edgeOfOperand(site: Site, step: 1 | -1): number {
  const { tokens, token } = site;
  return edgeOf(site, token, step, (other) => !startsOperand(tokens, other) && !endsOperand(tokens, other));
}
