/** A worker in a browser can fetch nothing, so its first message brings what it needs. */
import { messageOf, stackOf } from '../../text/errors.js';
import type { StartWorker, WebAssets, Workplace } from '../host.js';
import { scriptUrl, watch } from './flags.js';

interface Equipment {
  readonly workerUrl: string;
  readonly wasm: WebAssets['wasm'];
}

let equipment: () => Promise<Equipment>;

/** `load` is called once, when the first worker starts. */
export function equip(load: () => WebAssets | Promise<WebAssets>): void {
  let loading: Promise<Equipment> | undefined;
  const fetchOnce = async (): Promise<Equipment> => {
    const { worker, wasm } = await load();
    return { workerUrl: scriptUrl([worker]), wasm };
  };
  equipment = () => (loading ??= fetchOnce());
}

function onFirstMessage<Data>(use: (data: Data) => void): void {
  addEventListener('message', ({ data }: MessageEvent<Data>) => use(data), { once: true });
}

/** For the language server: waits for the message with the assets, and calls `start` before any further message. */
export function whenEquipped(start: () => void): void {
  onFirstMessage((assets: WebAssets) => {
    equip(() => assets);
    start();
  });
}

export const startWorker: StartWorker = (onMessage, onDeath) => {
  let worker: Worker | undefined;
  let isEnded = false;
  /** What is posted before the worker exists. */
  const waiting: unknown[] = [];

  function terminate(): void {
    isEnded = true;
    worker?.terminate();
  }

  function die(message: string): void {
    terminate();
    onDeath(new Error(message));
  }

  function start({ workerUrl, wasm }: Equipment): void {
    if (isEnded) return;
    worker = new Worker(workerUrl, { name: 'satlens solver' });
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => die('The answer could not be received: out of memory.');
    worker.onerror = (event) => {
      // Otherwise the browser would report the error again in this thread.
      event.preventDefault();
      die(event.message || 'The worker could not start.');
    };
    for (const message of [wasm, ...waiting.splice(0)]) worker.postMessage(message);
  }

  equipment()
    .then(start)
    .catch((error: unknown) => die(messageOf(error)));
  return {
    post: (message) => void (worker ? worker.postMessage(message) : waiting.push(message)),
    keepAlive() {},
    terminate,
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
