import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();
const hover = async (text, name) => (await editor.open(text, name).hover()).replace(/ +/g, ' ');

test('an operator shows its gate, and its clauses in both forms', async () => {
  const text = await hover('(a || b) && c ¦|| !(d && e)');
  expect(text).toContain('phi3 = phi1 OR phi2');
  expect(text).toContain('(phi1 or phi2 or !phi3) 5 8 -9 0\n(!phi1 or phi3) -5 9 0\n(!phi2 or phi3) -8 9 0');
  expect(text).not.toContain('│');
});

test.each([
  ['a or b\nc ¦and d', 'phi1 = c AND d'],
  ['¦(a || b) && c', 'phi0 = a OR b'],
  ['¦!(d && e)', 'phi0 = d NAND e'],
  ['a ¦-> b', 'a b │ phi0\n─────┼─────\n0 0 │ 1\n0 1 │ 1\n1 0 │ 0\n1 1 │ 1'],
  ['a ¦-> b', 'True in 3 of 4 cases'],
  ['a; b\nc ¦or a and b', 'c │ 0 0 0 0 1 1 1 1\na │ 0 0 1 1 0 0 1 1\nb │ 0 1 0 1 0 1 0 1\n─'],
  ['a; b\nc ¦or a and b', '─\nphi1 │ 0 0 0 1 1 1 1 1'],
  ['(a or b) and ¦c', 'DIMACS variable 4'],
  ['d := a xor b\n¦d or c', 'phi0 = a XOR b'],
  ['¦atmost(1, a, b, c)', 'at most 1 of its 3 formulas'],
])('%j shows %j', async (text, expected) => expect(await hover(text)).toContain(expected));

test('a chain of thousands of operands gives a short hover', async () => {
  const chain = Array.from({ length: 5000 }, (_, i) => `x${i}`).join(' or ');
  const text = await hover(`${chain} ¦or y`);
  expect(text).toContain('phi4999 = phi4998 OR y');
  expect(text.length).toBeLessThan(500);
});

test('a forced variable shows the lines that force it', async () => {
  const document = editor.open('rain\nsun or wind\nrain -> ¦wet');
  await expect.poll(() => document.hover()).toContain('Forced to be **true** by lines 1 and 3');
});

test('a DIMACS literal shows its name, its occurrences, its value and its clause', async () => {
  const document = editor.open('c 1 rain\nc 2 wet road\np cnf 2 2\n1 0\n-1 ¦2 0', 'test.cnf');
  await expect.poll(() => document.hover()).toContain('Forced to be **true** by lines 4 and 5');
  const text = await document.hover();
  for (const part of ['variable 2: wet road', '1 time as `2` and 0 times as `-2`', '(!rain or "wet road")'])
    expect(text).toContain(part);
});

test('a DIMACS variable without a name is told how to get one, and the action gives it', async () => {
  const document = editor.open('c Rules\np cnf 2 1\n1 ¦-2 0', 'test.cnf');
  expect(await document.hover()).toContain('`c 2 rain`');
  expect(await document.afterAction('Name all')).toBe('c Rules\nc 1 x1\nc 2 x2\np cnf 2 1\n1 -2 0');
  const named = await hover((await document.afterAction('Name variable 2')).replace('-2', '¦-2'), 'test.cnf');
  expect(named).toContain('variable 2: x2');
  expect(named).not.toContain('To name it');
});

test('the header shows the real counts', async () => {
  expect(await hover('p ¦cnf 1 9\n1 2 0\n-3 0', 'test.cnf')).toContain('3 variables and 2 clauses');
});

test.each([
  ['"[a](command:x) ```" ¦and b', 'test.bool'],
  ['¦"[a](command:x) ```"', 'test.bool'],
  ['c 1 [a](command:x) ```\nc 2 b\np cnf 2 1\n¦1 0', 'test.cnf'],
])('a name stays inside code blocks: %j', async (text, name) => {
  const markdown = await hover(text, name);
  expect(markdown).toContain('[a](command:x)');
  expect(markdown.replace(/^(`{3,})\w*\n[^]*?\n\1$/gm, '')).not.toContain('command:x');
});
