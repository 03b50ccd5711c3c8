/** Hard problems that run into a real time limit. */
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { satlens } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';
import { pigeons } from '../support/weights.js';

const editor = useEditor();

test('a shortage is never called verified', () => {
  const { status, stdout, stderr } = satlens(['solve', '-e', pigeons(20), '--verify', '--timeout=4']);
  expect([status, stdout]).toEqual([4, 'unknown\n']);
  expect(stderr).toMatch(/add up to 21\..*Without '--verify'/);
  const small = satlens(['solve', '-e', pigeons(4), '--verify', '--format=json']);
  expect(JSON.parse(small.stdout)).toMatchObject({ status: 'unsat', verified: true });
});

test('while twelve holes are being solved, hovers answer and Cancel stops it', async () => {
  const document = editor.open(`a ¦or b\n${pigeonhole(12)}`);
  const cancel = new CancellationTokenSource();
  const solving = document.execute('satlens.solve', {}, cancel.token);
  await expect.poll(() => document.lens()).toBe('undecided after 2 s');
  expect(await document.hover()).toContain('phi0 = a OR b');
  cancel.cancel();
  await expect(solving).rejects.toMatchObject({ code: -32800 });
});
