/** Finds the table in a file, among the titles and the empty rows that people put around it. */
import { listed, plural } from '../text/wording.js';
import { shortened } from '../text/source.js';
import {
  ABSENT,
  childrenOf,
  DataError,
  ItemKind,
  kindOfItem,
  placeOfItem,
  ROOT,
  textOfItem,
  type DataFile,
} from './data-file.js';

/** It throws once the time is up. */
interface Clock {
  tick(work?: number): void;
}

/** How far down the headings may be. */
const MOST_TITLE_ROWS = 50;
const MOST_LISTED = 20;

/** From the strictest way to compare two headings to the loosest. */
const spellings = [
  (heading: string): string => heading,
  (heading: string): string => heading.toLowerCase(),
  (heading: string): string => heading.toLowerCase().replace(/[\s_-]+/g, ''),
];

function placesOf(wanted: string, headings: readonly string[]): number[] {
  for (const spell of spellings) {
    const places = headings.flatMap((heading, at) => (spell(heading) === spell(wanted) ? at : []));
    if (places.length > 0) return places;
  }
  return [];
}

function isFilled(file: DataFile, cell: number): boolean {
  return kindOfItem(file, cell) !== ItemKind.Empty;
}

function textsIn(file: DataFile, row: number): string[] {
  return childrenOf(file, row).map((cell) => textOfItem(file, cell));
}

/** The first row that has the most of the wanted headings, and then the most cells. */
function headingRow(
  file: DataFile,
  rows: readonly number[],
  wanted: readonly string[],
  clock?: Clock,
): number {
  const ranks = rows.slice(0, MOST_TITLE_ROWS).map((row, at) => {
    const texts = textsIn(file, row);
    clock?.tick(wanted.length * texts.length);
    const found = wanted.filter((heading) => placesOf(heading, texts).length > 0).length;
    return { at, found, filled: texts.filter(Boolean).length };
  });
  return ranks.sort((a, b) => b.found - a.found || b.filled - a.filled)[0]?.at ?? 0;
}

/** The headings of CSV, or the keys of the objects in a JSON array. */
export function headingsIn(file: DataFile, wanted: readonly string[] = [], most = Infinity): string[] {
  const rows = childrenOf(file, ROOT);
  if (file.format === 'csv')
    return rows.length > 0 ? textsIn(file, rows[headingRow(file, rows, wanted)]).filter(Boolean) : [];
  const keys = new Set<string>();
  for (const row of rows.slice(0, most)) {
    const texts = kindOfItem(file, row) === ItemKind.Map ? textsIn(file, row) : [];
    for (let i = 0; i < texts.length; i += 2) keys.add(texts[i]);
  }
  return [...keys];
}

/** For each heading its cells, from the top down. */
export function columnsIn(file: DataFile, wanted: readonly string[], clock: Clock): number[][] {
  if (file.format === 'graph')
    throw new DataError('A graph has no columns. Give only its path.', undefined, 'unknown-column');
  return (file.format === 'csv' ? columnsOfSheet : columnsOfObjects)(file, wanted, clock);
}

function placeOfHeading(heading: string, headings: readonly string[]): number {
  const places = placesOf(heading, headings);
  if (places.length === 1) return places[0];
  const quoted = headings.filter(Boolean).map((each) => `"${shortened(each, 30)}"`);
  const message =
    places.length > 1
      ? `It has ${places.length} columns with the heading "${heading}". Rename all but one.`
      : quoted.length > 0
        ? `It has no column "${heading}". Its columns are ${listed(quoted, MOST_LISTED)}.`
        : `It has no column "${heading}", since it is empty.`;
  throw new DataError(message, undefined, 'unknown-column');
}

function columnsOfSheet(file: DataFile, wanted: readonly string[], clock: Clock): number[][] {
  const rows = childrenOf(file, ROOT);
  const top = headingRow(file, rows, wanted, clock);
  const headings = rows.length > 0 ? textsIn(file, rows[top]) : [];
  const places = wanted.map((heading) => placeOfHeading(heading, headings));
  const columns = places.map((): number[] => []);
  for (const row of rows.slice(top + 1)) {
    const cells = childrenOf(file, row);
    clock.tick(cells.length);
    if (!cells.some((cell) => isFilled(file, cell))) continue;
    // Pages that were joined repeat their headings.
    if (headings.length > 1 && cells.every((cell, at) => textOfItem(file, cell) === headings[at])) continue;
    const extra = cells.findLast((cell, at) => at >= headings.length && isFilled(file, cell));
    if (extra !== undefined) {
      const message = `This row has ${plural(cells.length, 'cell')}, and there ${headings.length === 1 ? 'is' : 'are'} only ${plural(headings.length, 'heading')}. Put a cell with a '${file.delimiter}' in it in double quotes, or add a heading.`;
      throw new DataError(message, placeOfItem(file, extra));
    }
    places.forEach((place, i) => columns[i].push(cells[place] ?? ABSENT));
  }
  return columns;
}

