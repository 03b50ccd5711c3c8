/** `p₁` and `p_{1}` are other spellings of the name `p_1`. */

/** What follows the rest of the name. */
export const SUBSCRIPT = /[₀-₉]+|(?<=_)\{[0-9]+\}/u;
const WHOLE_SUBSCRIPT = new RegExp(`_?(?:${SUBSCRIPT.source})`, 'u');

export function withPlainSubscript(name: string): string {
  // The compatibility form of a subscript digit is the digit.
  return name.replace(WHOLE_SUBSCRIPT, (subscript) => `_${subscript.normalize('NFKC').replace(/\D/g, '')}`);
}
