/** Unicode's limit for stream-safe text. Two half-width signs decompose into marks. */
const TOO_MANY_MARKS = /[\p{M}\uff9e\uff9f]{31}/u;

/** Normalising sorts the marks on each letter in quadratic time, so a text with more than any script has stays as it is. */
export function normalised(text: string, form: 'NFC' | 'NFKD' = 'NFC'): string {
  return text.length > 1000 && TOO_MANY_MARKS.test(text) ? text : text.normalize(form);
}
