import { typoBetween } from '../../text/spelling-distance.js';

/** Quotes are no part of a name, so `"GPS"` and `GPS` are one feature. */
export function nameOf(written: string): string {
  return written.replaceAll('"', '').normalize('NFC');
}

/** `Camera.price` or `imported.Feature`. A dot between quotes is part of a name. */
export function isPath(written: string): boolean {
  return /^("[^"]*"|[^".]+)\./.test(written);
}

/** A word that differs from the written one only in case and separators, or else by one more typo. */
export function likelyMeant(written: string, words: readonly string[]): string | undefined {
  const loosely = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const loose = loosely(written);
  return (
    words.find((word) => loosely(word) === loose) ??
    words.find((word) => word.length > 2 && typoBetween(loosely(word), loose))
  );
}
