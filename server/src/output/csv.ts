import { stringify } from 'csv-stringify/sync';

/** One line of CSV, without its line break. A cell that a spreadsheet would run gets an apostrophe in front. */
export function csvLine(cells: readonly (string | number)[]): string {
  return stringify([cells], { escape_formulas: true, eof: false, quoted_match: /[\r;\t]/ });
}
