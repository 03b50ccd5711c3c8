import { stringify } from 'csv-stringify/sync';
import type { Scalar } from '../cnf/domain.js';

/** One line of CSV, without its line break. A cell that a spreadsheet would run gets an apostrophe in front. */
export function csvLine(cells: readonly (string | number)[], delimiter = ','): string {
  return stringify([cells], { delimiter, escape_formulas: true, eof: false, quoted_match: /[\r;\t]/ });
}

/**
 * For a stranger's text. A spreadsheet may trim a cell, or split at semicolons or tabs in spite of the quotes, so what
 * would then start a formula gets an apostrophe too.
 */
export function guardedThroughout(cell: string): string {
  return cell.replace(/(?:^[\s"]|[;\t])[\s"]*(?=[-=+@＝＋－＠])/g, "$&'");
}

/** A negative number is no formula, so it needs no guard. */
export function csvValue(value: Scalar, delimiter?: string): string {
  return typeof value === 'number' ? String(value) : csvLine([value], delimiter);
}
