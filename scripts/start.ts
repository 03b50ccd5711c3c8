/**
 * `npm start` solves an example, and opens the examples in VS Code or else in the playground. `npm start -- ARGS` runs
 * the command line.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findCode } from './find-code.js';
import { callerFolder, root, run } from './run.js';
import { step } from './steps.js';

const cli = join(root, 'dist', 'cli.cjs');
const examples = join(root, 'examples');
const tour = join(examples, 'tour.bool');
const args = process.argv.slice(2);

function handOverTo(words: readonly string[]): never {
  process.exit(
    spawnSync(process.execPath, [cli, ...words], { cwd: callerFolder, stdio: 'inherit' }).status ?? 1,
  );
}

if (args.length > 0) handOverTo(args);

console.log('$ satlens solve examples/tour.bool');
run(process.execPath, [cli, 'solve', tour]);

const code = findCode();
if (code) {
  console.log('\nOpening the examples in VS Code.');
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  const [program, ...words] = [code, `--extensionDevelopmentPath=${root}`, examples, tour].map((word) =>
    shell ? `"${word}"` : word,
  );
  await step('Opening VS Code', `Check that '${code}' starts by itself, and try again.`, () =>
    run(program, words, { shell }),
  );
} else {
  console.log('\nThere is no VS Code here, so the examples open in a browser.');
  handOverTo(['playground']);
}
