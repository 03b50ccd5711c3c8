/** A typed array that goes to another thread takes its whole buffer along, most of which may be room that was never used. */
export function withOwnBuffers<T>(value: T): T {
  if (value instanceof Int32Array)
    return (value.byteLength < value.buffer.byteLength ? value.slice() : value) as T;
  const isPlain =
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain
    ? (Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withOwnBuffers(part)])) as T)
    : value;
}
