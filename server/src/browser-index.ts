/** The library for a bundler's browser build. Each solver is a module of its own, which loads when it is needed. */
import { equip } from './host/browser/workers.js';

const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));

equip(
  async () => {
    const { worker, wasm } = await import('satlens:assets');
    return { worker: new TextEncoder().encode(worker), wasm: bytesOf(wasm) };
  },
  async () => bytesOf((await import('satlens:highs')).wasm),
);

export * from './index.js';
