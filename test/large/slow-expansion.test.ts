import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { useEditor } from '../support/editor.js';

const editor = useEditor({ analysis: { timeLimit: 30 } });
const hurried = useEditor({ analysis: { timeLimit: 0.1 } });

/** Tries n² bindings, and keeps one. */
const slow = (n) => `let N = 1..${n}\nvar x[1..2]\nforall i, j in N where i + j = 2: x[i] or x[j + 1]\n`;

test('a slow expansion reaches the lens, and its errors the text', async () => {
  const document = editor.open(slow(2500));
  await expect.poll(() => document.lens()).toBe('satisfiable · 3 models');
  document.change(`${slow(2500)}x[1 + 2]`);
  await expect.poll(() => document.markedWith('index-out-of-range')).toContain('«x[1 + 2]»');
});

test('meanwhile the lens says so, requests are answered, and a command can be cancelled', async () => {
  const document = editor.open(`¦${slow(14_000)}`);
  const cancel = new CancellationTokenSource();
  const solving = document.execute('satlens.solve', {}, cancel.token);
  expect(await document.ask('documentSymbol')).toHaveLength(3);
  expect(await document.lens()).toBe('expanding…');
  cancel.cancel();
  await expect(solving).rejects.toMatchObject({ code: -32800 });
  document.notify('didClose');
});

test('a command has more time than the analyses, and the lens learns from it', async () => {
  const document = hurried.open(slow(4000));
  await expect.poll(() => document.lens()).toBe('not expanded after 0.1 s');
  expect((await document.execute('satlens.solve')).status).toBe('sat');
  await expect.poll(() => document.lens()).toMatch(/^satisfiable/);
});

test('Show CNF on a model of very many clauses holds up no hover, and can be cancelled', async () => {
  const document = hurried.open('let ¦n = 6000\nvar x[1..n]\nexactly(n div 2, x[i] for i in 1..n)');
  const cancel = new CancellationTokenSource();
  await expect.poll(() => document.hover()).toContain('let n = 6000');
  const showing = document.execute('satlens.showCnf', {}, cancel.token);
  expect(await document.hover()).toContain('let n = 6000');
  cancel.cancel();
  await expect(showing).rejects.toMatchObject({ code: -32800 });
  document.notify('didClose');
});

test('a large set of data keeps its places when the text above it is edited', async () => {
  const data = `let D = {${Array.from({ length: 3000 }, (_, i) => `(${i}, 1)`).join(', ')}, 1 div 0}`;
  const document = editor.open(data);
  await document.diagnostics();
  for (const above of ['a', 'a or', 'a or b']) document.change(`${above}\n${data}`);
  await expect.poll(async () => (await document.markedWith('invalid-value')).slice(-12)).toMatch(/«.*0»}$/);
});
