/**
 * Runs the built command line in a thread that stays. A process spends most of its time on starting Node, and on
 * compiling the bundles and CaDiCaL. The thread does that once.
 */
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';

/** The wait blocks Vitest's own time limit. */
const PATIENCE_MILLISECONDS = 120_000;

let thread;

function startThread(script) {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(join(import.meta.dirname, 'warm-cli-thread.mjs'), {
    workerData: { script, port: port2 },
    transferList: [port2],
    execArgv: [],
    env: SHARE_ENV,
    // As much stack as a main thread has, after Node's own reserve.
    resourceLimits: { stackSizeMb: 1.15 },
    // Its streams are not piped to ours, since it replaces them.
    stdout: true,
    stderr: true,
  });
  worker.unref();
  return { worker, port: port1 };
}

export function runWarm(script, args, { cwd = '.', input = '' }) {
  const { worker, port } = (thread ??= startThread(script));
  const done = new Int32Array(new SharedArrayBuffer(4));
  const home = process.cwd();
  // A thread has no folder of its own.
  process.chdir(cwd);
  try {
    port.postMessage({ args: args.map(String), input, done });
    Atomics.wait(done, 0, 0, PATIENCE_MILLISECONDS);
  } finally {
    process.chdir(home);
  }
  const { result, fault = 'It has not ended.' } = receiveMessageOnPort(port)?.message ?? {};
  if (result) return result;
  thread = undefined;
  void worker.terminate();
  throw new Error(`satlens ${args.join(' ')}: ${fault}`);
}
