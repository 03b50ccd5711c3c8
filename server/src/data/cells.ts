import { normalised } from '../text/normal-form.js';

/** Without what cannot be seen in a spreadsheet: outer blanks, the kind of a blank, where a line wraps, and how an accent is encoded. */
export function cleanedCell(cell: string): string {
  if (/^[!-~]*$/.test(cell)) return cell;
  return normalised(
    cell
      .replace(/[\u200b\ufeff\x1a]/g, '') // eslint-disable-line no-control-regex
      .trim()
      .replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks))
      .replace(/(?<!\d)[\u00a0\u202f]|[\u00a0\u202f](?!\d)/g, ' '),
  );
}
