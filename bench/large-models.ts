/** Counting and explaining large public feature models. */
import { basename } from 'node:path';
import { Exit } from '../server/src/cli/exit.js';
import type { Inputs } from './inputs.js';
import { peer, processTrial, race, satlens } from './processes.js';
import { memory, printRow, ratio, time } from './tables.js';
import { takeTurns } from './trials.js';

const LIMITS = { count: 30, explain: 300 };

export async function largeModels(inputs: Inputs): Promise<void> {
  const paths = inputs.real('large-models', /\.dimacs$/);
  if (paths.length === 0) return;
  for (const [command, limit] of Object.entries(LIMITS)) {
    printRow(command, 'time', 'peak');
    for (const path of paths) {
      const [cost] = await race([satlens(command, `--timeout=${limit}`, path)], 1, [
        Exit.Done,
        Exit.Undecided,
      ]);
      printRow(basename(path), cost.isOutOfTime ? 'out of time' : time(cost.seconds), memory(cost.megabytes));
    }
  }
}

/** clasp needs two runs: the variables that are true in all models, and those that are true in some. */
export async function forced(inputs: Inputs): Promise<void> {
  printRow('', 'satlens', 'clasp', 'ratio');
  for (const path of inputs.real('large-models', /\.dimacs$/)) {
    const [ours] = await takeTurns([processTrial(satlens('explain', path), { until: 'forced' })], 1);
    const [cautious, brave] = await race(
      ['cautious', 'brave'].map((mode) => peer('clasp', '-n', '0', '-q', `--enum-mode=${mode}`, path)),
      1,
      [30],
    );
    const theirs = cautious.seconds + brave.seconds;
    printRow(basename(path), time(ours.seconds), time(theirs), ratio(ours.seconds, theirs));
  }
}
