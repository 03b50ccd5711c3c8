/** Symbols that are probably two spellings of one thing. */
import { normalised } from '../text/normal-form.js';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DATE =
  /^(\d{1,4}|\p{L}{3,9})[-./ ]+(\d{1,2}|\p{L}{3,9})[-./, ]+(\d{1,4})(?:[ T]0?0:00(?::00(?:\.0+)?)?Z?)?$/u;

/** Two symbols share a key if they differ only in case, accents, blanks, punctuation or leading zeros, or can be one date. */
export function spellingKeys(symbol: string): string[] {
  const days = daysOf(symbol);
  if (days.length > 0) return days;
  const lower = symbol.toLowerCase();
  if (/^[a-z][a-z\d]+$/.test(lower)) return [lower];
  // Between digits a sign matters, and so it does at the end: `1.10` is not `11.0`, nor `A+` `A-`.
  const key = normalised(lower, 'NFKD')
    .replace(/\p{M}/gu, '')
    .trim()
    .replace(/^(?=\d+$)0+(?=\d)|(?<=\p{L})[.,;:]$/gu, '')
    .replace(/(?<=\p{L})[\s_.'’`´‐‑–-]+(?=[\p{L}\d])/gu, '')
    .replace(/\s+/g, ' ');
  // A chess diagram tells `K` from `k`.
  return [key.length > 1 || /\d/.test(key) ? key : symbol];
}

/** Each day that it can be, as `year month day`. */
function daysOf(symbol: string): string[] {
  const parts = DATE.exec(symbol)?.slice(1) ?? [];
  const [a, b, c] = parts.map((part) => MONTHS.indexOf(part.slice(0, 3).toLowerCase()) + 1 || Number(part));
  const isYearFirst = /^\d{4}$/.test(parts[0]);
  if (!isYearFirst && !/^(\d\d){1,2}$/.test(parts[2])) return [];
  const year = isYearFirst ? a : c < 100 ? 2000 + c : c;
  const readings = isYearFirst
    ? [[b, c]]
    : /\D/.test(parts[0])
      ? [[a, b]]
      : /\D/.test(parts[1])
        ? [[b, a]]
        : [
            [b, a],
            [a, b],
          ];
  return readings.flatMap(([month, day]) => (month <= 12 && day <= 31 ? `${year} ${month} ${day}` : []));
}

/** `02/03/2026` and `03/02/2026` are two days, in one way of writing them. */
export function areTwoDays(a: string, b: string): boolean {
  const numbers = (symbol: string): string => symbol.split(/\D+/).map(Number).join();
  const form = (symbol: string): string => symbol.replace(/\d+/g, '0');
  return (
    DATE.test(a) &&
    form(a) === form(b) &&
    numbers(a) !== numbers(b) &&
    !/(^|\D)\d{4}\D/.test(a) &&
    a.length === b.length
  );
}
