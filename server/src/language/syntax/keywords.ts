/**
 * Tells the words of the modelling language from names. A word is a keyword only where a name would be a syntax error:
 * beside another operand on its line, or after one inside a bracket. So older files that use these words as names keep
 * their meaning.
 */
import {
  continuesLine,
  isAtom,
  isBinaryOperator,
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
  tokenText,
  yieldingWords,
  type Tokens,
} from './tokens.js';

/** Turns names into keywords, in `tokens.kinds`. `candidates` maps a token to the keyword that it could be. */
export function recognizeKeywords(tokens: Tokens, candidates: ReadonlyMap<number, Token>): void {
  const { kinds, ownWords } = tokens;
  /** The `if`s that have not had their `then`, and the `then`s that may still have an `else`. */
  let ifs = 0;
  let thens = 0;
  /** For each open brace and quantifier, its kind. A colon ends only a quantifier. */
  const colonTakers: Token[] = [];
  /** Open brackets, and quantifiers that have not had their `:`. */
  let depth = 0;
  let braces = 0;
  /** The depth inside the parentheses of a `read`, or else 0. */
  let readDepth = 0;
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

  const hasThenOnLine = (from: number): boolean => {
    for (let token = from; token < from + LONGEST_PATTERN && continuesLine(tokens, token); token++) {
      // In `if - x for then in S`, the name before `then` is a keyword.
      const followsOperand =
        isOperandEnd(kindOf(tokens, token - 1)) && !isOperatorWord(candidates.get(token - 1));
      if (followsOperand && candidates.get(token) === Token.Then) return true;
    }
    return false;
  };
  /** After a name, square brackets are an index, unless they hold what can only be a formula. */
  const opensFormula = (bracket: number): boolean => {
    if (kindOf(tokens, bracket) !== Token.OpenBracket) return false;
    for (let token = bracket + 1, level = 0; token < bracket + LONGEST_PATTERN && level >= 0; token++) {
      const kind = kindOf(tokens, token);
      if (level === 0 && candidates.has(token)) return false;
      if (level === 0 && (isBinaryOperator(kind) || kind === Token.Not)) return true;
      level += Number(isOpening(kind)) - Number(isClosing(kind));
    }
    return false;
  };
  /** After a name `if` could come an operator, which a minus, `not in` and some words can be. */
  const startsTest = (token: number, kind: Token): boolean => {
    const isOperator =
      kind === Token.Minus ||
      isOperatorWord(candidates.get(token)) ||
      (kind === Token.Not && spellsIn(token + 1));
    return isOperator ? hasThenOnLine(token + 1) : startsFormula(kind) || opensFormula(token);
  };
  const isKeyword = (token: number, keyword: Token): boolean => {
    const next = continuesLine(tokens, token + 1) ? kindOf(tokens, token + 1) : undefined;
    const followsOperand = token > 0 && isOperandEnd(kindOf(tokens, token - 1));
    if (ownWords?.has(tokenText(tokens, token)) && keyword !== Token.Then && keyword !== Token.Else)
      return false;
    if (keyword === Token.Function) return next === Token.Open;
    if (keyword === Token.If)
      return (
        next !== undefined && !(followsOperand && continuesLine(tokens, token)) && startsTest(token + 1, next)
      );
    if (keyword === Token.Then || keyword === Token.Else)
      return (
        (keyword === Token.Then ? ifs : thens) > 0 && followsOperand && !(next && isBinaryOperator(next))
      );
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
    if (keyword === Token.Show && next === Token.Open) return true;
    // A name can stand before a word such as `in`, `div` or `for`.
    if (keyword === Token.Import && candidates.has(token + 1)) return false;
    if (isClaimWord(keyword) && (next === Token.Turnstile || opensFormula(token + 1))) return true;
    return isName(next) || ((isClaimWord(keyword) || isObjectiveWord(keyword)) && startsFormula(next));
  };

  for (let token = 0; token < kinds.length; token++) {
    if (kindOf(tokens, token) === Token.Name) {
      const keyword = candidates.get(token);
      if (keyword !== undefined && isKeyword(token, keyword)) kinds[token] = keyword;
    } else if (kindOf(tokens, token) === Token.QuotedName) {
      if (kindOf(tokens, token - 1) === Token.Import || (readDepth > 0 && depth === readDepth))
        kinds[token] = Token.Text;
    } else if (kindOf(tokens, token) === Token.Not && isWordIn(token + 1) && token > 0) {
      const isOperator =
        isOperandEnd(kindOf(tokens, token - 1)) && (continuesLine(tokens, token) || braces > 0);
      if (isOperator) kinds.set([Token.NotIn, Token.In], token);
    }
    const kind = kindOf(tokens, token);
    ifs += Number(kind === Token.If) - Number(kind === Token.Then);
    thens += Number(kind === Token.Then) - Number(kind === Token.Else);
    const isOfEntry = kind === Token.Colon && colonTakers.at(-1) === Token.OpenBrace;
    if (kind === Token.OpenBrace || isQuantifier(kind)) colonTakers.push(kind);
    else if (kind === Token.CloseBrace || (kind === Token.Colon && !isOfEntry)) colonTakers.pop();
    if (isOpening(kind) || isQuantifier(kind)) depth++;
    else if (isClosing(kind) || (kind === Token.Colon && !isOfEntry)) depth = Math.max(depth - 1, 0);
    else if (isStatementWord(kind)) depth = braces = binders.length = colonTakers.length = ifs = thens = 0;
    if (kind === Token.Open && isRead(tokens, token - 1)) readDepth = depth;
    else if (depth < readDepth) readDepth = 0;
    while (binders.length > 0 && binders[binders.length - 1] > depth - Number(kind === Token.Where))
      binders.pop();
    if (isQuantifier(kind) || kind === Token.For) binders.push(depth);
    if (kind === Token.OpenBrace) braces++;
    else if (kind === Token.CloseBrace) braces = Math.max(braces - 1, 0);
  }
}

