import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';

const solve = (input, ...args) => satlens(['solve', ...args], { input });
const drawn = (...lines) => ({ status: 0, stdout: ['satisfiable', ...lines, ''].join('\n'), stderr: '' });

test.each([
  ['a set', 'var t[{a, b, c}]; t[a]; not t[b]; t[c]', ['t = {a, c}']],
  ['a set of pairs', 'var on[{(1, 2), (2, 3)}]; on[1, 2]; not on[2, 3]', ['on = {(1,2)}']],
  [
    'lines',
    'var p[{wa, nt}, {red, blue}]; p[wa, red]; p[nt, blue]; not p[wa, blue]; not p[nt, red]',
    ['p', '  wa: red', '  nt: blue'],
  ],
  [
    'a board, if a row has no symbol',
    'var p[{wa, "東京都"}, {red, blue}]; p[wa, red]; atmost(1, p[s, c] for s in {wa, "東京都"}, c in {red, blue})',
    ['p       red blue', '    wa    X    .', '東京都    .    .'],
  ],
  [
    'negative numbers and tuples',
    'let E = {(1, 2), (2, 3)}; var x[E, -1..1]; forall e in E, i in -1..1: x[e, i] <-> i = 0',
    ['x    -1  0  1', '1,2   .  X  .', '2,3   .  X  .'],
  ],
  [
    'a table',
    'var c[1..2, 1..2, 9..10]; forall i, j in 1..2, d in 9..10: c[i, j, d] <-> d = 7 + i + j',
    ['c   1  2', '1   9 10', '2  10  .'],
  ],
  [
    'a board for each first index',
    'var c[1..2, 1..1, 1..2]; forall i, d in 1..2: c[i, 1, d] <-> i <= d',
    ['c[1]  1 2', '   1  X X', '', 'c[2]  1 2', '   1  . X'],
  ],
  ['a list', 'var x[1..1, 1..1, 1..1, 1..2]; x[1,1,1,2]; not x[1,1,1,1]', ['x', '  x[1,1,1,2]']],
  ['other variables', 'a; var x[1..1]; x[1]; not bc', ['x = {1}', '', 'a  = true', 'bc = false']],
  ['an empty family', 'var x[1..0]; a', ['a = true']],
  [
    'what is shown',
    'var x[1..2], y[1..2]; x[1]; y[1]; y[2]; a; show y, x[1]',
    ['y = {1, 2}', '', 'x[1] = true'],
  ],
  ['flat names as ever', 'q_1_1 and q_2_2', ['q_1_1 = true', 'q_2_2 = true']],
])('text has %s', (_, input, lines) => expect(solve(input)).toEqual(drawn(...lines)));

test('a listing has grids for each model', () => {
  const { stdout } = solve('var x[1..2]; x[1] xor x[2]; a or b; show x', '--all');
  expect(stdout).toMatch(/^satisfiable\n\nmodel 1\nx = \{(.)\}\n\nmodel 2\nx = \{(?!\1).\}\n\n2 models; /);
  expect(solve('var x[1..2]; false', '--all').stdout).toBe('unsatisfiable\n');
});

test('a million elements are drawn', () => {
  const lines = solve('var x[1..1000, 1..1000]; x[1000, 1000]').stdout.trimEnd().split('\n');
  expect([lines.length, lines[1001].length, lines[1001].at(-1)]).toEqual([1002, 5005, 'X']);
});

test.each([
  ['q_1_1 and not q_1_2 and q_2_2 and a', ['q  1 2', '1  X .', '2  - X', '', 'a = true']],
  ['x[10,1] and not x[9,2]', ['x   1 2', ' 9  - .', '10  X -']],
  ['r1c1v2 and r2c2v1 and not r2c1v1', ['r#c#v#  1 2', '     1  2 -', '     2  . 1']],
  ['c 1 a-1-1\nc 2 a-2-2\np cnf 2 2\n1 0\n-2 0', ['a  1 2', '1  X -', '2  - .']],
])('the format grid draws %j', (input, lines) =>
  expect(solve(input, '--format', 'grid')).toEqual(drawn(...lines)),
);

test('generated queens are a board', () => {
  const { stdout } = solve(satlens(['generate', 'queens', '--size', '4']).stdout, '--format', 'grid');
  expect(stdout).toMatch(/^satisfiable\nrow#_column# {2}1 2 3 4\n( *\d ( \.)* X( \.)*\n){4}$/);
});

test('the format grid says when it has nothing to draw', () =>
  expect(solve('x1 and x2', '--format', 'grid')).toEqual({
    ...drawn('x1 = true', 'x2 = true'),
    stderr: expect.stringContaining('There is no grid to draw'),
  }));
