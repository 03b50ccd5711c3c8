/** The words for a place where the lexer or the parser stopped. */
import type { Span } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { spanOfToken, type Token } from './layout.js';
import { Refusal } from './refusal.js';

const GROUPS = "'mandatory', 'optional', 'or', 'alternative' or a cardinality such as '[1..2]'";
export const QUOTE_IT = 'A name with a blank or a sign in it, or a digit at its start, needs double quotes.';

/** How other notations write UVL's operators. */
const habits = Object.entries({
  '<=>': /<-+>|<==+>|[↔⇔]|iff\b/iy,
  '=>': /-+>|==+>|[→⇒]|(implies|requires)\b/iy,
  '&': /&&|∧|and\b/iy,
  '|': /\|\||∨|or\b/iy,
  '!': /[~¬]|not\b/iy,
});

function habitAt(text: string, start: number): Refusal | undefined {
  for (const [operator, pattern] of habits) {
    pattern.lastIndex = start;
    const [written] = pattern.exec(text) ?? [];
    if (!written) continue;
    const span = { start, end: start + written.length };
    return new Refusal('wrong-spelling', span, `UVL has no '${written}'. Write '${operator}'.`);
  }
  return undefined;
}

export function strayCharacter(text: string, start: number): Refusal {
  const [character] = text.slice(start, start + 2);
  const refusal = (message: string): Refusal =>
    new Refusal('syntax-error', { start, end: start + character.length }, message);
  if (text.startsWith('/*', start)) return refusal("This comment is never closed. End it with '*/'.");
  if (`"'`.includes(character)) return refusal(`This quote is not closed on its line. Add a ${character}.`);
  if (character === '#') return refusal("In UVL, a comment starts with '//'.");
  if (character === '=')
    return refusal(
      "UVL has no '='. Write '<=>' between formulas, and a blank after the name of an attribute.",
    );
  return habitAt(text, start) ?? refusal(`'${printable(character)}' has no meaning in UVL. ${QUOTE_IT}`);
}

