/** Matches the rows of an earlier test plan with a problem that may have changed since. */
import { literalsOfSetting } from '../analysis/covering/factors.js';
import type { Literal } from '../cnf/clauses.js';
import { hasValue, isSymbolic, type Domain } from '../cnf/domain.js';
import type { UserValue, UserVariable } from '../cnf/user-variables.js';
import { userLabelOf } from '../cnf/variables.js';
import { cleanedCell } from '../data/cells.js';
import { childrenOf, placeOfItem, ROOT, textOfItem } from '../data/data-file.js';
import { fileError } from '../text/errors.js';
import { onceEach } from '../text/once-each.js';
import { shortened, textOf, type Source } from '../text/source.js';
import { listed, plural } from '../text/wording.js';
import type { Subject } from './subject.js';

export interface EarlierRows {
  /** What messages call them. */
  readonly name: string;
  readonly columns: readonly string[];
  /** A row may leave a value open. A string may be any value, as CSV writes it. */
  readonly rows: readonly (readonly (UserValue | undefined)[])[];
}

export interface DroppedRow {
  /** From 1, without the heading. */
  readonly row: number;
  readonly reason: string;
}

interface MatchedRows {
  /** Those whose values all exist. */
  readonly rows: readonly { readonly row: number; readonly literals: readonly Literal[] }[];
  readonly ignoredColumns: readonly string[];
  /** All that are dropped, given the places in `rows` of those that no model has. */
  dropped(invalid: ReadonlySet<number>): DroppedRow[];
}

const TRUTHS = new Map([
  ['0', false],
  ['1', true],
  ['false', false],
  ['true', true],
]);

export async function rowsInCsv(source: Source): Promise<EarlierRows> {
  const { name } = source;
  const { parseDataFile } = await import('../data/parse-data.js');
  const file = parseDataFile(textOf(source), 'csv');
  if ('code' in file)
    throw fileError(name, file.code, file.place ? `Line ${file.place.line}: ${file.message}` : file.message);
  const lines = childrenOf(file, ROOT);
  const [columns = [], ...rows] = lines.map((line) =>
    childrenOf(file, line).map((cell) => textOfItem(file, cell)),
  );
  const long = rows.findIndex((cells) => cells.slice(columns.length).some(Boolean));
  if (long < 0) return { name, columns, rows };
  const message = `Line ${placeOfItem(file, lines[long + 1]).line} has ${plural(rows[long].length, 'cell')}, but the heading has ${columns.length}. Give CSV as '--format csv' writes it.`;
  throw fileError(name, 'invalid-data', message);
}

export function matchRows(
  { problem, assumptions = [] }: Subject,
  variables: readonly UserVariable[],
  earlier: EarlierRows,
): MatchedRows {
  const names = variables.map((variable) => userLabelOf(problem.variables, variable));
  const placeOf = textFinder(names);
  const places = earlier.columns.map(placeOf);
  checkColumns(earlier, names, places);
  const rows: MatchedRows['rows'][number][] = [];
  const unknown: DroppedRow[] = [];
  earlier.rows.forEach((cells, index) => {
    const literals: Literal[] = [];
    for (const [column, place] of places.entries()) {
      const cell = cells[column];
      if (place === undefined || cell === undefined || cell === '') continue;
      const value = valueOfCell(variables[place], cell);
      if (value === undefined)
        return unknown.push({
          row: index + 1,
          reason: `'${names[place]}' has no value '${shortened(String(cell))}'`,
        });
      literals.push(...literalsOfSetting(variables[place], value));
    }
    return rows.push({ row: index + 1, literals });
  });
  const scope = assumptions.length > 0 ? ' under the assumptions' : '';
  // `show` prints definitions beside a row, and the variables decide them.
  const shown = new Set(problem.shown?.list.map(({ name }) => name));
  return {
    rows,
    ignoredColumns: earlier.columns.filter(
      (name, column) => places[column] === undefined && !shown.has(name),
    ),
    dropped: (invalid) =>
      [...invalid]
        .map((index) => ({ row: rows[index].row, reason: `no model has these values${scope}` }))
        .concat(unknown)
        .sort((a, b) => a.row - b.row),
  };
}

function checkColumns(
  { name, columns }: EarlierRows,
  names: readonly string[],
  places: readonly (number | undefined)[],
): void {
  const seen = new Set<number>();
  for (const place of places) {
    if (place === undefined) continue;
    if (seen.has(place))
      throw fileError(name, 'invalid-data', `Two columns are called '${names[place]}'. Keep one.`);
    seen.add(place);
  }
  if (seen.size > 0 || columns.length === 0 || names.length === 0) return;
  const message = `None of its columns is a variable to cover. Their headings must be names such as ${listed(names.slice(0, 3))}.`;
  throw fileError(name, 'unknown-name', message);
}

/** Returns a function that gives the place of a text, also after CSV has guarded it with an apostrophe, or trimmed it. */
function textFinder(texts: readonly string[]): (written: string) => number | undefined {
  const exact = new Map(texts.map((text, place) => [text, place]));
  const cleaned = new Map(texts.map((text, place) => [cleanedCell(text), place]));
  return (written) =>
    exact.get(written) ?? cleaned.get(written) ?? cleaned.get(cleanedCell(written.replace(/^'/, '')));
}

const symbolFinder = onceEach(({ symbols }: Domain) => textFinder(symbols));

function valueOfCell({ coding }: UserVariable, cell: UserValue): UserValue | undefined {
  const text = String(cell);
  if (!coding) return TRUTHS.get(text.toLowerCase());
  const { domain } = coding;
  if (!isSymbolic(domain))
    return /^-?\d+$/.test(text) && hasValue(domain, Number(text)) ? Number(text) : undefined;
  const place = symbolFinder(domain)(text);
  return place === undefined ? undefined : domain.symbols[place];
}
