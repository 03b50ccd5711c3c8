/** `npm start` solves an example and opens the examples in VS Code. `npm start -- ARGS` runs the command line. */
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startCodeServer } from './code-server.js';
import { findCode } from './find-code.js';
import { callerFolder, root, run } from './run.js';
import { step } from './steps.js';

const cli = join(root, 'dist', 'cli.cjs');
const examples = join(root, 'examples');
const tour = join(examples, 'tour.bool');
const args = process.argv.slice(2);

if (args.length > 0)
  process.exit(
    spawnSync(process.execPath, [cli, ...args], { cwd: callerFolder, stdio: 'inherit' }).status ?? 1,
  );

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
} else if (process.platform === 'win32') {
  console.log('\nTo see the extension, install VS Code, and run this again.');
} else {
  const password = randomBytes(12).toString('base64url');
  const server = await startCodeServer({ profile: join(root, '.vscode-test', 'start'), password });
  console.log(
    `\nVS Code is running. Open this in a browser:\n\n  ${server.address(examples, { extensionDevelopmentPath: root, openFile: tour })}\n`,
  );
  console.log(`Password: ${password}\nPress Ctrl-C to stop it.`);
  await server.exited;
}
