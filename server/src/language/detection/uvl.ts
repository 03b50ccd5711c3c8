/**
 * Detects UVL by its content. This must be explicit, since much UVL also parses as formulas, with each word as a
 * constraint.
 */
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

/** A `.bool` file counts as UVL only if its tree is indented correctly, since it may well be meant as formulas. */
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
