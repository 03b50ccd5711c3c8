/**
 * A file of data, whatever its format, as a tree in flat arrays: CSV is a list of rows. An object for each cell would
 * take seconds to pass to a worker.
 */
import type { DiagnosticCode } from '../text/diagnostic.js';
import { IntList } from '../text/int-list.js';
import { limits } from '../text/limits.js';
import { normalised } from '../text/normal-form.js';
import type { Place } from '../text/source.js';
import { grouped } from '../text/wording.js';

export enum ItemKind {
  /** Text that is a number if it is written as one. */
  Cell,
  Symbol,
  /** Digits, perhaps with a sign and a point. */
  Number,
  True,
  False,
  Empty,
  List,
  /** Its children are a key, its value, the next key and so on. */
  Map,
}

/** An item is an index into the arrays. The first is the root, and each is followed by all that is inside it. */
export interface DataFile {
  readonly format: 'csv' | 'json' | 'graph';
  /** What stands between the cells of CSV. */
  readonly delimiter?: string;
  readonly kinds: Int32Array;
  /** The texts of all items, each up to its end. */
  readonly text: string;
  readonly ends: Int32Array;
  /** The first item that is not inside each. */
  readonly nexts: Int32Array;
  readonly lines: Int32Array;
  /** In CSV it is the number of the cell in its row. */
  readonly columns: Int32Array;
}

export const ROOT = 0;
/** Stands for a cell that a row lacks. */
export const ABSENT = -1;

/** Why a file, or the part of it at a place, cannot be used. */
export interface Fault {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly place?: Place;
  /** The file that the place is in, if that is one which this file imports. */
  readonly file?: { readonly name: string; readonly location: string };
}

export class DataError extends Error {
  readonly fault: Fault;

  constructor(message: string, place?: Place, code: DiagnosticCode = 'invalid-data') {
    super(message);
    this.fault = { code, message, place };
  }
}

export function kindOfItem({ kinds }: DataFile, item: number): ItemKind {
  return item === ABSENT ? ItemKind.Empty : kinds[item];
}

export function textOfItem({ text, ends }: DataFile, item: number): string {
  return item <= ROOT ? text.slice(0, ends[item] ?? 0) : text.slice(ends[item - 1], ends[item]);
}

export function placeOfItem({ lines, columns }: DataFile, item: number): Place {
  return { line: lines[item], column: columns[item] };
}

export function childrenOf({ nexts }: DataFile, item: number): number[] {
  const children: number[] = [];
  for (let child = item + 1; child < nexts[item]; child = nexts[child]) children.push(child);
  return children;
}

export function hasText(file: DataFile, text: string): boolean {
  return file.text.includes(text) && file.ends.some((_, item) => textOfItem(file, item) === text);
}

/** The first text that is this one, or else the first that differs from it only in case. */
export function textLike(file: DataFile, text: string): string | undefined {
  if (hasText(file, text)) return text;
  const lower = text.toLowerCase();
  const item = file.ends.findIndex(
    (end, each) =>
      end - (file.ends[each - 1] ?? 0) === text.length && textOfItem(file, each).toLowerCase() === lower,
  );
  return item < 0 ? undefined : textOfItem(file, item);
}

export function isSameData(a: DataFile, b: DataFile): boolean {
  const columns = ['kinds', 'ends', 'nexts'] as const;
  const areEqual = (x: Int32Array, y: Int32Array): boolean =>
    x.length === y.length && x.every((each, i) => each === y[i]);
  return (
    a === b ||
    (a.text === b.text && a.delimiter === b.delimiter && columns.every((name) => areEqual(a[name], b[name])))
  );
}

/** A string is a symbol, whatever is in it. */
export function scalarItem(value: string | boolean | null | undefined): [ItemKind, string] {
  if (typeof value === 'boolean') return [value ? ItemKind.True : ItemKind.False, String(value)];
  return value ? [ItemKind.Symbol, normalised(value)] : [ItemKind.Empty, ''];
}

const TEXTS_PER_CHUNK = 1 << 14;

export class DataFileBuilder {
  private readonly kinds = new IntList();
  private readonly ends = new IntList();
  private readonly nexts = new IntList();
  private readonly lines = new IntList();
  private readonly columns = new IntList();
  private readonly unclosed = new IntList();
  private readonly texts: string[] = [];
  private text = '';
  private length = 0;

  add(kind: ItemKind, text: string, line: number, column: number): void {
    if (this.kinds.push(kind) >= limits.dataItems) {
      const message = `It has more than ${grouped(limits.dataItems)} cells and rows, which is the limit. Leave out the columns that are not used.`;
      throw new DataError(message, undefined, 'limit-exceeded');
    }
    this.ends.push((this.length += text.length));
    this.nexts.push(this.kinds.length);
    this.lines.push(line);
    this.columns.push(column);
    if (this.texts.push(text) === TEXTS_PER_CHUNK) this.text += this.texts.splice(0).join('');
  }

  open(kind: ItemKind.List | ItemKind.Map, line: number, column: number): void {
    if (this.unclosed.push(this.kinds.length) >= limits.valueNesting) {
      const message = `This is nested more than ${limits.valueNesting} deep, which is the limit.`;
      throw new DataError(message, { line, column }, 'limit-exceeded');
    }
    this.add(kind, '', line, column);
  }

  close(): void {
    this.nexts.items[this.unclosed.pop()] = this.kinds.length;
  }

  build(format: DataFile['format'], delimiter?: string): DataFile {
    const [kinds, ends, nexts, lines, columns] = [
      this.kinds,
      this.ends,
      this.nexts,
      this.lines,
      this.columns,
    ].map((list) => list.view().slice());
    return { format, delimiter, kinds, text: this.text + this.texts.join(''), ends, nexts, lines, columns };
  }
}
