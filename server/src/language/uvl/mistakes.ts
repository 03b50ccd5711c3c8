/** Error messages for the place where the lexer or the parser stopped. */
import { printable } from '../../text/wording.js';
import { STRAIGHT_QUOTES } from '../syntax/foreign-notation/names.js';
import { misplacedLine } from './misplaced-lines.js';
import { UvlError } from './uvl-error.js';
import { isKeyword, keywordAsName, tokenTypeOf, QUOTE_IT, startsSection, type UvlSite } from './site.js';
import { spanOfToken, type UvlToken } from './spans.js';

/** How other notations write UVL's operators. */
const foreignOperators = Object.entries({
  '<=>': /<-+>|<==+>|[↔⇔]|iff\b/iy,
  '=>': /-+>|==+>|[→⇒]|(implies|requires)\b/iy,
  '&': /&&|∧|and\b/iy,
  '|': /\|\||∨|or\b/iy,
  '!': /[~¬]|not\b/iy,
});

function foreignOperatorAt(text: string, start: number): UvlError | undefined {
  for (const [operator, pattern] of foreignOperators) {
    pattern.lastIndex = start;
    const [written] = pattern.exec(text) ?? [];
    if (!written) continue;
    const span = { start, end: start + written.length };
    return new UvlError('wrong-spelling', span, `UVL has no '${written}'. Write '${operator}'.`, operator);
  }
  return undefined;
}

const strayMessages: Partial<Record<string, string>> = {
  '"': 'This name is not closed on its line. Add the second quote.',
  "'": 'This string is not closed on its line. Add the second quote.',
  ...Object.fromEntries(Array.from('“”„«', (quote) => [quote, STRAIGHT_QUOTES])),
  '#': "In UVL, a comment starts with '//'.",
  ':': "UVL has no ':'. Remove it, or put the name that it is part of in double quotes.",
  '=': "UVL has no '='. Write '<=>' between formulas, '==' between numbers, and a blank after the name of an attribute.",
};

export function strayCharacter(text: string, start: number): UvlError {
  const [character] = text.slice(start, start + 2);
  const message = strayMessages[character] ?? `'${printable(character)}' has no meaning in UVL. ${QUOTE_IT}`;
  return (
    foreignOperatorAt(text, start) ??
    new UvlError('syntax-error', { start, end: start + character.length }, message)
  );
}

export function rejection(text: string, site: UvlSite): UvlError {
  const { token, before, isLineStart, section, rules } = site;
  if (isLineStart) return misplacedLine(site);
  const span = spanOfToken(token?.image ? token : before);
  if (section !== 'constraints' && !rules.includes('UvlFormula'))
    return new UvlError('syntax-error', span, inLine(site));
  const foreignAt = (place?: UvlToken): UvlError | undefined =>
    place && foreignOperatorAt(text, place.startOffset);
  // `<->` is three tokens, of which the first two can stand in a comparison.
  const arrow = startOfArrow(text, before?.startOffset ?? 0);
  return (
    (before?.image === '-' ? foreignOperatorAt(text, arrow) : undefined) ??
    foreignAt(before) ??
    foreignAt(token) ??
    new UvlError('syntax-error', span, inFormula(site))
  );
}

function startOfArrow(text: string, dash: number): number {
  while (text[dash - 1] === '-') dash--;
  return text[dash - 1] === '<' ? dash - 1 : dash;
}

function inFormula({ token, before }: UvlSite): string {
  if (token && isKeyword(token)) return keywordAsName(token);
  if (
    token?.image === '(' &&
    before &&
    spanOfToken(before).end === token.startOffset &&
    tokenTypeOf(before) === 'NAME'
  )
    return `There is no function '${before.image}'. satlens reads sum, avg, floor and ceil. After a feature, put an operator before '('.`;
  if (/^(NAME|NUMERAL|STRING|\))$/.test(tokenTypeOf(before)))
    return `An operator is missing before '${token?.image}': '&', '|', '=>' or '<=>'. ${QUOTE_IT}`;
  const hint = token?.image ? '' : ' To go on in the next line, put the constraint in parentheses.';
  return `A feature or '(' must follow '${before?.image}'.${hint}`;
}

function inLine({ token, before, rules, section }: UvlSite): string {
  const rule = rules.find((name) => name !== 'UvlNumber') ?? '';
  if (section === 'imports' && !startsSection(before))
    return "An import looks like 'parts.camera as camera', for the file parts/camera.uvl.";
  if (rule === 'UvlCardinality') return "Write a cardinality as '[2]', '[1..3]' or '[2..*]'.";
  if (/^Uvl(Attribute|Vector)/.test(rule))
    return `'${token?.image}' is out of place. Attributes look like {abstract, price 40, label 'Two words', constraint A => B}.`;
  if (!token?.image) return `The line cannot end with '${before?.image}'. Complete it, or remove it.`;
  if (rule === 'UvlGroup' || startsSection(before))
    return `'${token.image}' must not be on this line. What belongs to '${before?.image}' goes under it, indented.`;
  const hint = section === 'features' ? 'Each feature and each group has a line of its own. ' : '';
  return `'${token.image}' cannot follow '${before?.image}'. ${hint}${QUOTE_IT}`;
}
