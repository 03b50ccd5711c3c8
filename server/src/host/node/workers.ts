import { readFileSync } from 'node:fs';
import { parentPort, Worker, type MessagePort, type WorkerOptions } from 'node:worker_threads';
import type { Flag, StartWorker, Workplace } from '../host.js';
import { assetPath } from './assets.js';

export function workerStarter(script?: string, options: WorkerOptions = {}): StartWorker {
  return (onMessage, onDeath) => {
    // The process's flags, such as --inspect or --input-type, are not meant for the worker.
    const worker = new Worker(script ?? assetPath('worker.cjs'), { execArgv: [], ...options });
    worker.on('message', onMessage);
    worker.on('error', onDeath);
    worker.on('exit', (code) => onDeath(new Error(`The worker ended with the status ${code}.`)));
    worker.unref();
    return {
      post: (message) => worker.postMessage(message),
      keepAlive: (isAwaited) => (isAwaited ? worker.ref() : worker.unref()),
      terminate() {
        void worker.terminate();
        worker.unref();
      },
    };
  };
}

export function joinPool(onMessage: (message: unknown) => void): Workplace {
  const port = (parentPort as MessagePort).on('message', onMessage);
  return {
    post: (message) => port.postMessage(message),
    wasm: (name) => new Promise((resolve) => resolve(readFileSync(assetPath(name)))),
    watch: (token) => () => Atomics.load(token as Int32Array, 0) !== 0,
    heldBytes() {
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    },
  };
}

export function newFlag(): Flag {
  const token = new Int32Array(new SharedArrayBuffer(4));
  return { token, raise: () => void Atomics.store(token, 0, 1) };
}
