/** From a text to its data. It is loaded on demand, with the parsers that it needs. */
import { parseCsv } from './csv.js';
import { DataError, type DataFile, type Fault } from './data-file.js';
import { parseGraph } from './graph.js';
import { parseJson } from './json.js';

export function parseDataFile(text: string, extension: string): DataFile | Fault {
  try {
    if (/^(json[cl]?|ndjson)$/.test(extension)) return parseJson(text);
    const isGraph =
      /^(col|clq)$/.test(extension) || /^p[ \t]+(edges?|col)[ \t]+\d/m.test(text.slice(0, 1 << 16));
    return isGraph ? parseGraph(text) : parseCsv(text);
  } catch (error) {
    if (error instanceof DataError) return error.fault;
    throw error;
  }
}
