/** The builds of satlens that the benchmarks run: this checkout's, and with `--against` that of a commit. */
import { join } from 'node:path';
import { builtRelease } from '../scripts/releases.js';
import { root, run } from '../scripts/run.js';

export interface Build {
  readonly name: string;
  readonly dist: string;
}

export const thisBuild: Build = { name: 'this build', dist: join(root, 'dist') };

let chosenBaseline: Build | undefined;

/** The build that `--against` names. */
export function baseline(): Build | undefined {
  return chosenBaseline;
}

export async function chooseBaseline(revision: string): Promise<void> {
  // Builds are cached by name, and a name such as HEAD moves.
  const args = ['rev-parse', '--verify', '--short=7', `${revision}^{commit}`];
  const commit = run('git', args, { cwd: root, isQuiet: true }).trim();
  chosenBaseline = { name: commit, dist: join(await builtRelease(commit), 'dist') };
}
