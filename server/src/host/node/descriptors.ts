/** Writing to a file that the process was started with, such as standard output. */
import { writeFileSync } from 'node:fs';

export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

/** Node's stream for a terminal or a pipe, which may have to wait for the reader. */
function socketOf(descriptor: number): NodeJS.WriteStream | undefined {
  if (!isStandardStream(descriptor)) return undefined;
  const stream = descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr;
  // `instanceof` would load `node:net` on every start.
  return 'bytesWritten' in stream ? stream : undefined;
}

export function isStandardStream(descriptor: number): boolean {
  return descriptor === STANDARD_OUTPUT || descriptor === STANDARD_ERROR;
}

/** Writes all of the chunk, or throws. Node's own stream for a file ignores a short write. */
export async function writeToDescriptor(descriptor: number, chunk: Uint8Array | string): Promise<void> {
  const socket = socketOf(descriptor);
  if (!socket) return writeFileSync(descriptor, chunk);
  await new Promise<void>((resolve, reject) =>
    socket.write(chunk, (error) => (error ? reject(error) : resolve())),
  );
}
