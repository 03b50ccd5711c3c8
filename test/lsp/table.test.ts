import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loopsOf, mapAxes } from '../../server/src/output/tables/karnaugh.js';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { anyFile } from '../support/formulas.js';
import { property } from '../support/property.js';

const editor = useEditor({ analysis: { run: 'off' } });

async function open(text, name) {
  const ask = await editor.openRun(text, name);
  return { ask: (what, params) => ask(what, { row: 0, form: 'dnf', ...params }) };
}

const anyOf = (count) => Array.from({ length: count }, (_, i) => `x${i}`).join(' or ');

/** Each cell's place, with the values of the map's variables there. */
const cellsOf = ({ sheets, rows, columns }) =>
  sheets.labels.flatMap((s, sheet) =>
    rows.labels.flatMap((r, row) =>
      columns.labels.map((c, column) => ({ sheet, row, column, bits: s + r + c })),
    ),
  );
const loopsAround = (loops, { sheet, row, column }) =>
  loops.filter(
    (l) => l.sheet === sheet && l.top <= row && row < l.bottom && l.left <= column && column < l.right,
  ).length;

test.each([2, 3, 4, 5, 6])(
  'the loops of every term of %i variables hold its cells once, and no others',
  (count) => {
    const cells = cellsOf(mapAxes(count));
    expect(new Set(cells.map(({ bits }) => bits)).size).toBe(2 ** count);
    for (let code = 0; code < 3 ** count; code++) {
      const cube = Array.from(code.toString(3).padStart(count, '0'), (digit) => [false, true][digit]);
      const loops = loopsOf(cube);
      expect(cells.map((cell) => loopsAround(loops, cell))).toEqual(
        cells.map(({ bits }) =>
          Number(cube.every((value, i) => value === undefined || value === (bits[i] === '1'))),
        ),
      );
    }
  },
);

test('the four corners are four loops that reach past two edges each', () =>
  expect(
    loopsOf([undefined, false, undefined, false]).map(({ top, left, bottom, right }) => [
      top,
      left,
      bottom,
      right,
    ]),
  ).toEqual([
    [-1, -1, 1, 1],
    [-1, 3, 1, 5],
    [3, -1, 5, 1],
    [3, 3, 5, 5],
  ]));

property(
  'a map has the values of the file under its pins, and its loops cover exactly the true or the false ones',
  [anyFile, fc.constantFrom('dnf', 'cnf'), fc.constantFrom([], [['a', true]], [['b', false]])],
  async (file, form, pins) => {
    const { ask } = await open(`var a, b, c\n${file.text}`);
    const map = await ask('karnaugh', { form, pins });
    const names = [map.sheets, map.rows, map.columns].flatMap((axis) => axis.names);
    const loops = map.groups.flatMap((group) => group.loops);
    for (const cell of cellsOf(map)) {
      const value = file.value(
        Object.fromEntries([...pins, ...names.map((name, i) => [name, cell.bits[i] === '1'])]),
      );
      expect(map.values[cell.sheet][cell.row][cell.column]).toBe(value);
      expect(loopsAround(loops, cell) > 0).toBe(value === (form === 'dnf'));
    }
  },
  60,
);

test.each([
  ['a ∧ b ∨ ¬c', 'dnf', ['a ∧ b', '¬c']],
  ['a ∧ b ∨ ¬c', 'cnf', ['a ∨ ¬c', 'b ∨ ¬c']],
  ['prove p -> q', 'cnf', ['not p or q']],
  ['prove p\nq and p', 'dnf', ['q and p']],
  ['var take[{tent}]\ntake[tent] and "a b"', 'dnf', ['take[tent] and "a b"']],
])('the groups of %j as a %s', async (text, form, groups) => {
  const map = await (await open(text)).ask('karnaugh', { form });
  expect(map.groups.map((group) => group.text)).toEqual(groups);
});

test.each([
  ['a', [], 'and here is 1.'],
  [anyOf(8), [['x0', true]], 'and here are 7 without a pin. Pin 1 of them to get one.'],
])('%j has no map, and a line says why', async (text, pins, why) =>
  expect(await (await open(text)).ask('karnaugh', { pins })).toBe(
    `A Karnaugh map has 2 to 6 variables, ${why}`,
  ),
);

test('only a row that the constraints allow is a counterexample or a witness', async () => {
  const { rows } = await (await open('p -> q\nprove q -> p\npossible p')).ask('table');
  expect(rows).toEqual([
    { values: '00110', marked: [] },
    { values: '01100', marked: [3] },
    { values: '10011', marked: [] },
    { values: '11111', marked: [4] },
  ]);
});

test('a long table comes in pages, and a longer one needs pins', async () => {
  const { ask } = await open(anyOf(25));
  await expect(ask('table')).rejects.toThrow('the limit is 24. Pin 1 of them');
  const page = await ask('table', { pins: [['x0', false]], row: 1e9 });
  expect(page).toMatchObject({ rowCount: 2 ** 24, skip: 2 ** 24 - 64 });
  expect(page.rows.at(-1).values).toBe(`0${'1'.repeat(25)}`);
});

test('an export has the switches and the pins', async () => {
  const path = join(folderWith(), 'table.csv');
  const { ask } = await open('p cnf 2 1\n1 -2 0\n', 'test.cnf');
  const exhibit = {
    kind: 'table',
    file: uriOf(path),
    format: 'csv',
    letters: true,
    trueFirst: true,
    pins: [['1', false]],
  };
  expect(await ask('export', exhibit)).toEqual({ note: '2 rows, under 1 pin' });
  expect(readFileSync(path, 'utf8').split('\n').slice(1)).toEqual(['F,T,F', 'F,F,T', '']);
});
