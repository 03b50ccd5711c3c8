/** Counting and the backbone, on feature models. */
import { basename } from 'node:path';
import { Exit } from '../server/src/cli/exit.js';
import { CadicalEngine } from '../server/src/solvers/cadical.js';
import { Session } from '../server/src/analysis/session.js';
import { survey } from '../server/src/analysis/survey.js';
import { readSource } from '../server/src/files/read-file.js';
import { readProblem } from '../server/src/language/read.js';
import { Budget } from '../server/src/solvers/budget.js';
import type { Inputs } from './inputs.js';
import { printUnmatched } from './comparison.js';
import { race, satlens } from './processes.js';
import { memory, printRow, time } from './tables.js';

const COUNT_SECONDS = 10;
const EDITOR_SECONDS = 2;

export async function featureModels(inputs: Inputs): Promise<void> {
  const paths = inputs.real('feature-models');
  if (paths.length > 0) printRow('', 'count', 'peak', 'forced', 'found in');
  for (const path of paths) {
    const [cost] = await race([satlens('count', `--timeout=${COUNT_SECONDS}`, path)], 1, [0, Exit.Undecided]);
    const counted = cost.status === Exit.Undecided ? 'out of time' : time(cost.seconds);
    const { found, seconds } = await forcedIn(path);
    printRow(basename(path), counted, memory(cost.megabytes), found, time(seconds));
    printUnmatched(
      `forced in ${basename(path)}`,
      { seconds, megabytes: NaN },
      'calls the sources, not a build',
    );
  }
}

/** From reading the file to its forced variables, within the editor's budget. */
async function forcedIn(path: string): Promise<{ found: string; seconds: number }> {
  const started = performance.now();
  const engine = await CadicalEngine.load();
  const { logic } = readProblem(await readSource(path));
  using session = new Session(engine, logic, [], new Budget(Date.now() + 1000 * EDITOR_SECONDS));
  const forced = [...survey(session, { wanted: ['forced'] })].at(-1)?.forced;
  return {
    found: forced?.complete ? String(forced.literals.length) : 'out of time',
    seconds: (performance.now() - started) / 1000,
  };
}
