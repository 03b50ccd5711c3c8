/** The place where the parser stopped, as the messages need to know it. */
import type { UvlToken } from './spans.js';

export const sectionWords = ['namespace', 'include', 'imports', 'features', 'constraints'];
export const groupWords = ['mandatory', 'optional', 'or', 'alternative'];
export const QUOTE_IT = 'A name with a blank or a sign in it, or a digit at its start, needs double quotes.';

export const tokenTypeOf = (token?: UvlToken): string => token?.tokenType.name ?? 'EOF';
export const isKeyword = (token?: UvlToken): boolean => /^[a-z]/.test(tokenTypeOf(token));
export const startsSection = (token?: UvlToken): boolean => sectionWords.includes(tokenTypeOf(token));

export function keywordAsName({ image }: UvlToken): string {
  return `'${image}' is a keyword. As a name, write it "${image}".`;
}

export interface UvlSite {
  /** Absent at the end of the text. */
  readonly token?: UvlToken;
  /** The last token before `token`, and the first from `token` on, not counting EOL, INDENT and DEDENT. */
  readonly before?: UvlToken;
  readonly next?: UvlToken;
  /** Whether `next` starts its line. */
  readonly isLineStart: boolean;
  /** By how many levels the lines of `before` and of `next` are indented. */
  readonly levelBefore: number;
  readonly level: number;
  /** The rules that were being parsed, innermost first. */
  readonly rules: readonly string[];
  /** The keyword of the last section that has begun. */
  readonly section?: string;
}

export function siteAt(tokens: readonly UvlToken[], at: number, rules: readonly string[]): UvlSite {
  const isLineStart = (index: number): boolean => !tokens[index - 1]?.image;
  const before = tokens.findLastIndex(({ image }, index) => image && index < at);
  const next = tokens.findIndex(({ image }, index) => image && index >= at);
  const levelAt = (index: number): number =>
    tokens
      .slice(0, Math.max(index, 0))
      .reduce(
        (level, token) =>
          level + Number(tokenTypeOf(token) === 'INDENT') - Number(tokenTypeOf(token) === 'DEDENT'),
        0,
      );
  return {
    token: tokens[at],
    before: tokens[before],
    next: tokens[next],
    isLineStart: isLineStart(at),
    levelBefore: levelAt(before),
    level: levelAt(next),
    rules,
    section: tokens.findLast((token, index) => index < at && startsSection(token) && isLineStart(index))
      ?.image,
  };
}
