/** `A \ B` and `A ∩ B`, which are written with `for` and `where` here. */
import { finding, replace, type Finding } from '../../../text/diagnostic.js';
import type { StatementTokens } from '../statements.js';
import {
  isClosing,
  isName,
  isOpening,
  isOperandEnd,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from '../tokens.js';

const operators = [
  { spelling: /^(\\ ?|∖|\\setminus|diff|minus|except|without)$/i, noun: 'difference', test: 'not in' },
  { spelling: /^(∩|\\cap|intersect(ion)?)$/i, noun: 'intersection', test: 'in' },
];

/** What can stand between the operands of a range, and so binds more tightly than these operators. */
const tighter = [Token.Dots, Token.Plus, Token.Minus, Token.Times, Token.Div, Token.Mod, Token.Function];

/** The far end of the operand that is beside a token. */
function edgeOfSet(tokens: Tokens, { first, end }: StatementTokens, operator: number, step: 1 | -1): number {
  let edge = operator;
  for (let next = edge + step, depth = 0; next >= first && next < end; next += step) {
    const kind = kindOf(tokens, next);
    const [isInward, isOutward] =
      step === 1 ? [isOpening(kind), isClosing(kind)] : [isClosing(kind), isOpening(kind)];
    if (depth === 0 && !isInward && (isOutward || !(isOperandEnd(kind) || tighter.includes(kind)))) break;
    depth += Number(isInward) - Number(isOutward);
    edge = next;
  }
  return edge;
}

export function explainSetOperator(
  tokens: Tokens,
  statement: StatementTokens,
  token: number,
): Finding | undefined {
  if (token === statement.first || token >= statement.end || !isOperandEnd(kindOf(tokens, token - 1)))
    return undefined;
  const text = tokenText(tokens, token);
  // Without a blank, the backslash and the brace or the name are one token.
  const isJoined = /^\\(\{|[A-Z]\w*)$/.test(text);
  const operator = isJoined ? operators[0] : operators.find(({ spelling }) => spelling.test(text));
  const next = token + 1 < statement.end ? kindOf(tokens, token + 1) : Token.Stray;
  if (
    !operator ||
    !(isJoined || isName(next) || [Token.OpenBrace, Token.Open, Token.Number, Token.Bit].includes(next))
  )
    return undefined;
  const first = edgeOfSet(tokens, statement, token, -1);
  const last = edgeOfSet(tokens, statement, token, 1);
  const between = (from: number, to: number): string =>
    tokens.text.slice(tokens.starts[from], tokens.ends[to]);
  const [left, right] = isJoined ? ['A', 'B'] : [between(first, token - 1), between(token + 1, last)];
  const name =
    ['x', 'e', 'element'].find((each) => !new RegExp(`\\b${each}\\b`).test(tokens.text)) ?? 'member_';
  const written = `{${name} for ${name} in ${left} where ${name} ${operator.test} ${right}}`;
  const fixes = isJoined
    ? []
    : [
        {
          title: "Write it with 'for' and 'where'",
          edits: [replace(tokenSpan(tokens, first, last), written)],
        },
      ];
  const example = written.length > 80 ? `{x for x in A where x ${operator.test} B}` : written;
  const message = `There is no operator for the ${operator.noun} of sets. Write '${example}'.`;
  return finding('wrong-spelling', tokenSpan(tokens, token), message, { fixes });
}
