import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { folderWith, satlens } from '../support/cli.js';
import { isRunning } from '../support/processes.js';
import { library } from './library.js';

/** A folder with `kissat.cmd`, which runs a script. */
const batchSolver = (script) =>
  join(
    folderWith({
      'my solvers (x64)/solver.cjs': script,
      'my solvers (x64)/kissat.cmd': `@echo off\r\n"${process.execPath}" "%~dp0solver.cjs" %*\r\n`,
    }),
    'my solvers (x64)',
  );

async function until(isSo) {
  for (let tries = 3000; !isSo(); await setTimeout(20)) assert.ok(tries-- > 0, `Still not so: ${isSo}`);
}

describe('external solvers', () => {
  test('a batch file on the PATH is a solver', () => {
    const folder = batchSolver("console.log('s SATISFIABLE\\r\\nv 1 0'); process.exitCode = 10");
    const env = { ...process.env, PATH: `${folder};${process.env.PATH}` };
    assert.equal(
      satlens(['solve', '--solver', 'kissat', '-e', 'a'], { env }).stdout,
      'satisfiable\na = true\n',
    );
  });

  test('its arguments reach it as they are', async () => {
    const folder = batchSolver("console.error(process.argv.slice(2, -1).join('/'))");
    const solverCommand = `"${join(folder, 'kissat.cmd')}" "a b" c&d e|f (g) ^h`;
    await assert.rejects(
      library.solve(library.parse('a'), { solverCommand }),
      /It said: a b\/c&d\/e\|f\/\(g\)\/\^h/,
    );
  });

  test('one in the current folder is not run', () =>
    assert.match(
      satlens(['solve', '--solver', 'kissat', '-e', 'a'], { cwd: batchSolver('') }).stderr,
      /is not installed/,
    ));

  test('a missing temporary folder names TEMP', () => {
    const env = { ...process.env, TEMP: join(folderWith(), 'gone') };
    const { stderr } = satlens(['solve', '-e', 'a', '--solver-command', `"${process.execPath}"`], { env });
    assert.match(stderr, /gone' cannot take one.* Set TEMP to/);
  });

  /** Cancels a solver that never answers, and waits until it and its file are gone. */
  async function expectCancelled(commandIn, beforeCancel) {
    const note = join(folderWith(), 'note.json');
    const folder = batchSolver(`
      require('fs').writeFileSync(${JSON.stringify(note)}, JSON.stringify([process.pid, process.argv[2]]));
      setTimeout(() => {}, 120000);`);
    const controller = new AbortController();
    const answer = library.solve(library.parse('a'), {
      solverCommand: commandIn(folder),
      signal: controller.signal,
    });
    await until(() => existsSync(note) && readFileSync(note, 'utf8'));
    const [pid, input] = JSON.parse(readFileSync(note, 'utf8'));
    beforeCancel?.();
    controller.abort();
    assert.deepEqual(await answer, { status: 'unknown', reason: 'cancelled' });
    await until(() => !isRunning(pid));
    assert.equal(existsSync(dirname(input)), false);
  }

  test('a cancel ends a batch file, and the solver that it started', () =>
    expectCancelled((folder) => `"${join(folder, 'kissat.cmd')}"`));

  test('a cancel ends a program if taskkill and wmic are missing', async (t) => {
    // The solver's own Node needs the real folder, so it is changed only for the cancel.
    const { SystemRoot } = process.env;
    t.after(() => (process.env.SystemRoot = SystemRoot));
    await expectCancelled(
      (folder) => `"${process.execPath}" "${join(folder, 'solver.cjs')}"`,
      () => (process.env.SystemRoot = folderWith()),
    );
  });
});
