/** The letter `v` as "or", typed for want of `∨`: `p v q`, and without blanks `Pv(Q)`, `(P)vQ` and `PvQ`. */
import { replace, type Fix } from '../../../text/diagnostic.js';
import { kindOf, Token, tokenSpan, tokenText, type Tokens } from '../tokens.js';
import { endsOperand, startsOperand, touchesNext } from './site.js';

/** Letters, perhaps with digits, that have a `v` before, between or after them. */
const JOINED_LETTERS = /^[vV]?([a-uw-zA-UW-Z]\d*v)*([a-uw-zA-UW-Z]\d*)?$/;

/** Every token in which a `v` is an operator, with the text to write for it. `isJoined` judges a name like `PvQ`. */
export function operatorVs(tokens: Tokens, isJoined: (name: string) => boolean): Map<number, string> {
  const found = new Map<number, string>();
  for (let token = 0; token < tokens.kinds.length; token++) {
    if (kindOf(tokens, token) !== Token.Name) continue;
    const text = tokenText(tokens, token);
    if (!/v|^V$/.test(text) || !JOINED_LETTERS.test(text)) continue;
    // In `a v v v b` the second `v` is a variable.
    const followsOperand =
      token > 0 &&
      !tokens.startsLine[token] &&
      endsOperand(tokens, token - 1) &&
      !found
        .get(token - 1)
        ?.trim()
        .endsWith('or');
    const precedesOperand = tokens.startsLine[token + 1] === 0 && startsOperand(tokens, token + 1);
    const parts = text.split(/v|^V/);
    const fits = (parts[0] === '') === followsOperand && (parts.at(-1) !== '' || precedesOperand);
    if (!fits || (!parts.includes('') && !isJoined(text))) continue;
    const spaced = parts.join(' or ');
    const start = parts[0] === '' && !touchesNext(tokens, token - 1) ? 1 : 0;
    found.set(
      token,
      spaced.slice(start, parts.at(-1) === '' && !touchesNext(tokens, token) ? -1 : undefined),
    );
  }
  return found;
}

export function isCapitalsJoinedByV(name: string): boolean {
  return /^[A-Z]\d*(v[A-Z]\d*)+$/.test(name);
}

export function replaceVs(tokens: Tokens, vs: ReadonlyMap<number, string>): Fix {
  return {
    title: `Replace ${vs.size > 1 ? `every 'v' that means "or"` : "'v'"} with 'or'`,
    edits: Array.from(vs, ([token, text]) => replace(tokenSpan(tokens, token), text)),
  };
}
