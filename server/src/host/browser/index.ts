import { chunksOf, streamOf } from '../../text/bytes.js';
import type { Host } from '../host.js';
import { newFlag } from './flags.js';
import { joinPool, startWorker } from './workers.js';

export const host: Host = {
  startWorker,
  joinPool,
  newFlag,
  startTimer(milliseconds, onTime) {
    // The second timer is due only after the messages that have come by then.
    let timer = setTimeout(() => (timer = setTimeout(onTime)), milliseconds);
    return { [Symbol.dispose]: () => clearTimeout(timer) };
  },
  gunzip: (packed) => chunksOf(streamOf(packed).pipeThrough(new DecompressionStream('gzip'))),
};
