/** The entry point of the command line. */
import { pool } from '../jobs/pool.js';
import { catalog } from './catalog.js';

const words = process.argv.slice(2);

// A worker takes longer to start than all the rest, so it starts before the rest is loaded.
if (catalog.get(words[0])?.usesWorker) pool.warm();

// A closed pipe is no crash. Where a write matters, its callback gets the error too.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

void import('./program.js').then(({ run }) => run(words));
