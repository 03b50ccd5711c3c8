/** The entry point of the command line. */
import { CommanderError } from 'commander';
import { pool } from '../jobs/pool.js';
import { catalog } from './catalog.js';
import { Exit } from './exit.js';
import { reportFailure } from './messages.js';
import { programFor } from './program.js';

const words = process.argv.slice(2);

// A worker takes longer to start than all the rest, so it goes first.
if (catalog.get(words[0])?.usesWorker) pool.warm();

// A closed pipe is no crash. Where a write matters, its callback gets the error too.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

programFor(words)
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Exit.Done : Exit.Usage;
    else process.exitCode = reportFailure(error);
  });
