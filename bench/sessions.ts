/** Small questions to a warm session, beside two other solvers from npm. */
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, npm, root } from '../scripts/run.js';
import { answerOf } from './processes.js';
import { printRow, ratio } from './tables.js';

/** They are too large to be dependencies of the project. */
const PEERS = ['logic-solver@2.0.1', 'z3-solver@5.2.0'];
const folder = join(cacheFolder, PEERS.join('+'));

const questions = { assume: 'solve under two assumptions', push: 'push, add a rule, solve, pop' };

export async function sessions(): Promise<void> {
  if (!existsSync(join(folder, 'node_modules'))) {
    mkdirSync(folder, { recursive: true });
    npm(['install', '--prefix', folder, ...PEERS], { isQuiet: true });
  }
  const script = join(root, 'bench', 'peers', 'questions.cjs');
  printRow('', 'satlens', 'logic-solver', 'ratio', 'z3-solver', 'ratio');
  for (const [question, title] of Object.entries(questions)) {
    const results = [];
    for (const solver of ['satlens', 'logic-solver', 'z3-solver']) {
      const isPeer = solver !== 'satlens';
      const [, result] = await answerOf<{ milliseconds: number; satisfiable: number }>({
        name: `${title}, ${solver}`,
        argv: ({ dist }) => [
          process.execPath,
          script,
          solver,
          question,
          isPeer ? join(folder, 'node_modules', solver) : join(dist, 'index.cjs'),
        ],
      });
      results.push(result);
    }
    if (new Set(results.map(({ satisfiable }) => satisfiable)).size > 1)
      throw new Error('The solvers disagree.');
    const [ours, ...theirs] = results.map(({ milliseconds }) => milliseconds);
    printRow(
      title,
      `${ours.toFixed(2)} ms`,
      ...theirs.flatMap((each) => [`${each.toFixed(2)} ms`, ratio(ours, each)]),
    );
  }
}
