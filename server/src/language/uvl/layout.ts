/**
 * Turns line breaks and indentation into the tokens EOL, INDENT and DEDENT, and bounds the depth before the parser
 * recurses on it. Langium's own indentation-aware lexer takes quadratic time, and ends a block at an empty line.
 */
import { limits } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';
import { UvlError } from './uvl-error.js';
import { spanOfToken, type UvlToken } from './spans.js';

type LayoutKind = 'EOL' | 'INDENT' | 'DEDENT';

const closers = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

interface Line {
  readonly start: number;
  readonly tokens: UvlToken[];
  /** The most brackets that are open at once. */
  depth: number;
}

/** The lines that have tokens. Between brackets, a line goes on. */
function* linesOf(tokens: readonly UvlToken[]): Generator<Line> {
  const open: UvlToken[] = [];
  let line: Line = { start: 0, tokens: [], depth: 0 };
  for (const token of tokens) {
    if (token.tokenType.name !== 'EOL') {
      line.tokens.push(token);
      if (closers.has(token.image)) line.depth = Math.max(line.depth, open.push(token));
      else if (')]}'.includes(token.image)) close(open, token);
    } else if (open.length === 0) {
      if (line.tokens.length > 0) yield line;
      line = { start: spanOfToken(token).end, tokens: [], depth: 0 };
    }
  }
  if (open.length > 0) throw unclosed(open[open.length - 1]);
  if (line.tokens.length > 0) yield line;
}

function close(open: UvlToken[], token: UvlToken): void {
  const opener = open.pop();
  if (opener && closers.get(opener.image) === token.image) return;
  if (opener && open.some(({ image }) => closers.get(image) === token.image)) throw unclosed(opener);
  throw new UvlError('syntax-error', spanOfToken(token), `This '${token.image}' closes nothing. Remove it.`);
}

function unclosed(opener: UvlToken): UvlError {
  const message = `This '${opener.image}' is never closed. Add its '${closers.get(opener.image)}'.`;
  return new UvlError('unclosed-parenthesis', spanOfToken(opener), message);
}

const INDENTATION = /\ufeff?([^\S\r\n]*)/y;

function indentationAt(text: string, offset: number): string {
  INDENTATION.lastIndex = offset;
  return INDENTATION.exec(text)?.[1].replace(/[^\t]/g, ' ') ?? '';
}

/** Indentations are compared as texts, since the tree must not depend on how wide a tab is taken to be. */
function misfit(indentation: string, above: string, first: UvlToken): UvlError {
  const message = above.startsWith(indentation)
    ? 'The indentation of this line matches that of no line that it could stand beside. Line it up with its siblings.'
    : 'The indentation mixes tabs and blanks, so it is unclear where this line belongs. Indent it as the lines above are.';
  return new UvlError('wrong-indentation', spanOfToken(first), message);
}

/** A feature is two levels below its parent, and takes as much of the parser's stack as a bracket does. */
function checkDepth({ tokens, depth }: Line, level: number): void {
  const ancestors = level >> 1;
  if (ancestors + depth <= limits.uvlNesting) return;
  const advice =
    depth > ancestors
      ? 'Leave out the brackets that are not needed, or split the constraint.'
      : 'Move this branch up, and tie it to its parent by constraints.';
  const message = `Features and brackets are nested more than ${limits.uvlNesting} deep here, the limit for UVL. ${advice}`;
  throw new UvlError('limit-exceeded', spanOfToken(tokens[0]), message);
}

/** `make` gives a token of no length at an offset. */
export function withLayout(
  text: string,
  written: readonly UvlToken[],
  make: (kind: LayoutKind, offset: number) => UvlToken,
): UvlToken[] {
  if (written.length > limits.uvlTokens) {
    const message = `The feature model has more than ${grouped(limits.uvlTokens)} words and signs, the limit for UVL. Export it as DIMACS.`;
    throw new UvlError('limit-exceeded', spanOfToken(written[limits.uvlTokens]), message);
  }
  const result: UvlToken[] = [];
  const levels: string[] = [];
  let end = 0;
  for (const line of linesOf(written)) {
    const { start, tokens } = line;
    const [first] = tokens;
    const indentation = indentationAt(text, start);
    const above = levels.at(-1) ?? indentation;
    if (levels.length === 0) levels.push(indentation);
    if (indentation.length > above.length && indentation.startsWith(above)) {
      levels.push(indentation);
      result.push(make('INDENT', first.startOffset));
    } else if (!levels.includes(indentation)) throw misfit(indentation, above, first);
    for (; levels.at(-1) !== indentation; levels.pop()) result.push(make('DEDENT', first.startOffset));
    checkDepth(line, levels.length - 1);
    for (const token of tokens) result.push(token);
    end = spanOfToken(tokens[tokens.length - 1]).end;
    result.push(make('EOL', end));
  }
  for (; levels.length > 1; levels.pop()) result.push(make('DEDENT', end));
  return result;
}
