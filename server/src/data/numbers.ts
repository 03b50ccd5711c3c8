/** Which cells are numbers. A comma or a point can mark decimals or thousands, and the other cells tell which. */
import { MOST_PLACES } from '../text/decimal.js';
import { DataError, ItemKind, kindOfItem, placeOfItem, textOfItem, type DataFile } from './data-file.js';

type Mark = '.' | ',';

const WHOLE = /^-?(?:0|[1-9]\d*)$/;
/** `1,200` and `1.200`. */
const EITHER = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const FRACTION = /^-?(?:0|[1-9]\d*)?([.,])\d+$/;
/** `1.2E+03`. From eleven digits on, a spreadsheet writes an ID so, with its last digits lost. */
const SCIENTIFIC = /^-?\d(?:[.,]\d+)?e(?:-\d\d?|\+0?\d)$/i;
/** `1,234.50`, `1.234,50`, `1'234.50`, and with a blank that does not break. */
const GROUPED = /^-?[1-9]\d{0,2}([.,'’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;

/** Returns a function that gives the digits of one of these cells, with a point for decimals, if it is a number. */
export function numberReader(file: DataFile, cells: readonly number[]): (cell: number) => string | undefined {
  // Where commas separate the cells, "3,4" is more likely two days than a number.
  const hasDecimalCommas = file.delimiter !== ',';
  let marks: Set<Mark> | undefined;
  return (cell) => {
    const written = textOfItem(file, cell);
    if (WHOLE.test(written)) return written;
    if (!/^[-−\d.,]/.test(written)) return undefined;
    const text = written.replace(/^−/, '-');
    const doubtful = EITHER.exec(text)?.[1] as Mark | undefined;
    if (!doubtful) return plainDigits(text, hasDecimalCommas);
    marks ??= decimalMarksAmong(file, cells);
    if (doubtful === '.' && !hasDecimalCommas && !marks.has(',')) return text;
    if (marks.size === 1 && !marks.has(doubtful)) return text.replace(doubtful, '');
    if (marks.size === 1 && hasDecimalCommas) return text.replace(',', '.');
    const [whole, decimal] = [text.replace(doubtful, ''), Number(text.replace(',', '.'))];
    throw new DataError(
      `'${written}' can be ${whole} or ${decimal}. Save the column without a separator for thousands, or with another number of decimal places.`,
      placeOfItem(file, cell),
    );
  };
}

function plainDigits(text: string, hasDecimalCommas: boolean): string | undefined {
  if (WHOLE.test(text)) return text;
  if (SCIENTIFIC.test(text)) return withoutExponent(text.replace(',', '.'));
  const mark = FRACTION.exec(text)?.[1];
  if (mark)
    return mark === '.' || hasDecimalCommas
      ? text.replace(/^(-?)(?=[.,])/, '$10').replace(',', '.')
      : undefined;
  const [, separator, decimalMark] = GROUPED.exec(text) ?? [];
  // `192.168.100.200` is no number.
  if (!separator || (separator === '.' && !decimalMark)) return undefined;
  return text.replaceAll(separator, '').replace(',', '.');
}

/** Those of the column, or else of the file. */
function decimalMarksAmong(file: DataFile, cells: readonly number[]): Set<Mark> {
  const marks = new Set<Mark>();
  for (const among of [cells, file.kinds.keys()]) {
    for (const cell of among) {
      const text = kindOfItem(file, cell) === ItemKind.Cell ? textOfItem(file, cell) : '';
      const mark = EITHER.test(text) ? undefined : (FRACTION.exec(text)?.[1] ?? GROUPED.exec(text)?.[2]);
      if (mark) marks.add(mark as Mark);
    }
    if (marks.size > 0) break;
  }
  return marks;
}

/** For a symbol that looks like a number: why it is none. */
export function whyNoNumber(text: string): string | undefined {
  if (/^-?\d*[.,]\d+$/.test(text) && text.split(/[.,]/)[1].length > MOST_PLACES)
    return `It has more than ${MOST_PLACES} decimal places. Round it.`;
  if (/^-?0\d+([.,]\d+)?$/.test(text)) return 'With a zero in front it is a symbol. Remove the zero.';
  if (/^-?\d+,\d+$/.test(text))
    return 'A decimal comma needs semicolons between the cells. Save the file with those, or write a point.';
  if (/^-?\d+(\.\d+)?$/.test(text))
    return text.length > 15
      ? 'It has too many digits to be exact.'
      : 'A string is a symbol. Write it without quotes.';
  if (!/^[^\p{L}\d]*\d[\d\s.,']*(e[-+]?\d+|\P{N}{0,8})$/iu.test(text)) return undefined;
  return 'A number has only digits, a minus and a decimal point. Save the column without units, signs or exponents.';
}

/** `1.5e3` as `1500`. An exponent that no exact number has stays. */
export function withoutExponent(text: string): string {
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?e([-+]?\d{1,2})$/i.exec(text) ?? [];
  if (!exponent) return text;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const split = Math.max(point, 1);
  return (
    sign +
    digits.slice(0, split).replace(/^0+(?=\d)/, '') +
    (split < digits.length ? `.${digits.slice(split)}` : '')
  );
}
