import { fileURLToPath } from 'node:url';
import { UNPACKED_CHUNK_BYTES, type Host } from '../host.js';
import { kindOf, list, locate } from './locate.js';
import { isInstalled } from './programs/find-program.js';
import { readBytes, readChunks } from './read-file.js';
import { scratchFile, scratchPath } from './scratch.js';
import { inSources } from './source-maps.js';
import { joinPool, newFlag, workerStarter } from './workers.js';
import { writeWhole } from './write-file.js';

export const host: Host = {
  startWorker: workerStarter(),
  joinPool,
  newFlag,
  startTimer(milliseconds, onTime) {
    let immediate: NodeJS.Immediate | undefined;
    // Timers run before messages, and immediates after them.
    const timer = setTimeout(() => (immediate = setImmediate(onTime)), milliseconds).unref();
    return {
      [Symbol.dispose]() {
        clearTimeout(timer);
        clearImmediate(immediate);
      },
    };
  },
  async gunzip(packed, take) {
    const { createGunzip } = await import('node:zlib');
    const stream = createGunzip({ chunkSize: UNPACKED_CHUNK_BYTES }).end(packed);
    for await (const chunk of stream) take(chunk as Uint8Array);
    return stream.bytesWritten;
  },
  inSources,
  warn: (message, facts) => process.emitWarning(message, facts),
  disk: {
    pathOf: (url) => fileURLToPath(url),
    read: readBytes,
    locate,
    kindOf,
    list,
    readChunks,
    write: writeWhole,
    scratchPath,
    scratchFile,
  },
  programs: {
    isInstalled,
    solverFor: async (program) => new (await import('./programs/external-solver.js')).ExternalSolver(program),
  },
};
