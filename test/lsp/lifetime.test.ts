/** What the server does as documents come and go. */
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { folderWith } from '../support/cli.js';
import { Editor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';
import { buildWith } from '../support/faulty-build.js';
import { stubbornSolver } from '../support/solvers.js';

test('closing a document ends its solving, and clears its marks', async () => {
  const editor = await new Editor().start();
  onTestFinished(() => editor.stop());
  const document = editor.open(`unused := a\n${pigeonhole(12)}`);
  const solving = document.execute('satlens.solve');
  expect(await document.diagnostics()).toHaveLength(1);
  await document.lens();
  document.notify('didClose');
  expect((await solving).reason).toBe('cancelled');
  expect(document.history.at(-1).diagnostics).toEqual([]);
});

test('when the editor goes, so do the server, an external solver and its file', async () => {
  const [editor, solver] = [await new Editor().start(), stubbornSolver()];
  await editor.configure({ solverCommand: solver.command });
  editor
    .open('a')
    .execute('satlens.solve')
    .catch(() => {});
  await solver.started();
  editor.server.child.stdin.end();
  await once(editor.server.child, 'exit');
  await solver.expectGone();
});

test("a worker that is slow to start does not use up the analyses' time", async () => {
  // Workers cannot load until the file `later` is there, and from then on every clock is ten seconds ahead.
  const folder = folderWith({
    'clock.cjs': `const now = Date.now;
      exports.isLater = () => require('fs').existsSync(__dirname + '/later');
      Date.now = () => now() + (exports.isLater() ? 10_000 : 0);`,
  });
  const clock = join(folder, 'clock.cjs');
  const dist = buildWith(`while (!require(${JSON.stringify(clock)}).isLater())
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);`);
  const editor = await new Editor(startInNode(['--require', clock], dist)).start();
  onTestFinished(() => editor.stop());
  const document = editor.open('a or b\nprove a or b');
  // The lens gives up waiting for the verdict only after the analyses have asked for their workers.
  await expect.poll(() => document.lens()).toContain('checking');
  writeFileSync(join(folder, 'later'), '');
  await expect.poll(() => document.lens()).toContain('satisfiable · 3 models · 1 of 1 claim holds');
});
