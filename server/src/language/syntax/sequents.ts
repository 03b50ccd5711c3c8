/** The mistakes in a sequent such as `p, p -> q |= q`, and turnstiles outside one. */
import { finding, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import { mayStartSequent, type StatementTokens } from './statements.js';
import {
  isClosing,
  isOpening,
  isQuantifier,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from './tokens.js';

const THEREFORE = /^(∴|\\therefore)$/;
const EXAMPLE = "as in 'p, p -> q |= q'";

export function explainSequent(tokens: Tokens, statement: StatementTokens): Finding | undefined {
  const { first, end, body, isDefinition, isSequent } = statement;
  const error = (token: number, message: string, fixes?: Fix[]): Finding =>
    finding('syntax-error', tokenSpan(tokens, token), message, { fixes });
  const endsSide = (token: number): boolean =>
    token < body || token >= end || [Token.Comma, Token.Turnstile].includes(kindOf(tokens, token));
  let isInConclusion = false;
  let depth = 0;
  let binders = 0;
  let brace: number | undefined;
  for (let token = body; token < end; token++) {
    const kind = kindOf(tokens, token);
    if (depth === 0 && isOpening(kind))
      brace = kind === Token.OpenBrace && endsSide(token - 1) ? token : undefined;
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (depth === 0) binders += Number(isQuantifier(kind)) - Number(kind === Token.Colon);
    if (kind === Token.Stray && THEREFORE.test(tokenText(tokens, token))) {
      const span = tokenSpan(tokens, token);
      return finding('wrong-spelling', span, `For "therefore" write a turnstile, ${EXAMPLE}.`, {
        fixes: [{ title: "Change to '⊨'", edits: [replace(span, '⊨')] }],
      });
    }
    if (isSequent && depth === 0 && brace !== undefined && isClosing(kind) && endsSide(token + 1))
      return error(
        brace,
        `Beside a turnstile, braces could be a set of formulas or a clause. List premises without them, ${EXAMPLE}, and write a clause with 'or'.`,
      );
    if (kind === Token.Comma && isInConclusion && depth === 0 && binders === 0)
      return error(token, "A sequent has one conclusion. Join several with 'and' or 'or'.");
    if (kind !== Token.Turnstile) continue;
    if (isDefinition || !mayStartSequent(kindOf(tokens, first)))
      return error(token, `A sequent is a statement of its own, ${EXAMPLE}. Inside a formula, write '->'.`);
    if (depth !== 0)
      return error(token, "A turnstile stands outside all brackets. Close them first, or write '->' here.");
    if (isInConclusion) {
      const advice =
        tokenText(tokens, token) === '|-' ? `For "or not" write '| !'.` : 'Start a new line for the next.';
      return error(token, `A sequent has one turnstile. ${advice}`);
    }
    if (token + 1 === end)
      return error(token, "The conclusion is missing. To claim that the premises clash, write 'false' here.");
    isInConclusion = true;
  }
  return undefined;
}
