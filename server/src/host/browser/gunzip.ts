/** The browser's own `DecompressionStream` refuses whatever follows a member, and does not tell where that ended. */
import { Z_NO_FLUSH, Z_OK, Z_STREAM_END, zlibInflate, zlibInflateInit2, ZStream } from 'pako';
import { UNPACKED_CHUNK_BYTES, type Host } from '../host.js';

/** The largest window, and 16 to ask for gzip's header and trailer. */
const GZIP_WINDOW_BITS = 15 + 16;

export const gunzip: Host['gunzip'] = (packed, take) => {
  const stream = Object.assign(new ZStream(), { input: packed, avail_in: packed.length });
  const output = new Uint8Array(UNPACKED_CHUNK_BYTES);
  let status = zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  while (status === Z_OK) {
    status = zlibInflate(
      Object.assign(stream, { output, next_out: 0, avail_out: output.length }),
      Z_NO_FLUSH,
    );
    take(output.slice(0, stream.next_out));
  }
  if (status !== Z_STREAM_END) throw new Error(stream.msg || 'The data is cut off.');
  return stream.next_in;
};
