import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';

const editor = useEditor();

test('a switch applies to an open document at once', async () => {
  await editor.configure({});
  const document = editor.open('a\n«a or b»');
  await expect.poll(() => document.markedWith('redundant')).toBe('a\n«a or b»');
  await editor.configure({ analysis: { redundant: false, count: false } });
  await expect.poll(() => document.diagnostics()).toEqual([]);
  await expect.poll(() => document.lens()).toBe('satisfiable');
});

test('off keeps the errors and drops the verdict', async () => {
  await editor.configure({ analysis: { run: 'off' } });
  expect(await editor.open('a and !a').lens()).toBe('Solve');
  expect(await editor.open('phi1').markedWith('reserved-name')).toBe('«phi1»');
});

test('onSave waits for a save', async () => {
  await editor.configure({ analysis: { run: 'onSave' } });
  const document = editor.open('a');
  document.change('a and !a');
  expect([await document.diagnostics(), await document.lens()]).toEqual([[], 'Solve']);
  document.notify('didSave');
  await expect.poll(() => document.lens()).toBe('unsatisfiable');
});

test('the solver and the time limits', async () => {
  await editor.configure({ solver: 'dpll', timeLimit: 0.2, analysis: { timeLimit: 0.1 } });
  const document = editor.open(pigeonhole(12));
  expect(await document.execute('satlens.solve')).toMatchObject({ solver: 'dpll', reason: 'timeout' });
  await expect.poll(() => document.lens()).toBe('undecided after 0.1 s');
});
