const encoder = new TextEncoder();

export function bytesOf(chunk: Uint8Array | string): Uint8Array {
  return typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
}

/** The chunks in one array, cut off after `most` bytes. */
export function concatBytes(chunks: readonly Uint8Array[], most = Infinity): Uint8Array {
  const bytes = new Uint8Array(
    Math.min(
      most,
      chunks.reduce((sum, { length }) => sum + length, 0),
    ),
  );
  let offset = 0;
  for (const chunk of chunks) {
    const part = chunk.subarray(0, bytes.length - offset);
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(bytes as Uint8Array<ArrayBuffer>);
      controller.close();
    },
  });
}

/** Not every browser can iterate over a stream. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // `cancel` rejects if the stream has failed, and `read` has thrown that error already.
    await reader.cancel().catch(() => {});
  }
}
