/**
 * Tells the words of the modelling language from names. A word is a keyword only where a name would be a syntax error:
 * beside another operand on its line, or after one inside a bracket. So older files that use these words as names keep
 * their meaning.
 */
import {
  continuesLine,
  isAtom,
  isClaimWord,
  isClosing,
  isCountingWord,
  isName,
  isObjectiveWord,
  isOpening,
  isOperandEnd,
  isQuantifier,
  isStatementWord,
  kindOf,
  Token,
  type Tokens,
} from './tokens.js';

/** Turns names into keywords, in `tokens.kinds`. `candidates` maps a token to the keyword that it could be. */
export function recognizeKeywords(tokens: Tokens, candidates: ReadonlyMap<number, Token>): void {
  const { kinds } = tokens;
  /** Open brackets, and quantifiers that have not had their `:`. */
  let depth = 0;
  let braces = 0;
  /** The depth of each list of binders that has not reached its `where` or its end. */
  const binders: number[] = [];

  const spellsIn = (token: number): boolean =>
    kindOf(tokens, token) === Token.In || candidates.get(token) === Token.In;
  const isWordIn = (token: number): boolean => continuesLine(tokens, token) && spellsIn(token);
  const isInBeforeSet = (token: number): boolean =>
    spellsIn(token) && continuesLine(tokens, token + 1) && startsSet(kindOf(tokens, token + 1));
  const startsBinders = (first: number): boolean => {
    const isOfPattern = (kind: Token): boolean =>
      [Token.Name, Token.Comma, Token.Open, Token.Close].includes(kind);
    for (let token = first; token < first + LONGEST_PATTERN && isOfPattern(kindOf(tokens, token)); token++)
      if (isOperandEnd(kindOf(tokens, token)) && (isWordIn(token + 1) || isInBeforeSet(token + 1)))
        return true;
    return false;
  };

  const isKeyword = (token: number, keyword: Token): boolean => {
    const next = continuesLine(tokens, token + 1) ? kindOf(tokens, token + 1) : undefined;
    const followsOperand = token > 0 && isOperandEnd(kindOf(tokens, token - 1));
    if (keyword === Token.Function) return next === Token.Open;
    if (keyword === Token.For || keyword === Token.Where)
      return followsOperand && (continuesLine(tokens, token) || depth > 0);
    if (isQuantifier(keyword))
      return next === undefined ? startsBinders(token + 1) : next === Token.Name || next === Token.Open;
    if (keyword === Token.In && binders.at(-1) === depth) return followsOperand;
    if (!isStatementWord(keyword)) return followsOperand && (continuesLine(tokens, token) || braces > 0);
    const startsStatement = !continuesLine(tokens, token) || kindOf(tokens, token - 1) === Token.Semicolon;
    // In `var in Vars` on a line of its own inside a quantifier, `var` is the name that is bound.
    const isBound = depth > 0 && isWordIn(token + 1);
    if (!startsStatement || isBound || next === undefined) return false;
    return isName(next) || ((isClaimWord(keyword) || isObjectiveWord(keyword)) && startsFormula(next));
  };

  for (let token = 0; token < kinds.length; token++) {
    if (kindOf(tokens, token) === Token.Name) {
      const keyword = candidates.get(token);
      if (keyword !== undefined && isKeyword(token, keyword)) kinds[token] = keyword;
    } else if (kindOf(tokens, token) === Token.Not && isWordIn(token + 1) && token > 0) {
      const isOperator =
        isOperandEnd(kindOf(tokens, token - 1)) && (continuesLine(tokens, token) || braces > 0);
      if (isOperator) kinds.set([Token.NotIn, Token.In], token);
    }
    const kind = kindOf(tokens, token);
    if (isOpening(kind) || isQuantifier(kind)) depth++;
    else if (isClosing(kind) || kind === Token.Colon) depth = Math.max(depth - 1, 0);
    else if (isStatementWord(kind)) depth = braces = binders.length = 0;
    while (binders.length > 0 && binders[binders.length - 1] > depth - Number(kind === Token.Where))
      binders.pop();
    if (isQuantifier(kind) || kind === Token.For) binders.push(depth);
    if (kind === Token.OpenBrace) braces++;
    else if (kind === Token.CloseBrace) braces = Math.max(braces - 1, 0);
  }
}

function startsSet(kind: Token): boolean {
  return isAtom(kind) || [Token.Number, Token.Open, Token.OpenBrace, Token.Minus].includes(kind);
}

function startsFormula(kind: Token): boolean {
  const others = [Token.Not, Token.Number, Token.Open, Token.OpenBrace];
  return isAtom(kind) || isCountingWord(kind) || isQuantifier(kind) || others.includes(kind);
}

/**
 * The most tokens to look ahead for an `in`. Without a bound, a file full of quantifier words would take quadratic
 * time.
 */
const LONGEST_PATTERN = 50;
