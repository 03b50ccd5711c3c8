/** A step of the set-up that fails says which it is and what to do, with no stack trace. */
import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { folderWith } from '../support/cli.js';
import { onLinux } from '../support/platform.js';

/** The project's scripts, in a folder that has nothing else but these files. */
function checkoutWith(files) {
  const cwd = folderWith({ 'package.json': '{"type": "module"}', 'package-lock.json': '{}', ...files });
  cpSync(join(root, 'scripts'), join(cwd, 'scripts'), { recursive: true });
  utimesSync(join(cwd, 'package-lock.json'), 1, 1);
  return cwd;
}

function expectFailure(cwd, args, env, message) {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |^Node\.js v/m);
  expect(status).toBe(1);
}

test('a Node that is too old', () => {
  const cwd = checkoutWith({
    'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '18.19.0' })",
  });
  expectFailure(
    cwd,
    ['-r', './old.cjs', 'scripts/bootstrap.js'],
    {},
    /^This is Node 18.19.0. Install Node 20.11/,
  );
});

test('the install', () => {
  const cwd = checkoutWith({ 'npm.cjs': "throw new Error('no network')" });
  const [args, npm_execpath] = [['scripts/bootstrap.js'], join(cwd, 'npm.cjs')];
  expectFailure(
    cwd,
    args,
    { npm_execpath },
    /no network[^]*\nInstalling the dependencies failed\. Check that npm/,
  );
  expectFailure(cwd, args, { npm_execpath: '' }, /^The dependencies are not installed\. Run 'npm ci'/);
});

test.each([
  ['a clone', ['scripts/bootstrap.js']],
  ['an install from a git URL', ['--import', 'tsx', 'scripts/build.ts', '--types']],
])('the build of %s', (_, args) => {
  const cwd = checkoutWith({ 'langium-config.json': '{' });
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  expectFailure(cwd, args, {}, /\nGenerating the parsers failed\. .* try another Node/);
});

onLinux('the download of VS Code', () => {
  const folder = folderWith({ 'npm.cjs': "throw new Error('no network')" });
  const env = { npm_execpath: join(folder, 'npm.cjs'), XDG_CACHE_HOME: folder, PATH: '' };
  expectFailure(
    root,
    ['scripts/bootstrap.js', 'start-code-server'],
    env,
    /no network[^]*\nDownloading VS Code failed\. Check that/,
  );
});
