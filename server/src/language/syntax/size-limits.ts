/** Limits on size and depth, needed because the grammar's parser and the passes over modelling statements recurse. */
import { finding, type Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';
import type { Located } from './nodes.js';
import {
  isClosing,
  isOpening,
  isQuantifier,
  kindOf,
  reachesRight,
  Token,
  tokenSpan,
  type Tokens,
} from './tokens.js';

export const TOO_DEEP = `This is nested too deeply for a statement that uses values. Name parts of it with 'let' or ':='.`;

/** A sign in front of an operand takes an eighth of the stack that a bracket takes. */
const SIGNS_PER_LEVEL = 8;

function firstTooDeep(tokens: Tokens, { first, last }: Located): number | undefined {
  const outer: number[] = [];
  /** By bracket: the `if`s that its next comma ends. */
  const ifs: number[] = [];
  let depth = 0;
  let signs = 0;
  for (let token = first; token <= last; token++) {
    const kind = kindOf(tokens, token);
    if (isOpening(kind)) outer.push(depth);
    // A quantifier reaches to the end of the bracket that it is in. An `if` also ends at a comma, unless one binds.
    if (kind === Token.If) ifs[outer.length] = (ifs[outer.length] ?? 0) + 1;
    else if (isOpening(kind) || isQuantifier(kind) || kind === Token.For) ifs[outer.length] = 0;
    if (isOpening(kind) || reachesRight(kind)) depth += 1 + signs / SIGNS_PER_LEVEL;
    else if (isClosing(kind)) depth = outer.pop() ?? depth;
    else if (kind === Token.Comma) depth -= ifs.splice(outer.length).at(0) ?? 0;
    signs = kind === Token.Not || kind === Token.Minus ? signs + 1 : 0;
    if (depth + signs / SIGNS_PER_LEVEL > limits.modellingNesting) return token;
  }
  return undefined;
}

export function passedLimit(tokens: Tokens, statement: Located): Finding | undefined {
  const { first, last } = statement;
  if (last - first >= limits.modellingTokens) {
    const message = `A statement that uses values can have ${grouped(limits.modellingTokens)} names and signs. Split it: 'union' joins the parts of a set.`;
    return finding('limit-exceeded', tokenSpan(tokens, first), message);
  }
  const deepest = firstTooDeep(tokens, statement);
  return deepest === undefined ? undefined : finding('limit-exceeded', tokenSpan(tokens, deepest), TOO_DEEP);
}
