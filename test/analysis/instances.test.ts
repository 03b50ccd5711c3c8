import { expect, test } from 'vitest';
import { explain, parse } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';

const PRELUDE = 'let N = 1..3\nvar x[N]\n';
const checked = (text) =>
  JSON.parse(satlens(['check', '--format', 'json', '-e', PRELUDE + text]).stdout).map(
    ({ line, code, message }) => `${line} ${code} ${message}`,
  );

test('a core and a repair name instances', async () => {
  const text = `${PRELUDE}x[1] and a\nforall i in N where i < 3:\n  x[i] -> x[i + 1]\nforall (i, s) in {(3, "a b")}: not x[i] and a`;
  expect(satlens(['explain', '-e', text]).stdout).toContain(`
  3:1  x[1]
  4:1  x[i] -> x[i + 1]  with i = 1
  4:1  x[i] -> x[i + 1]  with i = 2
  6:1  not x[i] and a  with i = 3, s = "a b"
`);
  expect((await explain(parse(text))).repair).toEqual([
    { line: 6, column: 1, text: 'not x[i] and a', bindings: { i: 3, s: 'a b' } },
  ]);
});

test('a line is marked once, and lists its instances', () =>
  expect(checked('forall i in 1..2: x[i] -> x[i + 1]\nx[1] and not x[3]')[0]).toBe(
    '3 unsatisfiable Unsatisfiable: this (with i = 1; with i = 2) cannot hold together with line 4. Change or remove one of them.',
  ));

test.each([
  ['x[1]\nforall i in N: x[i] or x[1]', ['4 redundant']],
  ['x[1]\nforall i in N: x[i] or x[2]', []],
  ['forall i in N: x[i] or not x[i]', ['3 always-true']],
  ['forall i in N: x[i] or not x[1]', []],
  ['either(i) := x[i] or not x[1]\nd := either(1) and either(2)\nd', []],
  ['size(N) > 2\nx[1]', []],
])('%j is redundant or constant only as a whole', (text, expected) =>
  expect(checked(text).map((line) => line.split(' ', 2).join(' '))).toEqual(expected),
);

test.each(['dpll', 'davis-putnam', 'branching'])('%s solves a model', (solver) =>
  expect(
    satlens([
      'solve',
      '--solver',
      solver,
      '--format',
      'csv',
      '-e',
      `${PRELUDE}forall i in N: x[i] <-> i != 2`,
    ]).stdout,
  ).toBe('x[1],x[2],x[3]\n1,0,1\n'),
);
