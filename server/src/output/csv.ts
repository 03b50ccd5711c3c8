import { stringify } from 'csv-stringify/sync';
import type { Scalar } from '../cnf/domain.js';

/** One line of CSV, without its line break. A cell that a spreadsheet would run gets an apostrophe in front. */
export function csvLine(cells: readonly (string | number)[], delimiter = ','): string {
  return stringify([cells], { delimiter, escape_formulas: true, eof: false, quoted_match: /[\r;\t]/ });
}

/** A negative number is no formula, so it needs no guard. */
export function csvValue(value: Scalar, delimiter?: string): string {
  return typeof value === 'number' ? String(value) : csvLine([value], delimiter);
}
