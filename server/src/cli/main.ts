/** The entry point of the command line. */
import { CommanderError } from 'commander';
import { workers } from '../questions/workers.js';
import { catalog } from './catalog.js';
import { Exit } from './exit.js';
import { reportFailure, say, sayBug } from './messages.js';
import { programFor } from './program.js';
import { print } from './standard-output.js';

const words = process.argv.slice(2);

// Starting a worker takes longer than the rest of start-up, so begin with that.
if (catalog.get(words[0])?.usesWorker) workers.warm();
workers.onCrash(sayBug);

// A closed pipe must not crash the process. A write that matters gets the error in its callback.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

async function run(): Promise<void> {
  // The help and the version are output like any other, so a failure to write them counts.
  const help: string[] = [];
  try {
    await programFor(words, { writeOut: (text) => help.push(text) }).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? Exit.Done : Exit.Usage;
    await print(help);
  }
}

function adviseOnQuotes(): void {
  const hasFailed = process.exitCode === Exit.Failed || process.exitCode === Exit.Usage;
  if (hasFailed && process.platform === 'win32' && words.some((word) => word.startsWith("'")))
    say('satlens: cmd.exe keeps single quotes. Use double quotes, as in -e "a or b".');
}

void run()
  .catch((error: unknown) => (process.exitCode = reportFailure(error)))
  .then(adviseOnQuotes);