function columnsOfObjects(file: DataFile, wanted: readonly string[], clock: Clock): number[][] {
  const rows = childrenOf(file, ROOT);
  const odd =
    kindOfItem(file, ROOT) === ItemKind.List
      ? rows.find((row) => kindOfItem(file, row) !== ItemKind.Map)
      : ROOT;
  if (odd !== undefined) {
    const message =
      'Only an array of objects has columns, and this is something else. Give only the path, and then use indices.';
    throw new DataError(message, placeOfItem(file, odd));
  }
  const headings = headingsIn(file);
  return wanted.map((heading) => {
    const key = rows.length > 0 ? headings[placeOfHeading(heading, headings)] : heading;
    return rows.map((row) => {
      const parts = childrenOf(file, row);
      clock.tick(parts.length);
      const keys = parts.filter((_, i) => i % 2 === 0).map((part) => textOfItem(file, part));
      const [at, again] = keys.includes(key)
        ? keys.flatMap((each, i) => (each === key ? i : []))
        : placesOf(key, keys);
      if (again !== undefined) throw repeatedKey(file, parts[2 * again]);
      return at === undefined ? ABSENT : parts[2 * at + 1];
    });
  });
}

export function repeatedKey(file: DataFile, key: number): DataError {
  return new DataError(
    `The key "${textOfItem(file, key)}" is in this object twice. Keep one.`,
    placeOfItem(file, key),
  );
}

/** The cells of CSV without headings, by row. */
export function rowsIn(file: DataFile, clock: Clock): number[][] {
  const cellsOf = (row: number): number[] => {
    clock.tick(file.nexts[row] - row);
    return childrenOf(file, row);
  };
  const rows = withoutTitle(file, childrenOf(file, ROOT).map(cellsOf));
  const filledRows = rows.filter((row) => row.some((cell) => isFilled(file, cell)));
  const trimmed = filledRows.map((row) =>
    row.slice(0, row.findLastIndex((cell) => isFilled(file, cell)) + 1),
  );
  // In a puzzle, an empty row or column is part of the grid. Around a full table it is only a margin.
  const isFull = trimmed.every(
    (row) => row.length === trimmed[0].length && row.every((cell) => isFilled(file, cell)),
  );
  const isSquare = rows.every(({ length }) => length === rows.length);
  return isFull && !isSquare ? trimmed : rows;
}

/** A title is a row of one word or sentence, above rows that have only numbers. */
function withoutTitle(file: DataFile, rows: number[][]): number[][] {
  const hasWord = (row: readonly number[]): boolean =>
    row.some((cell) => /\p{L}/u.test(textOfItem(file, cell)));
  const end = rows.findLastIndex(hasWord) + 1;
  const isTitle = (row: readonly number[]): boolean => !row.slice(1).some((cell) => isFilled(file, cell));
  if (end === 0 || !rows.slice(0, end).every(isTitle) || !(rows[end]?.length > 1)) return rows;
  const rest = rows.slice(end);
  return rest.length === rest[0].length + 1 && !rest[0].some((cell) => isFilled(file, cell))
    ? rest.slice(1)
    : rest;
}

/** The cell that calls the last row a total, if one does. */
export function totalCell(file: DataFile): number | undefined {
  const firstFilled = (row: number): number | undefined =>
    childrenOf(file, row).find((cell) => isFilled(file, cell));
  for (let item = file.kinds.length - 1; file.format === 'csv' && item > ROOT; item--) {
    const cell = kindOfItem(file, item) === ItemKind.List ? firstFilled(item) : undefined;
    if (cell !== undefined)
      return /^((grand |sub)?totals?|sum|summe|gesamt):?$/i.test(textOfItem(file, cell)) ? cell : undefined;
  }
  return undefined;
}
