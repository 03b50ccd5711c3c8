import type { Readable } from 'node:stream';

export class EndlessLine extends Error {}

/** Passes on each line of a stream. Node's `readline` would hold an endless one until the process dies. */
export async function readLines(
  stream: Readable,
  mostLength: number,
  onLine: (line: string) => void,
): Promise<void> {
  let unfinished = '';
  for await (const text of stream.setEncoding('utf8') as AsyncIterable<string>) {
    const [first, ...others] = text.split(/[\r\n]/);
    if (unfinished.length + first.length > mostLength) throw new EndlessLine();
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  }
  onLine(unfinished);
}
