/** Tells UVL by its content. Much of it is also a sound formula, in which each word would be a constraint. */
import type { Source } from '../../text/source.js';
import { sampleOf } from './sample.js';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const EMPTY_LINES = /\n\s*\n/g;
const GROUP = String.raw`(mandatory|optional|or|alternative|\[[\d.* ]+\])[ \t]*$`;
/** `features`, the root under it, and a group under that. */
const TREE = new RegExp(
  String.raw`^([ \t]*)features[ \t]*\n(\1[ \t]+)\S[^\n{]*(\{[^]*?)?\n\2[ \t]+${GROUP}`,
  'im',
);
const SECTIONS =
  /^(namespace[ \t]+["\p{L}_]\S*|include|imports)[ \t]*\n[^]*?^features[ \t]*\n[ \t]+\S|^features[ \t]*\n[ \t]+\S.*\nconstraints[ \t]*\n/mu;
/** `features` at the start, and an indented group anywhere. */
const MISINDENTED_TREE = new RegExp(String.raw`(?<![^])\s*features[ \t]*\n[^]*?^[ \t]+${GROUP}`, 'm');

/** A `.bool` file has to be well indented to count, since it may be meant as the formula that it is. */
export function looksLikeUvl(source: Source, extension: string): boolean {
  const sample = sampleOf(source);
  if (!/features/i.test(sample)) return false;
  const code = sample
    .replace(COMMENT, '')
    .replace('\ufeff', '')
    .replaceAll('\u00a0', ' ')
    .replace(EMPTY_LINES, '\n');
  return TREE.test(code) || SECTIONS.test(code) || (extension !== 'bool' && MISINDENTED_TREE.test(code));
}
