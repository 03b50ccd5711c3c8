import { normalised } from '../../text/normal-form.js';
import { typoBetween } from '../../text/spelling-distance.js';

/** Quotes are no part of a name, so `"GPS"` and `GPS` are one feature. */
export function nameOf(written: string): string {
  return normalised(written.replaceAll('"', ''));
}

export const SEGMENT = String.raw`(?:"[^"\r\n]*"|[\p{L}_][\p{L}\p{M}\p{Nd}_#§%?\\';]*)`;
const LATER_SEGMENT = String.raw`(?:"[^"\r\n]*"|[\p{L}\p{M}\p{Nd}_]+)`;
/** As in uvl.langium, for the readers that run without the parser. */
export const NAME = String.raw`${SEGMENT}(?:\.${LATER_SEGMENT})*`;

/** The parts of `Camera.price` or `imported.Feature`, as they are written. A dot between quotes is part of a name. */
export function segmentsOf(written: string): string[] {
  return written.match(/"[^"]*"|[^".]+/g) ?? [];
}

const KEYWORD =
  /^(namespace|include|imports|features|constraints?|mandatory|optional|or|alternative|cardinality)$/;
const PLAIN = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;

/** One segment, in quotes if it needs them. */
export function spelledInUvl(name: string): string {
  return PLAIN.test(name) && !KEYWORD.test(name) ? name : `"${name}"`;
}

/** A suggestion takes a pass over all names. */
export const MOST_SUGGESTIONS = 20;

/** A word that differs from the written one only in case and separators, or else by one more typo. */
export function likelyMeant(written: string, words: readonly string[]): string | undefined {
  const loosely = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const loose = loosely(written);
  return (
    words.find((word) => loosely(word) === loose) ??
    words.find((word) => word.length > 2 && typoBetween(loosely(word), loose))
  );
}
