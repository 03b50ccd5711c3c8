/** `a + b <= 1`, which is `atmost(1, a, b)` here, and `VERSION >= 4`, which can only be a name. */
import { quoted } from '../../../formula/spelling.js';
import { insert, type Fix } from '../../../text/diagnostic.js';
import { isAtom, isName, isOperandEnd, kindOf, Token, type Tokens } from '../tokens.js';
import {
  replaceTokens,
  textAt,
  textBetween,
  wrongSpelling,
  type ForeignNotation,
  type Site,
} from './site.js';

/** Each comparison's counting word, and what to add to its number. */
const comparisons = new Map<string, readonly [word: string, shift: number]>([
  ['<=', ['atmost', 0]],
  ['=<', ['atmost', 0]],
  ['≤', ['atmost', 0]],
  ['<', ['atmost', -1]],
  ['>=', ['atleast', 0]],
  ['≥', ['atleast', 0]],
  ['>', ['atleast', 1]],
  ['=', ['exactly', 0]],
  ['==', ['exactly', 0]],
  ...['!=', '≠', '~=', '<>'].map((text) => [text, ['not exactly', 0]] as const),
]);

export function quoteAsName(site: Site, first: number, last: number): Fix {
  const name = quoted(textBetween(site, first, last).replace(/\s+/g, ' '));
  return replaceTokens(site, `Make it the name ${name}`, first, last, name);
}

export const foreignComparison: ForeignNotation = (site) => comparedWithNumber(site) ?? sumWithBound(site);

function comparedWithNumber(site: Site): ReturnType<ForeignNotation> {
  const { tokens, token } = site;
  const operator = [token, token - 1, token + 1].find((at) => comparisons.has(textAt(site, at)));
  if (operator === undefined) return undefined;
  const last = operator + (textAt(site, operator + 1) === '-' ? 2 : 1);
  const [name, number] = isName(kindOf(tokens, operator - 1)) ? [operator - 1, last] : [last, operator - 1];
  const isAlone = [operator - 2, last + 1].every((at) => !/^[-+*/]$/.test(textAt(site, at)));
  // In `assert x > 1` the mistake comes before the comparison, and `x` may well be a number.
  const followsOperand = operator - 2 >= site.statement.body && isOperandEnd(kindOf(tokens, operator - 2));
  if (
    !isAlone ||
    followsOperand ||
    !textAt(site, name) ||
    !isName(kindOf(tokens, name)) ||
    !/^\d[\d.]*$/.test(textAt(site, number))
  )
    return undefined;
  // `a = 1` is more likely "a is true".
  if (
    kindOf(tokens, number) === Token.Bit &&
    comparisons.get(textAt(site, operator))?.[0].endsWith('exactly')
  )
    return undefined;
  const fix = quoteAsName(site, operator - 1, last);
  const compared = Number(`${textAt(site, number - 1) === '-' ? '-' : ''}${textAt(site, number)}`);
  if (!Number.isInteger(compared) || !Number.isSafeInteger(10 * compared)) {
    const message = `${textAt(site, name)} is true or false, not a number. To use the comparison as one variable, put it in double quotes: ${fix.edits[0].text}.`;
    return wrongSpelling(site, message, [fix]);
  }
  const declaration = `var ${textAt(site, name)} in ${rangeAround(compared)}`;
  const message = `${textAt(site, name)} is true or false, not a number. Declare its range, as in '${declaration}'. To use the comparison as one variable, put it in double quotes: ${fix.edits[0].text}.`;
  const isDeclarable = kindOf(tokens, name) !== Token.Element;
  return wrongSpelling(site, message, [
    ...(isDeclarable ? [declaring(tokens, site.statement.first, declaration)] : []),
    fix,
  ]);
}

/** A round range that has the number well inside it. */
function rangeAround(number: number): string {
  const end = 10 ** String(Math.abs(number)).length;
  return `${number <= 0 ? -end : 0}..${end}`;
}

/** Adds a declaration on a line of its own, before the statement that starts at a token. */
export function declaring({ text, starts }: Tokens, statement: number, declaration: string): Fix {
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  return { title: `Add '${declaration}'`, edits: [insert(starts[statement], declaration + lineBreak)] };
}

function sumWithBound(site: Site): ReturnType<ForeignNotation> {
  const { tokens, statement, token, followsOperand } = site;
  const text = (at: number): string => textAt(site, at);
  const isInSum = (at: number): boolean =>
    isAtom(kindOf(tokens, at)) ||
    [Token.Not, Token.Number].includes(kindOf(tokens, at)) ||
    /^[-+*]$/.test(text(at));

  let comparison = token;
  while (comparison < statement.end && isInSum(comparison)) comparison++;
  const meaning = comparisons.get(text(comparison));
  if (!meaning || comparison === token || !/^\d+$/.test(text(comparison + 1))) return undefined;

  let first = followsOperand ? token - 1 : token;
  while (first > statement.body && kindOf(tokens, first - 1) === Token.Not) first--;
  const terms = termsOf(site, first, comparison);
  const bound = Number(text(comparison + 1)) + meaning[1];
  const advice = 'Variables cannot be added up. Count them with atmost, atleast or exactly';
  if (!terms && !/[-+*]/.test(textBetween(site, first, comparison - 1))) return undefined;
  if (!terms) return wrongSpelling(site, `${advice}, as in 'atmost(1, a, b)'.`, []);
  const most = terms.reduce((sum, { weight }) => sum + Math.max(weight, 0), 0);
  // The sum of Booleans cannot reach this bound, so the author must mean the terms as numbers.
  if (bound > most) {
    const message = `Variables are true or false, so this sum is at most ${most}. Declare numbers with their range, as in 'var ${terms[0].literal.replace(/^!+/, '')} in ${rangeAround(bound)}'. To use the comparison as one variable, put it in double quotes.`;
    return wrongSpelling(site, message, [quoteAsName(site, first, comparison + 1)]);
  }
  const items = terms.map(({ weight, literal }) => (weight === 1 ? literal : `${weight} * ${literal}`));
  const written = (shown: string[]): string => `${meaning[0]}(${bound}, ${shown.join(', ')})`;
  const short = written(items.length > 4 ? [...items.slice(0, 3), '…'] : items);
  return wrongSpelling(site, `${advice}: write '${short}'.`, [
    replaceTokens(site, `Write '${short}'`, first, comparison + 1, written(items)),
  ]);
}

/** The terms of `2 * a + !b - c`, from the token `first` up to `end`, if they are all of that form. */
function termsOf(site: Site, first: number, end: number): { weight: number; literal: string }[] | undefined {
  const { tokens } = site;
  const terms = [];
  for (let at = first; at < end; at++) {
    const sign = textAt(site, at);
    if (sign === '+' || sign === '-') at++;
    else if (at > first) return undefined;
    const hasWeight = /^\d+$/.test(textAt(site, at)) && kindOf(tokens, at + 1) === Token.Times;
    const weight = (sign === '-' ? -1 : 1) * (hasWeight ? Number(textAt(site, at)) : 1);
    let negations = '';
    for (at += hasWeight ? 2 : 0; kindOf(tokens, at) === Token.Not; at++) negations += '!';
    if (at >= end || !isName(kindOf(tokens, at))) return undefined;
    terms.push({ weight, literal: negations + textAt(site, at) });
  }
  return terms;
}
