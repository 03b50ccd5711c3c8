// @ts-check
// Installs and builds whatever is missing or outdated, and then runs the script that it is given. It is plain
// JavaScript, because on a fresh clone there is nothing yet to run TypeScript with.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = resolve(import.meta.dirname, '..');

/** @type {(path: string) => number} When the file, or anything in the folder, last changed; 0 if it is missing. */
const changedAt = (path) => {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  const inside = stats?.isDirectory()
    ? readdirSync(join(root, path)).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
};

/** @type {(message: string, args: string[]) => void} Standard output is left to the script that follows. */
const step = (message, args) => {
  console.error(message);
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
};

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  if (!process.env.npm_execpath) throw new Error("Run 'npm ci' first, or start this through npm.");
  step('Installing the dependencies…', [
    process.env.npm_execpath,
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ]);
}
const inputs = ['server', 'client', 'scripts/build.ts', 'package.json', 'package-lock.json'];
if (changedAt('dist/index.js') < Math.max(...inputs.map(changedAt)))
  step('Building…', ['--import', 'tsx', 'scripts/build.ts']);

const [script] = process.argv.splice(2, 1);
if (script) {
  const { register } = await import('tsx/esm/api');
  register();
  await import(pathToFileURL(join(root, 'scripts', `${script}.ts`)).href).catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}
