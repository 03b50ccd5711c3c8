/** `n // 2` and `q[i % 7 + 1]`, where the rest of the line is a comment. */
import { finding, replace, type Finding } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import { scan } from '../syntax/scanner.js';
import { atToken, contains, statementAround } from '../syntax/nodes.js';
import { isClosing, isOperandEnd, isValueOperator, kindOf, Token, tokenText } from '../syntax/tokens.js';
import { globalNamed, hasRole, Role, type Names } from './symbols.js';

/** A comment that starts with `//` or `%`, after the token `before` on its line. */
interface Suspect {
  readonly start: number;
  readonly sign: string;
  readonly rest: string;
  readonly before: number;
}

function* suspects({ tokens }: Names): Generator<Suspect> {
  const { text, comments } = tokens;
  for (const [comment, start] of comments.starts.entries()) {
    const [sign] = /^(\/\/|%)/.exec(text.slice(start, start + 2)) ?? [];
    const before = lastAtMost(tokens.starts, start);
    if (
      sign &&
      isOperandEnd(kindOf(tokens, before)) &&
      !/[\r\n]/.test(text.slice(tokens.ends[before], start))
    )
      yield { start, sign, rest: text.slice(start + sign.length, comments.ends[comment]), before };
  }
}

/** Lints the comments in statements that parse. `valueEnds` has the last token of each value in them. */
export function commentsAfterValues(names: Names, valueEnds: ReadonlySet<number>): Finding[] {
  const found: Finding[] = [];
  for (const suspect of suspects(names)) {
    const { before, rest } = suspect;
    if (valueEnds.has(before) && readsAsArithmetic(rest, (name) => isBound(names, name, before)))
      found.push(lint(names, suspect));
  }
  return found;
}

/**
 * The first such comment in each statement that does not parse, by the statement's index. There is no tree, so the
 * token before the comment decides whether a value ends there.
 */
export function commentsInRejected(
  names: Names,
  rejections: ReadonlyMap<number, Finding>,
): Map<number, { lint: Finding; isCause: boolean }> {
  const { tokens, symbols } = names;
  const found = new Map<number, { lint: Finding; isCause: boolean }>();
  for (const suspect of rejections.size > 0 ? suspects(names) : []) {
    const { before, rest } = suspect;
    const index = statementAround(names, before)?.index ?? -1;
    const rejection = rejections.get(index);
    if (!rejection || found.has(index)) continue;
    // In `{i % 3 for i in N}` the comment has taken the binder too.
    const [calculation, ...binders] = rest.split(/\sfor\s/i);
    const lost = new Set(binders.join(' ').split(/[\s,()]+/));
    const isValue = (name: string): boolean => lost.has(name) || isBound(names, name, before);
    const isFactor = (name: string): boolean =>
      isValue(name) || hasRole(symbols, globalNamed(symbols, name) ?? -1, Role.Family);
    const kind = kindOf(tokens, before);
    const endsValue =
      kind === Token.Name
        ? isValue(tokenText(tokens, before))
        : [Token.Bit, Token.Number, Token.Close].includes(kind);
    if (!endsValue || !readsAsArithmetic(calculation, isFactor)) continue;
    const isCause =
      rejection.code === 'unclosed-parenthesis' ||
      (rejection.code === 'syntax-error' && rejection.start >= tokens.starts[before]);
    found.set(index, { lint: lint(names, suspect), isCause });
  }
  return found;
}

/** Whether a name is that of a value, or is bound in the statement of this token. */
function isBound(names: Names, name: string, at: number): boolean {
  const { tokens, symbols } = names;
  const statement = statementAround(names, at);
  return (
    hasRole(symbols, globalNamed(symbols, name) ?? -1, Role.Value) ||
    symbols.locals.some(
      ({ token }) => tokenText(tokens, token) === name && statement && contains(statement, atToken(token)),
    )
  );
}

function lint({ tokens: { text } }: Names, { start, sign }: Suspect): Finding {
  const word = sign === '%' ? 'mod' : 'div';
  const span = { start, end: start + sign.length };
  const spaced = `${text[start - 1] === ' ' ? '' : ' '}${word}${text[span.end] === ' ' ? '' : ' '}`;
  const message = `'${sign}' starts a comment, so the rest of the line is left out. To calculate, write '${word}'.`;
  return finding('comment-looks-like-operator', span, message, {
    fixes: [{ title: `Replace '${sign}' with '${word}'`, edits: [replace(span, spaced)] }],
  });
}

/** Whether a text is numbers and bound names with operators between them, perhaps with more of a formula after that. */
function readsAsArithmetic(text: string, isOperand: (name: string) => boolean): boolean {
  const tokens = scan(text);
  let expectsOperand = true;
  for (let token = 0; token < tokens.kinds.length; token++) {
    const kind = kindOf(tokens, token);
    if (!expectsOperand && kind !== Token.Close) {
      if (isClosing(kind)) return true;
      if (!isValueOperator(kind))
        return !isOperandEnd(kind) && kind !== Token.Stray && kind !== Token.Open && kind !== Token.For;
      expectsOperand = true;
    } else if (
      kind === Token.Bit ||
      kind === Token.Number ||
      (kind === Token.Name && isOperand(tokenText(tokens, token)))
    )
      expectsOperand = false;
    else if (![Token.Open, Token.Close, Token.OpenBrace, Token.Minus, Token.Function].includes(kind))
      return false;
  }
  return !expectsOperand;
}
