/** CSV as spreadsheets save it. */
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { DataError, DataFileBuilder, ItemKind, type DataFile } from './data-file.js';

/** Of two that fit equally, the first is taken: `1,5;2,5` has commas in every row too. */
const DELIMITERS = ['\t', ';', ','];
const SAMPLE = { characters: 1 << 16, rows: 200 };

const options: Options = { record_delimiter: '\n', relax_column_count: true, trim: true };

export function parseCsv(given: string): DataFile {
  const text = given.includes('\r') ? given.replace(/\r\n?/g, '\n') : given;
  const [stated = '', statedDelimiter] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  // Its line stays, so that the others keep their numbers.
  const body = stated ? text.slice(stated.length - 1) : text;
  const delimiter = statedDelimiter ?? likeliestDelimiter(body);
  return parseRows(body, { ...options, delimiter });
}

/** The one that splits the most rows, and then the one that splits the most of them alike. */
function likeliestDelimiter(text: string): string {
  const fits = DELIMITERS.map((delimiter) => {
    const rows = parse(text.slice(0, SAMPLE.characters), {
      ...options,
      delimiter,
      to: SAMPLE.rows,
      skip_records_with_error: true,
    });
    const widths = rows.map(({ length }) => length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { delimiter, split: widths.length, alike };
  });
  const [best] = fits.sort((a, b) => b.split + b.alike - a.split - a.alike);
  return best.split > 0 ? best.delimiter : ',';
}

function parseRows(text: string, settings: Options & { delimiter: string }): DataFile {
  const builder = new DataFileBuilder();
  let line = 1;
  const addRow = (cells: string[]): null => {
    if (cells.length > 1 || cells[0] !== '') {
      builder.open(ItemKind.List, line, 1);
      for (let i = 0; i < cells.length; i++) {
        const cell = cleaned(cells[i]);
        builder.add(cell === '' ? ItemKind.Empty : ItemKind.Cell, cell, line, i + 1);
        if (cells[i].includes('\n')) line += cells[i].split('\n').length - 1;
      }
      builder.close();
    }
    line++;
    return null;
  };
  builder.open(ItemKind.List, 1, 1);
  try {
    parse(text, { ...settings, on_record: addRow });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A quote inside a cell, as in `5" pipe`, is only text. One that opens a cell must be closed properly.
    if (error.code === 'INVALID_OPENING_QUOTE') return parseRows(text, { ...settings, relax_quotes: true });
    const message =
      'A double quote opens this cell, and none closes it at its end. Inside quotes, write a quote twice.';
    throw new DataError(message, { line, column: Number(error.index ?? 0) + 1 });
  }
  builder.close();
  return builder.build('csv', settings.delimiter);
}

/** Without what cannot be seen in a spreadsheet: outer blanks, where a line wraps, and how an accent is encoded. */
function cleaned(cell: string): string {
  if (/^[!-~]*$/.test(cell)) return cell;
  return cell
    .replace(/[\u200b\ufeff\x1a]/g, '') // eslint-disable-line no-control-regex
    .trim()
    .replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks))
    .normalize('NFC');
}
