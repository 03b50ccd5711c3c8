import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { root } from '../run.js';
import type { Server } from './client.js';

export interface NodeServer extends Server {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
}

/** `satlens lsp`, as it is built. */
export function startInNode(nodeFlags: readonly string[] = [], dist = join(root, 'dist')): NodeServer {
  const child = spawn(process.execPath, [...nodeFlags, join(dist, 'cli.cjs'), 'lsp'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return {
    child,
    reader: new StreamMessageReader(child.stdout),
    writer: new StreamMessageWriter(child.stdin),
    [Symbol.asyncDispose]: () => Promise.resolve(void child.kill()),
  };
}
