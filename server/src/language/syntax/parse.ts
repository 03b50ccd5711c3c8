/**
 * Gives each statement to its parser. A flat one, which has only names and connectives, takes the quick iterative
 * parser. Any other goes to the grammar.
 */
import { finding, type Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { isDigit } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import type { NodeOf, ParsedStatement } from '../grammars/ast.js';
import { parseStatement } from '../grammars/on-demand.js';
import type { Mistake } from './check.js';
import { reusingTrees } from './recent-parses.js';
import { explainRejection } from './rejections.js';
import { signAfterHead, type Statement } from './statements.js';
import {
  continuesLine,
  isClaimWord,
  isClosing,
  isCountingWord,
  isModellingWord,
  isName,
  isOpening,
  isQuantifier,
  kindOf,
  Token,
  tokenSpan,
  type Tokens,
} from './tokens.js';

/** Whether a statement has what only the modelling language has. `a + b`, `-a` and `[a]` may be mere habits. */
export function hasModellingSyntax(tokens: Tokens, { first, end, body }: Statement): boolean {
  const isNumber = (token: number): boolean => isDigit(tokens.text.charCodeAt(tokens.starts[token]));
  const pastMinus = (token: number): number => token + Number(kindOf(tokens, token) === Token.Minus);
  // `p(1, 2)` is a habit from predicate logic.
  const startsTuple = (open: number): boolean => {
    const [before, comma] = [kindOf(tokens, open - 1), pastMinus(open + 1) + 1];
    if (continuesLine(tokens, open) && (isName(before) || isCountingWord(before))) return false;
    return kindOf(tokens, comma) === Token.Comma && isNumber(comma - 1) && isNumber(pastMinus(comma + 1));
  };
  const word = kindOf(tokens, first);
  if ((isCountingWord(word) || isClaimWord(word)) && signAfterHead(tokens, first) > first + 1) return true;
  let [isCounting, hasTuple, hasComparison] = [false, false, false];
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    isCounting ||= isCountingWord(kind);
    if (isCounting && kind === Token.Times && (isNumber(token - 1) || isNumber(token + 1))) return true;
    hasTuple ||= kind === Token.Open && startsTuple(token);
    hasComparison ||= isComparisonSign(kind);
    if ((isModellingWord(kind) && !isClaimWord(kind)) || kind === Token.Dots) return true;
    if (kind === Token.OpenBracket && continuesLine(tokens, token) && isName(kindOf(tokens, token - 1)))
      return true;
  }
  return body > first + 2 || (hasTuple && hasComparison);
}

function isComparisonSign(kind: Token): boolean {
  return (
    kind === Token.Equal || kind === Token.Unequal || (kind >= Token.Assign && kind <= Token.GreaterOrEqual)
  );
}

/** Whether what the flat language takes for a mistake may be arithmetic on written numbers, such as `1 < 2`. */
export function mayBeArithmetic(tokens: Tokens, { kind, token }: Mistake): boolean {
  if (kind === 'expected-bound' || kind === 'expected-list') return true;
  let operand = kind === 'expected-operator' ? token - 1 : token;
  while ([Token.Minus, Token.Open, Token.OpenBrace].includes(kindOf(tokens, operand))) operand++;
  return kindOf(tokens, operand) === Token.Bit || kindOf(tokens, operand) === Token.Number;
}

/** `var` or `show` with plain names alone. Generated files list millions, and need no grammar for that. */
function asListOfNames(tokens: Tokens, { first, end }: Statement): ParsedStatement | undefined {
  const keyword = kindOf(tokens, first);
  if ((keyword !== Token.Var && keyword !== Token.Show) || (end - first) % 2 === 1) return undefined;
  const items: NodeOf<'NameUse'>[] = [];
  for (let token = first + 1; token < end; token += 2) {
    if (!isName(kindOf(tokens, token)) || (token + 1 < end && kindOf(tokens, token + 1) !== Token.Comma))
      return undefined;
    items.push({ $type: 'NameUse', first: token, last: token, text: '' });
  }
  return { $type: keyword === Token.Var ? 'Declaration' : 'Projection', first, last: end - 1, items };
}

/** A sign in front of an operand takes an eighth of the stack that a bracket takes. */
const SIGNS_PER_LEVEL = 8;

/** The first token that is nested too deeply for the grammar's parser, which recurses. */
function firstTooDeep(tokens: Tokens, { first, end }: Statement): number | undefined {
  const outer: number[] = [];
  let [depth, signs] = [0, 0];
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    if (isOpening(kind)) outer.push(depth);
    // A quantifier reaches to the end of the bracket that it is in.
    if (isOpening(kind) || isQuantifier(kind)) depth += 1 + signs / SIGNS_PER_LEVEL;
    else if (isClosing(kind)) depth = outer.pop() ?? depth;
    signs = kind === Token.Not || kind === Token.Minus ? signs + 1 : 0;
    if (depth + signs / SIGNS_PER_LEVEL > limits.modellingNesting) return token;
  }
  return undefined;
}

export function parseByGrammar(tokens: Tokens, statement: Statement): ParsedStatement | Finding {
  const list = asListOfNames(tokens, statement);
  if (list) return list;
  const { first, end } = statement;
  const refusal = (token: number, message: string): Finding =>
    finding('limit-exceeded', tokenSpan(tokens, token), message);
  if (end - first > limits.modellingTokens) {
    const most = `${grouped(limits.modellingTokens)} names and signs`;
    return refusal(
      first,
      `A statement that uses values can have ${most}. Split it: 'union' joins the parts of a set.`,
    );
  }
  const tooDeep = `This is nested too deeply for a statement that uses values. Name parts of it with 'let' or ':='.`;
  const deepest = firstTooDeep(tokens, statement);
  if (deepest !== undefined) return refusal(deepest, tooDeep);
  try {
    const parsed = reusingTrees(tokens, statement, () => parseStatement(tokens, statement));
    return 'expected' in parsed ? explainRejection(tokens, statement, parsed) : parsed;
  } catch (error) {
    // The caller may have used up much of the stack.
    if (error instanceof RangeError) return refusal(first, tooDeep);
    throw error;
  }
}
