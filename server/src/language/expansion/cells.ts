/** Traces a value that cannot serve back to its cell. Values do not carry their places, so it is found by its text. */
import { hasValue, isSymbolic } from '../../cnf/domain.js';
import { ABSENT, placeOfItem } from '../../data/data-file.js';
import { whyNoNumber } from '../../data/numbers.js';
import { domainText } from '../../formula/terms/domain-text.js';
import { finding, type FilePlace } from '../../text/diagnostic.js';
import { onceEach } from '../../text/once-each.js';
import { quotedText, type StatementError } from '../meaning/errors.js';
import { placeIn } from '../meaning/links.js';
import { EMPTY, namesSymbol } from '../meaning/symbols.js';
import { spanOf, type Located } from '../syntax/nodes.js';
import type { Compiler, ReadColumn, ReadTable } from './compiler.js';
import { isQuantity } from './decimals.js';
import { areOfOneSort, indicesOf, Term, valueText, type Value, type ValueSet } from './values.js';

interface Cell {
  readonly table: ReadTable;
  readonly column: ReadColumn;
  readonly row: number;
}

export function placeOfCell({ table, column, row }: Cell): FilePlace {
  // A cell that its row lacks is where another of that row is.
  const cell = [column, ...table.columns].map(({ cells }) => cells[row]).find((each) => each !== ABSENT);
  return placeIn(table.file, placeOfItem(table.data, cell ?? 0));
}

const hasNumbers = onceEach(({ values }: ReadColumn) => values.some(isQuantity));

/** Of the cells that have one of these texts, the one whose row has most of the bindings. A symbol among numbers comes first. */
function likeliestCell(
  { tablesRead, work }: Compiler,
  texts: readonly string[],
  bound: readonly string[] = [],
): Cell | undefined {
  let best: Cell | undefined;
  let bestRank = 0;
  for (const table of tablesRead) {
    for (const column of table.columns) {
      column.values.forEach((value, row) => {
        work.budget.tick();
        if (!texts.includes(valueText(value))) return;
        const matches = table.columns.filter(({ values }) => bound.includes(valueText(values[row]))).length;
        const isSymbol = typeof value === 'string';
        // The same number is in many places, so only a whole row identifies it.
        if (typeof value === 'number' && matches < Math.max(table.columns.length, 2)) return;
        const rank =
          1 +
          2 * Number(matches === table.columns.length) +
          matches +
          4 * Number(isSymbol && hasNumbers(column));
        if (rank > bestRank) [best, bestRank] = [{ table, column, row }, rank];
      });
    }
  }
  return best;
}

function isWrittenAt({ program }: Compiler, { first, last }: Located, text: string): boolean {
  const { ofToken, names } = program.symbols;
  for (let token = first; token <= last; token++)
    if (ofToken[token] >= 0 && namesSymbol(program, token) && valueText(names[ofToken[token]]) === text)
      return true;
  return false;
}

/** Moves an error to the cell that causes it, if one does. */
export function blameCell(compiler: Compiler, error: StatementError): void {
  const culprits = error.culprits.filter((text) => !isWrittenAt(compiler, error.place, text));
  const cell =
    culprits.length > 0 &&
    likeliestCell(
      compiler,
      culprits,
      error.bindings.map(({ text }) => text),
    );
  if (!cell) return;
  const value = cell.column.values[cell.row];
  const cause = typeof value === 'string' ? whyNoNumber(value) : undefined;
  // If a whole column of words is used as numbers, the text is at fault.
  const isOdd = cause !== undefined || value === EMPTY || hasNumbers(cell.column);
  if (error.code === 'wrong-sort' && !isOdd && cell.column.values.length > 1) return;
  error.elsewhere = placeOfCell(cell);
  if (error.code !== 'wrong-sort' || typeof value !== 'string') return;
  const way = `leave its row out with 'where … != ${valueText(value)}'`;
  error.advice = cause ?? `${value === EMPTY ? 'Fill in' : 'Correct'} the cell, or ${way}.`;
}

const warnedSets = onceEach<Compiler, WeakSet<ValueSet>>(() => new WeakSet());

/** For `(p, d) in Away`, where a row has `8th` for the day. That row matches nothing. */
export function warnOfOddCells(compiler: Compiler, set: ValueSet, value: Value, test: Located): void {
  if (compiler.tablesRead.length === 0 || warnedSets(compiler).has(set)) return;
  warnedSets(compiler).add(set);
  const parts = indicesOf(value);
  for (const sample of set.samples.map(indicesOf)) {
    const odd = sample.filter(
      (part, i) => typeof part === 'string' && i < parts.length && !areOfOneSort(part, parts[i]),
    );
    const cell = likeliestCell(
      compiler,
      odd.map((part) => valueText(part)),
      sample.map((part) => valueText(part)),
    );
    if (!cell || typeof value === 'string') continue;
    const text = cell.column.values[cell.row] as string;
    const message = `${valueText(text)} is a symbol, so ${quotedText(compiler.program, test)} never matches this row. ${whyNoNumber(text) ?? 'Correct the cell.'}`;
    compiler.warn(
      finding('never-equal', spanOf(compiler.program, test), message, { elsewhere: placeOfCell(cell) }),
    );
  }
}

const warnedPlaces = onceEach<Compiler, Set<number>>(() => new Set());

/** For `shift[p, d] = wish`, where a row wishes for a shift that does not exist. */
export function warnIfCellNeverEqual(compiler: Compiler, term: Value, symbol: Value, test: Located): void {
  if (compiler.tablesRead.length === 0 || typeof symbol !== 'string' || !(term instanceof Term)) return;
  const { range } = term;
  if (!range || !isSymbolic(range) || hasValue(range, symbol) || warnedPlaces(compiler).has(test.first))
    return;
  warnedPlaces(compiler).add(test.first);
  const text = valueText(symbol);
  const cell = !isWrittenAt(compiler, test, text) && likeliestCell(compiler, [text]);
  if (!cell) return;
  const message = `'${term.text()}' is never equal to ${text}. It is in ${domainText(range)}.`;
  compiler.warn(
    finding('never-equal', spanOf(compiler.program, test), message, { elsewhere: placeOfCell(cell) }),
  );
}
