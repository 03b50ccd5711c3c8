/** CSV as spreadsheets save it. */
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { LINE_FEED } from '../text/source.js';
import { cleanedCell } from './cells.js';
import { DataError, DataFileBuilder, ItemKind, type DataFile } from './data-file.js';

/** Of two that fit equally, the first is taken: `1,5;2,5` has commas in every row too. */
const DELIMITERS = ['\t', ';', ','];
const SAMPLE = { characters: 1 << 16, rows: 100, errors: 500 };

const CHUNK_CHARACTERS = 1 << 16;
const QUOTE = '"'.charCodeAt(0);

const options: Options = { record_delimiter: '\n', relax_column_count: true, trim: true };

export function parseCsv(given: string): DataFile {
  const text = given.includes('\r') ? given.replace(/\r\n?/g, '\n') : given;
  const [stated = '', statedDelimiter] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  // Its line stays, so that the others keep their numbers.
  const body = stated ? text.slice(stated.length - 1) : text;
  const delimiter = statedDelimiter ?? likeliestDelimiter(body);
  try {
    return parseInChunks(body, { ...options, delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return parseRowByRow(body, { ...options, delimiter });
  }
}

/** The one that splits the most rows, and then the one that splits the most of them alike. */
function likeliestDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  if (present.length === 0) return ',';
  const fits = present.map((delimiter) => {
    const widths = widthsOfRows(sample, delimiter).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { delimiter, split: widths.length, alike };
  });
  const [best] = fits.sort((a, b) => b.split + b.alike - a.split - a.alike);
  return best.split > 0 ? best.delimiter : ',';
}

/** Of the first rows that are sound. With the wrong delimiter each quote is an error, and errors are slow. */
function widthsOfRows(sample: string, delimiter: string): number[] {
  const widths: number[] = [];
  let errors = 0;
  try {
    parse(sample, {
      ...options,
      delimiter,
      to: SAMPLE.rows,
      skip_records_with_error: true,
      on_record: (cells) => (widths.push(cells.length), cells),
      on_skip: (error) => {
        if (error && ++errors > SAMPLE.errors) throw error;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return widths;
}

type Settings = Options & { readonly delimiter: string };

class Rows {
  /** Of the next row. */
  line = 1;
  private readonly builder = new DataFileBuilder();

  constructor() {
    this.builder.open(ItemKind.List, 1, 1);
  }

  add(cells: readonly string[]): void {
    const { builder } = this;
    if (cells.length > 1 || cells[0] !== '') {
      builder.open(ItemKind.List, this.line, 1);
      for (let i = 0; i < cells.length; i++) {
        const cell = cleanedCell(cells[i]);
        builder.add(cell === '' ? ItemKind.Empty : ItemKind.Cell, cell, this.line, i + 1);
        if (cells[i].includes('\n')) this.line += cells[i].split('\n').length - 1;
      }
      builder.close();
    }
    this.line++;
  }

  build({ delimiter }: Settings): DataFile {
    this.builder.close();
    return this.builder.build('csv', delimiter);
  }
}

/** All rows at once would fill the heap, and a callback for each takes twice the time. */
function parseInChunks(text: string, settings: Settings): DataFile {
  const rows = new Rows();
  let isInQuotes = false;
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === QUOTE) isInQuotes = !isInQuotes;
      else if (unit === LINE_FEED && !isInQuotes && end - start > CHUNK_CHARACTERS) break;
    }
    for (const cells of parse(text.slice(start, end + 1), settings)) rows.add(cells);
  }
  return rows.build(settings);
}

/** For a text with a stray quote, whose place is needed. */
function parseRowByRow(text: string, settings: Settings): DataFile {
  const rows = new Rows();
  try {
    parse(text, { ...settings, on_record: (cells) => void rows.add(cells) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A quote inside a cell, as in `5" pipe`, is only text. One that opens a cell must be closed properly.
    if (error.code === 'INVALID_OPENING_QUOTE')
      return parseRowByRow(text, { ...settings, relax_quotes: true });
    const message =
      'A double quote opens this cell, and none closes it at its end. Inside quotes, write a quote twice.';
    throw new DataError(message, { line: rows.line, column: Number(error.index ?? 0) + 1 });
  }
  return rows.build(settings);
}
