/** What the server holds as documents come and go. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { folderWith } from '../support/cli.js';
import { Editor } from '../support/editor.js';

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
