/** `1234567` as `1,234,567`. By hand, because loading `Intl` is a good part of a short run. */
export function grouped(value: number | bigint | string): string {
  // A regular expression that looks ahead to the end from each digit is quadratic, and a count can have thousands.
  return String(value).replace(/\d{4,}$/, (digits) => {
    const lead = digits.length % 3 || 3;
    return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ',$&');
  });
}

/** `1 clause`, `2,000 clauses`. */
export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b and c`, or `a, b and 7 more`. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${grouped(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

const LONGEST_IN_FULL = 12;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Whether `readableNumber` rounds this one. */
export function isTooLongToRead(decimal: string): boolean {
  return decimal.length > LONGEST_IN_FULL;
}

/** A whole number that is given in decimal: `1,234`, or `3.3 × 10²¹`. */
export function readableNumber(decimal: string): string {
  if (!isTooLongToRead(decimal)) return grouped(decimal);
  // The whole number may be too large for a float.
  const [digits, power] = Number(decimal.slice(0, LONGEST_IN_FULL)).toExponential(1).split('e');
  const exponent = String(Number(power) + decimal.length - LONGEST_IN_FULL);
  return `${digits} × 10${exponent.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

export function modelCount(decimal: string): string {
  return `${readableNumber(decimal)} ${decimal === '1' ? 'model' : 'models'}`;
}

/** Text with its control characters made visible, so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\ufffd');
}

/** An argument in a command that is advised, as a Unix shell reads it. */
export function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A file's name without its folders. */
export function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}
