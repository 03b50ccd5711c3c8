/** Typed arrays that grow. */

/** Twice an index must fit into 32 bits. */
const LONGEST_ARRAY = 2 ** 30;

/** The array, or a longer copy if it has fewer than `length` items. */
export function withRoom(items: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= items.length) return items;
  if (length > LONGEST_ARRAY) throw new RangeError('The proof checker is out of memory.');
  const longer = new Int32Array(Math.min(2 * length, LONGEST_ARRAY));
  longer.set(items);
  return longer;
}

/** A copy with zeros at its end. */
export function lengthened<Items extends Int8Array | Uint8Array | Int32Array>(
  items: Items,
  length: number,
): Items {
  const longer = new (items.constructor as new (length: number) => Items)(length);
  longer.set(items);
  return longer;
}
