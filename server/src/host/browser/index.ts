import type { Host } from '../host.js';
import { newFlag } from './flags.js';
import { gunzip } from './gunzip.js';
import { joinPool, startWorker } from './workers.js';

export const host: Host = {
  startWorker,
  joinPool,
  newFlag,
  startTimer(milliseconds, onTime) {
    // The second timer lets the messages that are already queued go first.
    let timer = setTimeout(() => (timer = setTimeout(onTime)), milliseconds);
    return { [Symbol.dispose]: () => clearTimeout(timer) };
  },
  inSources: (stack) => stack,
  gunzip,
  // eslint-disable-next-line no-console
  warn: (message, { detail = '' }) => console.warn(message, detail),
};
