/** What the server holds and does as documents come and go. */
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { folderWith } from '../support/cli.js';
import { Editor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';
import { buildWith } from '../support/faulty-build.js';
import { stubbornSolver } from '../support/solvers.js';

/** A server, and a function that gives the bytes it holds after a garbage collection. */
async function measuredEditor(files = {}) {
  const folder = folderWith({
    ...files,
    'size.txt': '',
    'probe.cjs': `process.on('SIGUSR2', () => {
      gc(); gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      require('fs').appendFileSync(__dirname + '/size.txt', heapUsed + arrayBuffers + '\\n');
    });`,
  });
  const editor = await new Editor(startInNode(['--expose-gc', '--require', join(folder, 'probe.cjs')])).start(
    {
      folder: pathToFileURL(folder).href,
    },
  );
  onTestFinished(() => editor.stop());
  const sizes = () => readFileSync(join(folder, 'size.txt'), 'utf8').split('\n').slice(0, -1).map(Number);
  const heldBytes = async () => {
    const before = sizes().length;
    editor.server.child.kill('SIGUSR2');
    await expect.poll(() => sizes().length).toBe(before + 1);
    return sizes().at(-1);
  };
  return { editor, heldBytes };
}

const MEGABYTE = 1e6;
const largeCnf = `p cnf 3 1000000\n${'1 -2 3 0\n'.repeat(1_000_000)}`;
const withSignals = test.skipIf(process.platform === 'win32');

withSignals('a thousand edits do not grow the server', async () => {
  const { editor, heldBytes } = await measuredEditor();
  const document = editor.open('a');
  const edit = async (times) => {
    for (let i = 0; i < times; i++) {
      document.change(`a or b${i}\n${'c -> d and not e\n'.repeat(20)}// ${'.'.repeat(10_000)}`);
      await document.hover();
    }
  };
  await edit(1);
  const before = await heldBytes();
  await edit(1000);
  await expect.poll(heldBytes).toBeLessThan(before + 4 * MEGABYTE);
});

withSignals('large files cost nothing until they are opened, and nothing once closed', async () => {
  const { editor, heldBytes } = await measuredEditor({ 'a.cnf': largeCnf, 'b.cnf': largeCnf });
  await editor.open('a').lens();
  const idle = await heldBytes();
  expect(idle).toBeLessThan(30 * MEGABYTE);
  const document = editor.open(largeCnf, 'a.cnf');
  await document.diagnostics();
  expect(await heldBytes()).toBeGreaterThan(idle + 20 * MEGABYTE);
  document.notify('didClose');
  await expect.poll(heldBytes).toBeLessThan(idle + 5 * MEGABYTE);
});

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
  expect(await document.lens()).toContain('checking');
  writeFileSync(join(folder, 'later'), '');
  await expect.poll(() => document.lens()).toContain('satisfiable · 3 models · 1 of 1 claim holds');
});
