/** A text that is slow to read goes to a worker, and holds up no other. */
import { expect, test } from 'vitest';
import { readBriefly } from '../../server/src/lsp/documents/reading.js';
import { useEditor } from '../support/editor.js';
import { sourceOf } from '../support/engine.js';

const editor = useEditor();
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join(', ');
const slowText = `let S = {${list(20_000, (i) => `${i} + 1`)}}\nvar x[1..2]\nx[size(S)]`;

test.each([
  ['a few rules', 'a or b\nforall i in 1..3: c', true],
  ['written-out data', `let S = {${list(3000, (i) => `(${i}, 1)`)}}`, true],
  ['much written-out data', `let S = {${list(20_000, (i) => `(${i}, 1)`)}}`, false],
  ['a long statement for the grammar', slowText, false],
  ['a megabyte of flat rules', 'a or b\n'.repeat(150_000), false],
])("the server's own thread reads %s only if that is quick", (_, text, isQuick) =>
  expect(readBriefly(sourceOf(text), { from: 'bool' })?.format).toBe(isQuick ? 'bool' : undefined),
);

test.each([
  [1_000_000, 'dimacs'],
  [2_000_000, undefined],
])('it scans %i clauses only if that is quick', (count, format) =>
  expect(readBriefly(sourceOf('1 -2 30 0\n'.repeat(count)), { from: 'dimacs' })?.format).toBe(format),
);

test('another file is answered while a worker reads, and the slow one gets all its features', async () => {
  const slow = editor.open(slowText.replace('x[size', '¦x[size'));
  const answered = [];
  const hovers = [slow, editor.open('¦a or b')].map((document) =>
    document.hover().then((text) => answered.push(text)),
  );
  await Promise.all(hovers);
  expect(answered).toEqual([
    expect.stringContaining('DIMACS variable 1'),
    expect.stringContaining('A family'),
  ]);
  await expect.poll(() => slow.markedWith('index-out-of-range')).toContain('«x[size(S)]»');
});

test('a request on a text that is edited before it is read is to be asked again', async () => {
  const slow = editor.open(slowText.replaceAll('+', '-'));
  const asked = slow.hover();
  slow.change('a');
  await expect(asked).rejects.toMatchObject({ code: -32801 });
  await expect.poll(() => slow.lens()).toBe('satisfiable · 1 model');
});