const kindOf = (token?: Token): string => token?.tokenType.name ?? 'EOF';
const isWritten = (token: Token): boolean => token.image !== '';
const isKeyword = (token?: Token): boolean => /^[a-z]/.test(kindOf(token));
const startsGroup = (token?: Token): boolean =>
  /^(mandatory|optional|or|alternative|\[)$/.test(kindOf(token));
const startsSection = (token?: Token): boolean =>
  /^(namespace|include|imports|features|constraints)$/.test(kindOf(token));

/** Where the parser stopped. */
interface Site {
  readonly token?: Token;
  /** The last that is written before it, and the first from it on. */
  readonly before?: Token;
  readonly next?: Token;
  /** The innermost rule that was being parsed. */
  readonly rule: string;
  /** The keyword of the last section that has begun. */
  readonly section?: string;
}

export function rejection(
  text: string,
  tokens: readonly Token[],
  at: number,
  rules: readonly string[],
): Refusal {
  const passed = tokens.slice(0, at);
  const isLineStart = (index: number): boolean => index === 0 || !isWritten(tokens[index - 1]);
  const site: Site = {
    token: tokens.at(at),
    before: passed.findLast(isWritten),
    next: tokens.slice(at).find(isWritten),
    rule: rules.at(-1)?.replace(/\W/g, '') ?? '',
    section: passed.findLast((token, index) => startsSection(token) && isLineStart(index))?.image,
  };
  if (isLineStart(at)) return misplacedLine(site, kindOf(tokens[at - 1]) === 'INDENT');
  const isInFormula = site.section === 'constraints' || rules.some((rule) => rule.startsWith('UvlIff'));
  const habit = (token?: Token): Refusal | undefined => token && habitAt(text, token.startOffset);
  const span = spanOf(site.token?.image ? site.token : site.before);
  return (
    (isInFormula ? (habit(site.before) ?? habit(site.token)) : undefined) ??
    new Refusal('syntax-error', span, isInFormula ? inFormula(site) : inLine(site))
  );
}

function spanOf(token?: Token): Span {
  return token ? spanOfToken(token) : { start: 0, end: 0 };
}

function keywordAsName({ image }: Token): string {
  return `'${image}' is a keyword. As a name, write it "${image}".`;
}

/** The line cannot stand where its indentation puts it, or cannot start as it does. */
function misplacedLine({ token, before, next, rule, section }: Site, isFirstInBlock: boolean): Refusal {
  const indentation = (message: string, place = next): Refusal =>
    new Refusal('wrong-indentation', spanOf(place), `Wrong indentation: ${message}`);
  const syntax = (message: string): Refusal => new Refusal('syntax-error', spanOf(next ?? before), message);
  const isIndented = kindOf(token) === 'INDENT';
  const isTopLevel = rule === 'UvlModel' || rule === '';

  if (rule === 'UvlGroup' && !isFirstInBlock && (startsGroup(before) || kindOf(before) === ']'))
    return indentation('this group has no features. Indent them under it, or remove it.', before);
  if (kindOf(before) === 'features' && !isFirstInBlock)
    return next && !startsSection(next)
      ? indentation("the root must be indented under 'features'.")
      : syntax("The model has no feature. Write its root under 'features', indented.");
  if (!next) return syntax("A UVL model needs the line 'features', with its root indented under it.");
  if (startsSection(next))
    return isIndented || isFirstInBlock || !isTopLevel
      ? indentation(
          `'${next.image}' starts a section, and must not be indented. As a name, write it "${next.image}".`,
        )
      : syntax(
          `'${next.image}' is out of place. A model has one 'features' section, and then one of 'constraints'.`,
        );
  if (section === 'constraints') {
    if (isIndented)
      return indentation(
        'constraints must line up. To go on with one over several lines, put it in parentheses.',
      );
    if (!isFirstInBlock && kindOf(next) !== 'ARITHMETIC' && /^[A-Z(!]/.test(kindOf(next)))
      return indentation("a constraint must be indented under 'constraints'.");
    return syntax(
      isKeyword(next)
        ? keywordAsName(next)
        : `A constraint cannot start with '${next.image}'. To go on with one over several lines, put it in parentheses.`,
    );
  }
  if (section !== 'features')
    return isIndented
      ? indentation('this line must not be indented so far.')
      : syntax(`'${next.image}' is out of place. The tree of a UVL model starts with the line 'features'.`);
  if (startsGroup(next))
    return indentation(
      `a group must be one level under its feature.${isKeyword(next) ? ` As a name, write it "${next.image}".` : ''}`,
    );
  if (kindOf(next) !== 'NAME')
    return syntax(
      isKeyword(next) ? keywordAsName(next) : `A feature cannot start with '${next.image}'. ${QUOTE_IT}`,
    );
  return indentation(
    isTopLevel
      ? `'${next.image}' is not under the root, and a model has only one. Indent it under a group.`
      : `'${next.image}' stands where a group belongs. Under a feature comes ${GROUPS}, and under that its children.`,
  );
}

function inFormula({ token, before, rule }: Site): string {
  if (token && isKeyword(token)) return keywordAsName(token);
  if (rule === 'UvlNot' || (rule === 'UvlAtom' && !/^(NAME|NUMERAL|STRING|\))$/.test(kindOf(before))))
    return `A feature or '(' must follow '${before?.image}'.${token?.image ? '' : ' To go on in the next line, put the constraint in parentheses.'}`;
  return `An operator is missing before '${token?.image}': '&', '|', '=>' or '<=>'. ${QUOTE_IT}`;
}

function inLine({ token, before, rule, section }: Site): string {
  if (rule === 'UvlCardinality') return "Write a cardinality as '[2]', '[1..3]' or '[2..*]'.";
  if (/^Uvl(Attribute|Value)/.test(rule))
    return `'${token?.image}' is out of place. Attributes look like {abstract, price 40, label 'Two words', constraint A => B}.`;
  if (rule === 'UvlGroup' || startsSection(before))
    return token?.image
      ? `'${token.image}' must not be on this line. What belongs to '${before?.image}' goes under it, indented.`
      : `A name must follow '${before?.image}'.`;
  const hint = section === 'features' ? `Each feature has a line of its own. ${QUOTE_IT}` : QUOTE_IT;
  return `'${token?.image}' cannot follow '${before?.image}'. ${hint}`;
}
