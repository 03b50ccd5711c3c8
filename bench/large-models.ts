/** Counting and explaining large public feature models, beside the first release and clasp. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { Exit } from '../server/src/cli/exit.js';
import type { Inputs } from './inputs.js';
import {
  firstRelease,
  memory,
  printRow,
  race,
  ratio,
  satlens,
  time,
  type Command,
  type Cost,
} from './measure.js';

const LIMITS = { count: 30, explain: 300 };
/** The release is stopped once it is this many times slower, and the ratio is then a bound. */
const RELEASE_PATIENCE = 6;

export async function largeModels(inputs: Inputs): Promise<void> {
  const paths = inputs.real('large-models', /\.dimacs$/);
  if (paths.length === 0) return;
  const released = await firstRelease();
  for (const [command, limit] of Object.entries(LIMITS)) {
    printRow(command, 'satlens', 'release', 'ratio', 'peak');
    for (const path of paths) {
      const costWithin = (program: typeof satlens, seconds: number): Cost =>
        race([program(command, `--timeout=${seconds}`, path)], 1, [Exit.Done, Exit.Undecided])[0];
      const ours = costWithin(satlens, limit);
      if (ours.seconds >= limit) {
        printRow(basename(path), 'out of time', '', '', memory(ours.megabytes));
        continue;
      }
      const patience = Math.max(LIMITS.count, RELEASE_PATIENCE * ours.seconds);
      const theirs = costWithin(released, patience).seconds;
      const [over, under] = theirs < patience ? ['', ''] : ['> ', '< '];
      printRow(
        basename(path),
        time(ours.seconds),
        over + time(theirs),
        under + ratio(ours.seconds, theirs),
        memory(ours.megabytes),
      );
    }
  }
}

/** clasp needs two runs: the variables that are true in all models, and those that are true in some. */
export async function forced(inputs: Inputs): Promise<void> {
  printRow('', 'satlens', 'clasp', 'ratio');
  for (const path of inputs.real('large-models', /\.dimacs$/)) {
    const ours = await secondsUntilPrinted(satlens('explain', path), 'forced');
    const [cautious, brave] = race(
      ['cautious', 'brave'].map((mode) => ['clasp', '-n', '0', '-q', `--enum-mode=${mode}`, path]),
      1,
      [30],
    );
    const theirs = cautious.seconds + brave.seconds;
    printRow(basename(path), time(ours), time(theirs), ratio(ours, theirs));
  }
}

async function secondsUntilPrinted([program, ...args]: Command, text: string): Promise<number> {
  const started = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(child, 'exit');
  for await (const chunk of child.stdout) {
    if (!String(chunk).includes(text)) continue;
    const seconds = (performance.now() - started) / 1000;
    child.kill();
    await ended;
    return seconds;
  }
  throw new Error(`'${args.join(' ')}' never printed '${text}'.`);
}
