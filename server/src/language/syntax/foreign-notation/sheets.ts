/** What comes close to the notation of problem sheets: brackets that neither group nor make a clause, and `|-`. */
import { replace, type Edit } from '../../../text/diagnostic.js';
import { spellsTurnstile } from '../drawn-turnstiles.js';
import { isComparisonOperator, kindOf, Token, tokenSpan, tokenText } from '../tokens.js';
import { fromHere, replaceTokens, textAt, touchesNext, wrongSpelling, type ForeignNotation } from './site.js';

const comparedAfterTurnstile: ForeignNotation = (site) => {
  const { tokens, token, statement } = site;
  const hasComparison = tokens.kinds.subarray(token, statement.end).some(isComparisonOperator);
  if (!spellsTurnstile(tokens, token - 1) || !hasComparison) return undefined;
  return wrongSpelling(
    site,
    `Before a comparison, '|-' is "or" and a minus. For a turnstile write '|=', and for "or not" '| !'.`,
    [replaceTokens(site, "Change to '|='", token - 1, token, '|=')],
    tokenSpan(tokens, token - 1, token),
  );
};

const otherSubscript: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (text !== '{' || !textAt(site, token - 1).endsWith('_') || !touchesNext(tokens, token - 1))
    return undefined;
  const message =
    "A subscript in braces has only digits, as in 'p_{12}'. Write others as 'p_i' or 'p[1, 2]'.";
  return wrongSpelling(site, message, []);
};

const NO_CLAUSE =
  "This is no clause. One lists only names, with '!' or '¬' for \"not\", as in '{a, !b}'. A set of clauses is written '{{a, !b}, {c}}'.";

const otherBrackets: ForeignNotation = (site) => {
  const { tokens, text } = site;
  const isBracket = (token: number): boolean => /^(\\[{}]|[[\]{}])$/.test(tokenText(tokens, token));
  if (!isBracket(site.token)) return undefined;
  const has = (kind: Token): boolean => fromHere(site, (other) => kindOf(tokens, other) === kind).length > 0;
  const brackets = fromHere(site, isBracket);
  const replacing = (written: (bracket: string) => string): Edit[] =>
    brackets.map((other) => replace(tokenSpan(tokens, other), written(tokenText(tokens, other))));
  if (has(Token.Comma) && text.startsWith('\\'))
    return wrongSpelling(site, `'${text}' is LaTeX's markup. Write a clause as '{a, !b}'.`, [
      { title: 'Remove the backslashes', edits: replacing((bracket) => bracket.slice(-1)) },
    ]);
  const isBrace = /[{}]/.test(text);
  if (isBrace && (has(Token.Comma) || has(Token.Minus))) return wrongSpelling(site, NO_CLAUSE, []);
  const edits = replacing((bracket) => (/[[{]/.test(bracket) ? '(' : ')'));
  const message = isBrace
    ? `'${text}' does not group. Use parentheses or square brackets. Braces make a clause, as in '{a, !b}'.`
    : `'${text}' does not group here. Square brackets come in pairs, around one formula.`;
  return wrongSpelling(site, message, has(Token.Comma) ? [] : [{ title: 'Replace with parentheses', edits }]);
};

export const nearSheetNotation = [comparedAfterTurnstile, otherSubscript, otherBrackets];
