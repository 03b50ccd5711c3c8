/** A TypeScript program that was written against a release compiles against today's types, and prints the same. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { builtRelease, releases } from '../../scripts/releases.js';
import { root, run, runBin } from '../../scripts/run.js';
import { folderWith } from '../support/cli.js';

const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: [] };

/** Compiles and runs a program in a project that has this folder installed as satlens. */
function outputWith(packageFolder, program) {
  const cwd = folderWith({
    'main.mts': program,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.mts'] }),
    'node_modules/.keep': '',
  });
  symlinkSync(packageFolder, join(cwd, 'node_modules', 'satlens'), 'junction');
  runBin('typescript', [], { cwd, isQuiet: true });
  return run(process.execPath, ['main.mjs'], { cwd, isQuiet: true });
}

// An ordinary build leaves the types as they were.
beforeAll(() => void runBin('tsx', ['scripts/build.ts', '--types'], { cwd: root, isQuiet: true }));

test.each(releases)('the program of $version', async ({ version, commit }) => {
  const program = readFileSync(join(import.meta.dirname, 'programs', `${version}.mts`), 'utf8');
  expect(outputWith(root, program)).toBe(outputWith(await builtRelease(commit), program));
});

test('a program that does not fit the types is noticed', () => {
  const program = "import { count, parse } from 'satlens'; const total: number = await count(parse('a'));";
  expect(() => outputWith(root, program)).toThrow("'bigint' is not assignable to type 'number'");
});

// The bundler renames a public type to `Model$1` if one of the engine's has its name, and the caller's errors show that.
test('the public types keep their names', () =>
  expect(readFileSync(join(root, 'dist', 'index.d.cts'), 'utf8').match(/\w+\$\d+/g)).toBeNull());
