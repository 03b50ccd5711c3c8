/** From the items of a data file to values. No text of a cell is ever parsed as source. */
import { childrenOf, ItemKind, kindOfItem, ROOT, textOfItem, type DataFile } from '../../data/data-file.js';
import { numberReader } from '../../data/numbers.js';
import { columnsIn, repeatedKey, rowsIn } from '../../data/tables.js';
import type { Budget } from '../../solvers/budget.js';
import { onceEach } from '../../text/once-each.js';
import { EMPTY } from '../meaning/symbols.js';
import type { ReadColumn } from './compiler.js';
import { numberWritten } from './decimals.js';
import { ListedSet } from './listed-set.js';
import { asTuple, NumberRange, Table, type Value } from './values.js';

export interface ReadData {
  readonly value: Value;
  readonly columns: readonly ReadColumn[];
}

/** The editor keeps a file from one keystroke to the next, and with it what was made of it. */
const keptFor = onceEach<DataFile, Map<string, ReadData>>(() => new Map());
const MOST_KEPT = 8;

/** Throws a `DataError` if the file does not have these columns, or a cell is ambiguous. */
export function valuesIn(file: DataFile, headings: readonly string[], budget: Budget): ReadData {
  const kept = keptFor(file);
  const key = JSON.stringify(headings);
  const read =
    kept.get(key) ?? (headings.length > 0 ? readColumns(file, headings, budget) : readWhole(file, budget));
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(key, read);
  return read;
}

function listOf(items: readonly Value[]): Table {
  return new Table(new NumberRange(1, items.length), items, true, true);
}

function readColumns(file: DataFile, headings: readonly string[], budget: Budget): ReadData {
  const columns = columnsIn(file, headings, budget).map((cells, i): ReadColumn => {
    const reader = new ItemReader(file, cells, budget);
    return { heading: headings[i], cells, values: cells.map((cell) => reader.valueOf(cell)) };
  });
  const { values } = columns[0];
  const rows =
    columns.length === 1 ? values : values.map((_, row) => columns.map((column) => column.values[row]));
  return { value: listOf(rows), columns };
}

function readWhole(file: DataFile, budget: Budget): ReadData {
  const rows = file.format === 'csv' ? rowsIn(file, budget) : [];
  const column = { cells: [], values: [] };
  const reader = new ItemReader(file, rows.flat(), budget, column);
  const valuesOf = (cells: readonly number[]): Value[] => cells.map((cell) => reader.valueOf(cell));
  const value = {
    csv: () => listOf(rows.map((row) => listOf(valuesOf(row)))),
    graph: () => listOf(childrenOf(file, ROOT).map((edge) => valuesOf(childrenOf(file, edge)))),
    json: () => reader.valueOf(ROOT),
  }[file.format]();
  return { value, columns: [column] };
}

class ItemReader {
  private readonly digitsOf: ReturnType<typeof numberReader>;

  constructor(
    private readonly file: DataFile,
    cells: readonly number[],
    private readonly budget: Budget,
    /** Gets each item that is no list and no map. */
    private readonly seen?: { cells: number[]; values: Value[] },
  ) {
    this.digitsOf = numberReader(file, cells);
  }

  valueOf(item: number): Value {
    const { file, seen } = this;
    this.budget.tick();
    const kind = kindOfItem(file, item);
    if (kind === ItemKind.List) return listOf(childrenOf(file, item).map((child) => this.valueOf(child)));
    if (kind === ItemKind.Map) return this.mapOf(childrenOf(file, item));
    const value = this.scalarOf(item, kind);
    seen?.cells.push(item);
    seen?.values.push(value);
    return value;
  }

  /** A number that cannot be exact is a symbol: it can still be a label, and is an error in a sum. */
  private scalarOf(item: number, kind: ItemKind): Value {
    if (kind === ItemKind.Empty) return EMPTY;
    if (kind === ItemKind.True || kind === ItemKind.False) return kind === ItemKind.True;
    const text = textOfItem(this.file, item);
    const digits = kind === ItemKind.Cell ? this.digitsOf(item) : kind === ItemKind.Number ? text : undefined;
    return (digits === undefined ? undefined : numberWritten(digits)) ?? text;
  }

  private mapOf(parts: readonly number[]): Table {
    const keys = new ListedSet();
    const items: Value[] = [];
    for (let i = 0; i < parts.length; i += 2) {
      if (!keys.add(asTuple(this.valueOf(parts[i])))) throw repeatedKey(this.file, parts[i]);
      items.push(this.valueOf(parts[i + 1]));
    }
    return new Table(keys, items, false, true);
  }
}
