/**
 * Copies each `Int32Array` to a buffer of its own size. Posting one to another thread copies its whole buffer, most of
 * which may be unused.
 */
export function withOwnBuffers<T>(value: T): T {
  if (value instanceof Int32Array)
    return (value.byteLength < value.buffer.byteLength ? value.slice() : value) as T;
  const isPlain =
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain
    ? (Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withOwnBuffers(part)])) as T)
    : value;
}
