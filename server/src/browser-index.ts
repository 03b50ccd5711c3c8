/** The library for a bundler's browser build. The solver is a module of its own, which loads with the first question. */
import { equip } from './host/browser/workers.js';

equip(async () => {
  const { worker, wasm } = await import('satlens:assets');
  return {
    worker: new TextEncoder().encode(worker),
    wasm: Uint8Array.from(atob(wasm), (byte) => byte.charCodeAt(0)),
  };
});

export * from './index.js';
