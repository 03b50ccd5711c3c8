// The thread of warm-cli.ts. It evaluates the bundle anew for each command, so that no state passes between them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import threads from 'node:worker_threads';
import { BorrowedWorker } from './borrowed-worker.mjs';

const { script, port } = threads.workerData;
const main = compileFunction(readFileSync(script, 'utf8'), ['require', '__filename', '__dirname'], {
  filename: script,
});
const require = createRequire(script);

/** Stands in for a pipe to the test. */
class Pipe extends Writable {
  /** The command line tells a pipe from a file by this. */
  bytesWritten = 0;
  chunks = [];

  _write(chunk, _, done) {
    // The writer may use its buffer again.
    this.chunks.push(Buffer.from(chunk));
    done();
  }

  take() {
    this.removeAllListeners('error');
    return Buffer.concat(this.chunks.splice(0)).toString();
  }
}

const setStream = (name, value) => Object.defineProperty(process, name, { value, configurable: true });
setStream('stdout', new Pipe().setMaxListeners(0));
setStream('stderr', new Pipe().setMaxListeners(0));
threads.Worker = BorrowedWorker;

let answer;

function run({ args, input, done }) {
  answer = (message) => {
    port.postMessage(message);
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  };
  process.argv = [process.execPath, script, ...args];
  process.exitCode = undefined;
  setStream('stdin', Readable.from(input.length > 0 ? [Buffer.from(input)] : []));
  // Like a process, a command has ended only when nothing is left to wait for.
  process.once('beforeExit', end);
  main(require, script, dirname(script));
}

const ownExitListeners = new Set(process.listeners('exit'));

function end() {
  for (const listener of process.listeners('exit')) if (!ownExitListeners.has(listener)) listener();
  BorrowedWorker.returnAll();
  const [stdout, stderr] = [process.stdout.take(), process.stderr.take()];
  answer({ result: { status: process.exitCode ?? 0, stdout, stderr } });
  port.once('message', run);
}

process.on('uncaughtException', (error) => answer({ fault: inspect(error) }));
port.once('message', run);
