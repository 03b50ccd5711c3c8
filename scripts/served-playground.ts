/** `satlens playground`, as a process of its own. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from './run.js';

export interface ServedPlayground extends AsyncDisposable {
  readonly address: string;
  /** All that it printed at its start. */
  readonly output: string;
}

/** Waits until the process says where it serves the playground. */
export function announcementOf(
  child: ChildProcessWithoutNullStreams,
): Promise<{ address: string; output: string }> {
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => {
        output += String(data);
        const [, address] = /is at (\S+)[^]*Ctrl-C/.exec(output) ?? [];
        if (address) resolve({ address, output });
      });
    child.on('close', () => reject(new Error(`The playground has ended:\n${output}`)));
  });
}

export async function servePlayground(
  words: readonly string[] = [],
  { cli = join(root, 'dist', 'cli.cjs'), cwd = root } = {},
): Promise<ServedPlayground> {
  const child = spawn(process.execPath, [cli, 'playground', '--port', '0', ...words], { cwd });
  const closed = once(child, 'close');
  return {
    ...(await announcementOf(child)),
    async [Symbol.asyncDispose]() {
      child.kill();
      await closed;
    },
  };
}
