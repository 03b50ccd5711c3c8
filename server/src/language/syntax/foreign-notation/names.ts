/** Names that need straight double quotes. */
import { quoted } from '../../../formula/spelling.js';
import { kindOf, Token } from '../tokens.js';
import { quoteAsName } from './comparisons.js';
import { replaceTokens, textAt, touchesNext, wrongSpelling, type ForeignNotation } from './site.js';

export const STRAIGHT_QUOTES = 'A name is quoted with straight double quotes: "air con".';

const otherQuotes: ForeignNotation = (site) => {
  const { token, text } = site;
  const name = /^(?:[“”„«‘'`](.+).|"([^"]+)”)$/.exec(text);
  if (!name && !/^[“”„‘]$/.test(text) && (text !== '’' || site.followsOperand)) return undefined;
  const fixes = name
    ? [replaceTokens(site, 'Use straight double quotes', token, token, quoted(name[1] ?? name[2]))]
    : [];
  return wrongSpelling(site, STRAIGHT_QUOTES, fixes);
};

/** `C++` and `air-con`. */
const signsInName: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (!textAt(site, token - 1) || kindOf(tokens, token - 1) !== Token.Name || !touchesNext(tokens, token - 1))
    return undefined;
  const isPart = (at: number): boolean =>
    touchesNext(tokens, at - 1) && /^([-+]|[\p{L}\d_].*)$/u.test(textAt(site, at));
  let last = token;
  while (isPart(last + 1)) last++;
  const isName = text === '-' ? last > token : text === '+' && textAt(site, token + 1) === '+';
  if (!isName) return undefined;
  const fix = quoteAsName(site, token - 1, last);
  return wrongSpelling(site, `A name with '${text}' in it goes in double quotes: ${fix.edits[0].text}.`, [
    fix,
  ]);
};

export const foreignNames = [otherQuotes, signsInName];
