import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { assetPath } from './assets.js';

export const cli = assetPath('cli.cjs');

export function satlens(args, { node = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, cli, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    ...options,
  });
  return { status, stdout, stderr };
}

/** The words after `satlens` in a command line. Single quotes work as in a shell. */
export function argumentsIn(line) {
  return line
    .match(/'[^']*'|\S+/g)
    .slice(1)
    .map((word) => word.replace(/^'|'$/g, ''));
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'satlens-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const uriOf = (...parts) => pathToFileURL(join(...parts)).href;
