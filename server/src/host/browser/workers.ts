/** A worker in a browser can fetch nothing, so its first message brings what it needs. */
import { messageOf, stackOf } from '../../text/errors.js';
import type { StartWorker, WasmName, WebAssets, Workplace } from '../host.js';
import { servingPort } from '../serving-port.js';
import { scriptUrl, watch } from './flags.js';

type Bytes = WebAssets['wasm'];
type WorkerAssets = Omit<WebAssets, 'worker'>;

interface Equipment {
  readonly workerUrl: string;
  readonly wasm: Bytes;
}

let equipment: () => Promise<Equipment>;
let highsBytes: () => Promise<Bytes | null>;

/** Each is called once: `load` when the first worker starts, and `loadHighs` when one first needs that. */
export function equip(
  load: () => WebAssets | Promise<WebAssets>,
  loadHighs: () => Promise<Bytes | null>,
): void {
  let loading: Promise<Equipment> | undefined;
  let loadingHighs: Promise<Bytes | null> | undefined;
  const fetchOnce = async (): Promise<Equipment> => {
    const { worker, wasm } = await load();
    return { workerUrl: scriptUrl([worker]), wasm };
  };
  equipment = () => (loading ??= fetchOnce());
  highsBytes = () => (loadingHighs ??= loadHighs().catch(() => null));
}

/** Asks the other end of a port that `servingPort` has made. */
function bytesThrough(port: MessagePort | undefined): Promise<Bytes | null> {
  return new Promise((resolve) => {
    if (!port) return resolve(null);
    port.onmessage = ({ data }: MessageEvent<Bytes | null>) => resolve(data);
    port.postMessage(undefined);
  });
}

function onFirstMessage<Data>(use: (data: Data) => void): void {
  addEventListener('message', ({ data }: MessageEvent<Data>) => use(data), { once: true });
}

/** For the language server: waits for the message with the assets, and calls `start` before any further message. */
export function whenEquipped(start: () => void): void {
  onFirstMessage((assets: WebAssets) => {
    equip(
      () => assets,
      () => bytesThrough(assets.highs),
    );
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
    const highs = servingPort(highsBytes);
    worker.postMessage({ wasm, highs } satisfies WorkerAssets, [highs]);
    for (const message of waiting.splice(0)) worker.postMessage(message);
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
  const assets = new Promise<WorkerAssets>((resolve) =>
    onFirstMessage((first: WorkerAssets) => {
      addEventListener('message', ({ data }) => onMessage(data));
      resolve(first);
    }),
  );
  async function wasm(name: WasmName): Promise<Bytes> {
    const bytes = name === 'cadical.wasm' ? (await assets).wasm : await bytesThrough((await assets).highs);
    if (!bytes) throw new Error(`${name} could not be loaded.`);
    return bytes;
  }
  return { post: (message) => postMessage(message), wasm, watch, heldBytes: () => 0 };
}
