/**
 * Turns line breaks and indentation into the tokens EOL, INDENT and DEDENT, and bounds the depth before the parser
 * recurses on it. Langium's own indentation-aware lexer takes quadratic time, and ends a block at an empty line.
 */
import type { LexerResult } from 'langium';
import { limits } from '../../text/limits.js';
import type { Span } from '../../text/source.js';
import { Refusal } from './refusal.js';

export type Token = LexerResult['tokens'][number];
export type LayoutKind = 'EOL' | 'INDENT' | 'DEDENT';

export function spanOfToken({ startOffset, image }: Token): Span {
  return { start: startOffset, end: startOffset + image.length };
}

const closers = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The tokens of each line that has any, and where the line starts. Between brackets, a line goes on. */
function* linesOf(tokens: readonly Token[]): Generator<{ start: number; tokens: Token[] }> {
  const open: Token[] = [];
  let line = { start: 0, tokens: [] as Token[] };
  for (const token of tokens) {
    if (token.tokenType.name !== 'EOL') {
      line.tokens.push(token);
      trackBrackets(open, token);
    } else if (open.length === 0) {
      if (line.tokens.length > 0) yield line;
      line = { start: spanOfToken(token).end, tokens: [] };
    }
  }
  if (open.length > 0) throw unclosed(open[open.length - 1]);
  if (line.tokens.length > 0) yield line;
}

function trackBrackets(open: Token[], token: Token): void {
  if (closers.has(token.image) && open.push(token) > limits.uvlNesting) {
    const message = `Brackets are nested more than ${limits.uvlNesting} deep here, the limit for UVL. Leave out those that are not needed, or split the constraint.`;
    throw new Refusal('limit-exceeded', spanOfToken(token), message);
  }
  if (!')]}'.includes(token.image)) return;
  const opener = open.pop();
  if (opener && closers.get(opener.image) === token.image) return;
  if (opener && open.some(({ image }) => closers.get(image) === token.image)) throw unclosed(opener);
  throw new Refusal('syntax-error', spanOfToken(token), `This '${token.image}' closes nothing. Remove it.`);
}

function unclosed(opener: Token): Refusal {
  const message = `This '${opener.image}' is never closed. Add its '${closers.get(opener.image)}'.`;
  return new Refusal('unclosed-parenthesis', spanOfToken(opener), message);
}

const INDENTATION = /\ufeff?([^\S\r\n]*)/y;

function indentationAt(text: string, offset: number): string {
  INDENTATION.lastIndex = offset;
  return INDENTATION.exec(text)?.[1].replace(/[^\t]/g, ' ') ?? '';
}

/** Indentations are compared as texts, since the tree must not depend on how wide a tab is taken to be. */
function misfit(indentation: string, above: string, first: Token): Refusal {
  const message = above.startsWith(indentation)
    ? 'The indentation of this line matches that of no line that it could stand beside. Line it up with its siblings.'
    : 'The indentation mixes tabs and blanks, so it is unclear where this line belongs. Indent it as the lines above are.';
  return new Refusal('wrong-indentation', spanOfToken(first), message);
}

/** `make` gives a token of no length at an offset. */
export function withLayout(
  text: string,
  written: readonly Token[],
  make: (kind: LayoutKind, offset: number) => Token,
): Token[] {
  const result: Token[] = [];
  const levels: string[] = [];
  let end = 0;
  for (const { start, tokens } of linesOf(written)) {
    const [first] = tokens;
    const indentation = indentationAt(text, start);
    const above = levels.at(-1) ?? indentation;
    if (levels.length === 0) levels.push(indentation);
    if (indentation.length > above.length && indentation.startsWith(above)) {
      // Each feature is two levels below its parent.
      if (levels.push(indentation) > 2 * limits.uvlNesting) {
        const message = `The tree is more than ${limits.uvlNesting} features deep here, the limit for UVL. Move this branch up, and tie it to its parent by constraints.`;
        throw new Refusal('limit-exceeded', spanOfToken(first), message);
      }
      result.push(make('INDENT', first.startOffset));
    } else if (!levels.includes(indentation)) throw misfit(indentation, above, first);
    for (; levels.at(-1) !== indentation; levels.pop()) result.push(make('DEDENT', first.startOffset));
    for (const token of tokens) result.push(token);
    end = spanOfToken(tokens[tokens.length - 1]).end;
    result.push(make('EOL', end));
  }
  for (; levels.length > 1; levels.pop()) result.push(make('DEDENT', end));
  return result;
}
