/** A worker in a browser can fetch nothing, so its first message brings what it needs. */
import { stackOf } from '../../text/errors.js';
import type { StartWorker, WebAssets, Workplace } from '../host.js';
import { scriptUrl, watch } from './flags.js';

let assets: { readonly workerUrl: string; readonly wasm: WebAssets['wasm'] };

function onFirstMessage<Data>(use: (data: Data) => void): void {
  addEventListener('message', ({ data }: MessageEvent<Data>) => use(data), { once: true });
}

/** For the language server: waits for the message with the assets, and calls `start` before any further message. */
export function whenEquipped(start: () => void): void {
  onFirstMessage(({ worker, wasm }: WebAssets) => {
    assets = { workerUrl: scriptUrl([worker]), wasm };
    start();
  });
}

export const startWorker: StartWorker = (onMessage, onDeath) => {
  const worker = new Worker(assets.workerUrl, { name: 'satlens solver' });
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onmessageerror = () => die('The answer could not be received: out of memory.');
  worker.onerror = (event) => {
    // Otherwise the browser would report the error again in this thread.
    event.preventDefault();
    die(event.message || 'The worker could not start.');
  };
  function die(message: string): void {
    worker.terminate();
    onDeath(new Error(message));
  }
  worker.postMessage(assets.wasm);
  return {
    post: (message) => worker.postMessage(message),
    keepAlive() {},
    terminate: () => worker.terminate(),
  };
};

export function joinPool(onMessage: (message: unknown) => void): Workplace {
  // Report an unhandled rejection as an error, so that the worker ends as in Node and the pool does not wait for ever.
  // Only the error's message reaches the pool, so put the stack there.
  addEventListener('unhandledrejection', ({ reason }) => reportError(stackOf(reason)));
  const wasm = new Promise<BufferSource>((resolve) =>
    onFirstMessage((bytes: BufferSource) => {
      addEventListener('message', ({ data }) => onMessage(data));
      resolve(bytes);
    }),
  );
  return { post: (message) => postMessage(message), wasm: () => wasm, watch, heldBytes: () => 0 };
}
