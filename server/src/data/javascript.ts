/** A program's own values as data. */
import { parseDecimal } from '../text/decimal.js';
import { UsageError } from '../text/errors.js';
import { DataError, DataFileBuilder, ItemKind, scalarItem, type DataFile } from './data-file.js';
import { withoutExponent } from './numbers.js';

/** `name` is what an error calls the value. An item's line is its place in the outermost list. */
export function dataOfValue(whole: unknown, name: string): DataFile {
  const builder = new DataFileBuilder();
  const add = (value: unknown, path: () => string, line: number, column: number): void => {
    if (typeof value === 'number' || typeof value === 'bigint') {
      const text = withoutExponent(String(value));
      if (!parseDecimal(text))
        throw new UsageError(
          `${path()} is ${value}, which is not exact. A number has at most 9 decimal places and 15 digits: round it.`,
        );
      return builder.add(ItemKind.Number, text, line, column);
    }
    if (value === null || value === undefined || typeof value === 'string' || typeof value === 'boolean')
      return builder.add(...scalarItem(value), line, column);
    const isList = Array.isArray(value) || value instanceof Set;
    const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
    if (!isList && !isPlain && !(value instanceof Map))
      throw new UsageError(
        `${path()} is no string, number, boolean, array, Set, Map or plain object. Convert it to one.`,
      );
    builder.open(isList ? ItemKind.List : ItemKind.Map, line, column);
    const entries: [unknown, unknown][] = isList
      ? [...Array.from(value as Iterable<unknown>).entries()]
      : value instanceof Map
        ? [...(value as Map<unknown, unknown>)]
        : Object.entries(value);
    entries.forEach(([key, part], i) => {
      const place = value === whole ? ([i + 1, 1] as const) : ([line, i + 1] as const);
      if (!isList) add(key, () => `A key of ${path()}`, ...place);
      add(part, () => `${path()}[${typeof key === 'string' ? `'${key}'` : String(key)}]`, ...place);
    });
    builder.close();
  };
  try {
    add(whole, () => name, 1, 1);
  } catch (error) {
    throw error instanceof DataError ? new UsageError(`In ${name}: ${error.message}`) : error;
  }
  return builder.build('json');
}
