/** `1234567` as `1,234,567`. By hand, because loading `Intl` is a good part of a short run. */
export function grouped(value: number | bigint | string): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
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

/** A number that is given in decimal. One that is too long to read is rounded, and says so. */
export function readableNumber(decimal: string): string {
  if (decimal.length <= 15) return grouped(decimal);
  // The whole number may be too large for a float.
  const [digits, exponent] = Number(decimal.slice(0, 15)).toExponential(2).split('e');
  return `about ${digits}e${Number(exponent) + decimal.length - 15}`;
}

export function modelCount(decimal: string): string {
  return `${readableNumber(decimal)} ${decimal === '1' ? 'model' : 'models'}`;
}

/** Text with its control characters made visible, so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\ufffd');
}
