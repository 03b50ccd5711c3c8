/** Error messages for a line that is wrongly indented, or starts with the wrong word. */
import { likelyMeant } from './names.js';
import { UvlError } from './uvl-error.js';
import {
  groupWords,
  isKeyword,
  keywordAsName,
  tokenTypeOf,
  QUOTE_IT,
  sectionWords,
  startsSection,
  type UvlSite,
} from './site.js';
import { spanOfToken, type UvlToken } from './spans.js';

const OVER_LINES = 'To go on with one over several lines, put it in parentheses.';

function indentation(place: UvlToken | undefined, message: string): UvlError {
  return new UvlError('wrong-indentation', spanOfToken(place), `Wrong indentation: ${message}`);
}

function syntax(place: UvlToken | undefined, message: string): UvlError {
  return new UvlError('syntax-error', spanOfToken(place), message);
}

export function misplacedLine(site: UvlSite): UvlError {
  const { before, next, level, levelBefore, section } = site;
  const isUnderBefore = level > levelBefore;
  if (section === 'features' && levelBefore % 2 === 0 && !isUnderBefore) {
    if (levelBefore > 0)
      return indentation(before, 'this group has no features. Indent them under it, or remove it.');
    return next && !startsSection(next)
      ? indentation(next, "the root must be indented under 'features'.")
      : syntax(before, "There is no feature. Write the root under 'features', indented.");
  }
  if (!next)
    return syntax(before, "A feature model needs the line 'features', with its root indented under it.");
  const { image } = next;
  if (startsSection(next))
    return level > 0
      ? indentation(
          next,
          `'${image}' starts a section, and must not be indented. As a name, write it "${image}".`,
        )
      : syntax(
          next,
          `'${image}' is out of place. A feature model has one 'features' section, and then one of 'constraints'.`,
        );
  if (section === 'constraints') return amongConstraints(next, level);
  // In the tree, features have the odd levels and groups the even ones.
  const expected = level === 0 ? sectionWords : section === 'features' && level % 2 === 0 ? groupWords : [];
  const meant = likelyMeant(image, expected);
  if (meant && meant !== image)
    return new UvlError(
      'wrong-spelling',
      spanOfToken(next),
      `UVL has no '${image}' here. Did you mean '${meant}'?`,
      meant,
    );
  if (section === 'features') return inTree(next, level);
  if (tokenTypeOf(before) === 'include' && level === 0)
    return indentation(next, "a level must be indented under 'include'.");
  return tokenTypeOf(site.token) === 'INDENT'
    ? indentation(next, 'this line is indented too far.')
    : syntax(
        next,
        `'${image}' is out of place. The tree of a feature model starts with the line 'features'.`,
      );
}

function amongConstraints(first: UvlToken, level: number): UvlError {
  if (level === 0) return indentation(first, "a constraint must be indented under 'constraints'.");
  if (level > 1) return indentation(first, `constraints must line up. ${OVER_LINES}`);
  return syntax(
    first,
    isKeyword(first)
      ? keywordAsName(first)
      : `A constraint cannot start with '${first.image}'. ${OVER_LINES}`,
  );
}

function inTree(first: UvlToken, level: number): UvlError {
  const { image } = first;
  const kind = tokenTypeOf(first);
  if (kind === '[') return indentation(first, 'a group must be one level under its feature.');
  if (groupWords.includes(kind))
    return indentation(first, `a group must be one level under its feature. As a name, write it "${image}".`);
  if (kind !== 'NAME')
    return syntax(
      first,
      isKeyword(first) ? keywordAsName(first) : `A feature cannot start with '${image}'. ${QUOTE_IT}`,
    );
  return indentation(
    first,
    level <= 1
      ? `'${image}' is not under the root, and a feature model has only one. Indent it under a group.`
      : `'${image}' stands where a group belongs. Under a feature comes 'mandatory', 'optional', 'or', 'alternative' or a cardinality such as '[1..2]', and under that its children.`,
  );
}
