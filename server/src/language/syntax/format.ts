/** The formatter. It changes only the white space between tokens and comments, and never joins or splits lines. */
import { replace, type Edit } from '../../text/diagnostic.js';
import {
  isClosing,
  isCountingWord,
  isName,
  isObjectiveWord,
  isOpening,
  isOperandEnd,
  isQuantifier,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from './tokens.js';
import type { Syntax } from './nodes.js';

const INDENT = '  ';
/** Without a bound, indenting a deep formula would take quadratic space. */
const DEEPEST_INDENT = 20;

/** The edits that format a text without mistakes, in order. */
export function* formatEdits({ tokens, tree }: Syntax, lineBreak: string): Generator<Edit> {
  const { text, starts, ends, comments } = tokens;
  const indenter = new Indenter(tokens);
  let written = 0;
  let comment = 0;
  let statement = 0;
  const { roots, firstTokens, lastTokens } = tree;

  const gapBefore = (start: number, inLine: string, level: number): Edit | undefined => {
    const gap = text.slice(written, start);
    const breaks = gap.length === 0 || gap === ' ' ? 0 : (gap.match(/\r\n?|\n/g)?.length ?? 0);
    let wanted =
      breaks === 0
        ? inLine
        : lineBreak.repeat(Math.min(breaks, 2)) + INDENT.repeat(Math.min(level, DEEPEST_INDENT));
    if (written === 0) wanted = '';
    else if (start === text.length) wanted = lineBreak;
    return gap === wanted ? undefined : { start: written, end: start, text: wanted };
  };

  for (let token = 0; token <= starts.length; token++) {
    const start = token < starts.length ? starts[token] : text.length;
    while (statement < roots.length && lastTokens[roots[statement]] < token) statement++;
    const isInside = statement < roots.length && token > firstTokens[roots[statement]];
    let followsComment = false;
    for (; comments.starts[comment] < start; comment++) {
      const edit = gapBefore(comments.starts[comment], ' ', isInside ? indenter.innerLevel : 0);
      if (edit) yield edit;
      written =
        comments.starts[comment] +
        text.slice(comments.starts[comment], comments.ends[comment]).trimEnd().length;
      followsComment = true;
    }
    const level = indenter.levelOf(token, isInside);
    const edit = gapBefore(start, followsComment || wantsSpace(tokens, token) ? ' ' : '', level);
    if (edit) yield edit;
    if (kindOf(tokens, token) === Token.Element) yield* elementEdits(tokens, token);
    written = ends[token];
  }
}

/** `x[1,2]` is how generated files and answers spell it, and `x[1, 2]` how people do. Both stay. */
function elementEdits(tokens: Tokens, token: number): Edit[] {
  const text = tokenText(tokens, token);
  const wanted = text.replace(/[ \t]*(\[)[ \t]*|[ \t]+(?=[,\]])/g, '$1').replace(/,[ \t]+/g, ', ');
  return wanted === text || /[\r\n]/.test(text) ? [] : [replace(tokenSpan(tokens, token), wanted)];
}

const tightBefore = new Set([Token.Comma, Token.Semicolon, Token.Colon, Token.Dots]);

function wantsSpace(tokens: Tokens, token: number): boolean {
  const kind = kindOf(tokens, token);
  const before = kindOf(tokens, token - 1);
  if (isClosing(kind) || tightBefore.has(kind) || isOpening(before) || before === Token.Dots) return false;
  if (before === Token.Not || isQuantifier(before))
    return tokens.ends[token - 1] - tokens.starts[token - 1] > 1;
  // Keep two minus signs apart, since `--` would start another token.
  if (before === Token.Minus && !isOperandEnd(kindOf(tokens, token - 2))) return kind === Token.Minus;
  const isApplied =
    isName(before) || isCountingWord(before) || isObjectiveWord(before) || before === Token.Function;
  return !(isApplied && isOpening(kind));
}

/** A line that goes on with a statement is one level deeper than the line of the bracket that it is in. */
class Indenter {
  private readonly levelsOfOpen: number[] = [];
  private lineLevel = 0;

  constructor(private readonly tokens: Tokens) {}

  get innerLevel(): number {
    return (this.levelsOfOpen.at(-1) ?? 0) + 1;
  }

  /** To be called for each token in turn. */
  levelOf(token: number, isInsideStatement: boolean): number {
    const kind = kindOf(this.tokens, token);
    if (this.tokens.startsLine[token]) {
      this.lineLevel = isInsideStatement ? this.innerLevel - Number(isClosing(kind)) : 0;
    }
    if (isOpening(kind)) this.levelsOfOpen.push(this.lineLevel);
    if (isClosing(kind)) this.levelsOfOpen.pop();
    return this.lineLevel;
  }
}
