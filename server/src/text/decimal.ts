/** A decimal is held as a whole number of units, each a tenth, a hundredth or less, so that it stays exact. */

export const MOST_PLACES = 9;

/** `1250` with 2 places is `12.50`. */
export function decimalText(units: number | bigint, places = 0): string {
  if (places === 0) return String(units);
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** For digits with at most one point and a sign. Nothing if they are too many to be exact. */
export function parseDecimal(text: string): { units: number; places: number } | undefined {
  const point = text.indexOf('.');
  const places = point < 0 ? 0 : text.length - point - 1;
  // Adding 0 turns -0 into 0.
  const units = Number(point < 0 ? text : text.replace('.', '')) + 0;
  if (Number.isSafeInteger(units) && places <= MOST_PLACES) return { units, places };
  const shorter = places > 0 ? text.replace(/\.?0$/, '') : text;
  return shorter === text || text.length > LONGEST_NUMBER ? undefined : parseDecimal(shorter);
}

const LONGEST_NUMBER = 100;
