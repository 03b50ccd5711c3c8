// @ts-check
// Installs and builds whatever is missing or outdated, and then runs the script that it is given. It is plain
// JavaScript, because on a fresh clone there is nothing yet to run TypeScript with.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { exitWith, step } from './steps.js';

// A Node that is too old lacks `import.meta.dirname`, and must get far enough to be told so.
const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(path: string) => number} When the file, or anything in the folder, last changed; 0 if it is missing. */
const changedAt = (path) => {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  const inside = stats?.isDirectory()
    ? readdirSync(join(root, path)).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
};

/** @type {(args: string[]) => void} Standard output is left to the script that follows. */
const node = (args) => {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(stdout + stderr);
  process.stderr.write(stdout + stderr);
};

const checkNode = () => {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 11))
    throw new Error(`This is Node ${process.versions.node}. Install Node 20.11 or later, and try again.`);
};

const install = async () => {
  if (changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json')) return;
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("The dependencies are not installed. Run 'npm ci', or start this through npm.");
  console.error('Installing the dependencies…');
  await step(
    'Installing the dependencies',
    "Check that npm can reach its registry and that the disk has room, and try again. 'npm ci' runs this step alone.",
    () => node([npm, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']),
  );
};

const build = async () => {
  const inputs = ['server', 'client', 'examples', 'scripts/build.ts', 'package.json', 'package-lock.json'];
  if (changedAt('dist/index.js') >= Math.max(...inputs.map(changedAt))) return;
  console.error('Building…');
  await step(
    'The build',
    'If you changed the sources, correct what is named above. Otherwise remove node_modules, and try again.',
    () => node(['--import', 'tsx', 'scripts/build.ts']),
  );
};

try {
  checkNode();
  await install();
  await build();
  const [script] = process.argv.splice(2, 1);
  if (script) {
    const { register } = await step(
      'Loading tsx',
      'Remove node_modules, and try again.',
      () => import('tsx/esm/api'),
    );
    register();
    await import(pathToFileURL(join(root, 'scripts', `${script}.ts`)).href);
  }
} catch (error) {
  exitWith(error);
}
