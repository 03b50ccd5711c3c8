/** The server's requests for files that only the editor can reach. */
import { request } from './messages.js';

/** Answers with the text, or with `null` unless the document is open, and is not as on disk. */
export const unsavedTextRequest = request<{ uri: string }, string | null>('unsavedText');

/** A failure's message ends the sentence "It cannot be read:". */
export const readFileRequest = request<{ uri: string; mostBytes?: number }, WireBytes>('readFile');
/** The name of a folder ends in `/`. */
export const listFolderRequest = request<{ uri: string }, string[]>('listFolder');

/** A failure's message ends the sentence "It cannot be written:". */
export const writeFileRequest = request<{ uri: string; bytes: WireBytes }, unknown>('writeFile');

/** The editor's file system passes a file in one piece, which several threads then hold. */
export const MOST_WIRE_MEGABYTES = 200;

/** A character for each byte, since JSON has no bytes. */
export type WireBytes = string;

const MOST_ARGUMENTS = 8192;

export function toWire(bytes: Uint8Array): WireBytes {
  let wire = '';
  for (let i = 0; i < bytes.length; i += MOST_ARGUMENTS)
    wire += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + MOST_ARGUMENTS)) as string;
  return wire;
}

export function fromWire(wire: WireBytes): Uint8Array {
  const bytes = new Uint8Array(wire.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = wire.charCodeAt(i);
  return bytes;
}