export function isRead(tokens: Tokens, token: number): boolean {
  return kindOf(tokens, token) === Token.Function && tokenText(tokens, token).toLowerCase() === 'read';
}

function isOperatorWord(keyword: Token | undefined): boolean {
  return keyword !== undefined && keyword >= Token.In && keyword <= Token.Exists && !isQuantifier(keyword);
}

/** The names that a text defines with `:=`, as far as they could be one of the `yieldingWords`. */
export function ownWordsIn(tokens: Tokens): string[] {
  const { kinds } = tokens;
  const words: string[] = [];
  for (let sign = kinds.indexOf(Token.Define); sign >= 0; sign = kinds.indexOf(Token.Define, sign + 1)) {
    let name = sign - 1;
    if (kindOf(tokens, name) === Token.Close) {
      do name--;
      while (isName(kindOf(tokens, name)) || kindOf(tokens, name) === Token.Comma);
      name--;
    }
    const word = name < 0 ? '' : tokenText(tokens, name).replaceAll('"', '');
    if (yieldingWords.has(word.toLowerCase())) words.push(word);
  }
  return words;
}

function startsSet(kind: Token): boolean {
  return (
    isAtom(kind) || [Token.Number, Token.Open, Token.OpenBrace, Token.OpenBracket, Token.Minus].includes(kind)
  );
}

function startsFormula(kind: Token): boolean {
  const others = [Token.Not, Token.Number, Token.Open, Token.OpenBrace, Token.Minus];
  return isAtom(kind) || isCountingWord(kind) || isQuantifier(kind) || others.includes(kind);
}

/**
 * The most tokens to look ahead for an `in`. Without a bound, a file full of quantifier words would take quadratic
 * time.
 */
const LONGEST_PATTERN = 50;
