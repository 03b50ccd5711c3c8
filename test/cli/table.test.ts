import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, table } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { anyFormula } from '../support/formulas.js';
import { property } from '../support/property.js';

const read = (text) => parse(text, { from: 'bool' });
const run = (input, ...flags) => satlens(['table', ...flags], { input });

property(
  'the rows count up, and each step has the values of its heading',
  [anyFormula, fc.boolean()],
  async ({ text, value }, trueFirst) => {
    const problem = read(text);
    const { variables } = problem;
    const { columns, rows } = await table(problem, { steps: true, trueFirst });
    expect(columns.slice(0, variables.length)).toEqual(variables);
    expect(
      rows.map((row) =>
        row.slice(0, variables.length).reduce((n, bit) => 2 * n + Number(bit !== trueFirst), 0),
      ),
    ).toEqual([...Array(2 ** variables.length).keys()]);
    for (const row of rows)
      expect(row.at(-1)).toBe(value(Object.fromEntries(variables.map((name, i) => [name, row[i]]))));
    for (let step = variables.length; step < columns.length - 1; step++) {
      const alone = await table(read(`(${text}) or true\n${columns[step]}`), { trueFirst });
      expect(rows.map((row) => row[step])).toEqual(alone.rows.map((row) => row.at(-2)));
    }
  },
  60,
);

test.each([
  ['(a && b) || // why\n !(a&&b)', ['a', 'b', 'a && b', '!(a&&b)', '(a && b) || !(a&&b)']],
  ['d := a or b\nprove d -> c\nd\nc', ['a', 'b', 'c', 'd', 'prove d -> c', 'd', 'c', 'all']],
  ['var t[{u}]\nnot t[u] or a', ['t[u]', 'a', 'not t[u]', 'not t[u] or a']],
  [
    'var q[1..2]\nforall i in 1..2: not q[i]',
    ['q[1]', 'q[2]', 'not q[1]', 'not q[2]', 'forall i in 1..2: not q[i]'],
  ],
])('the columns of %j', async (text, columns) =>
  expect((await table(read(text), { steps: true })).columns).toEqual(columns),
);

test('assumptions keep the rows that agree, and only open variables count against the limit', () => {
  expect(run('a -> b', '--assume', 'a', '--letters').stdout).toBe('a  b  a -> b\nT  F  F\nT  T  T\n');
  expect(run('a -> b', '--assume', 'a,!a').stdout).toBe('a  b  a -> b\n');
  const wide = 'p cnf 25 1\n25 0\n';
  expect(run(wide)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('solve --all') });
  const assumed = Array.from({ length: 24 }, (_, i) => i + 1).join();
  expect(run(wide, '--assume', assumed, '--format', 'csv').stdout).toMatch(/\n(1,){24}0,0\n(1,){25}1\n$/);
});

test.each([
  ['csv', String.raw`'=1|<b>_\,"not ""=1`],
  ['markdown', String.raw`| =1\|\<b>\_\\ | not "=1\|\<b>\_\\\\" |`],
  ['latex', String.raw`$\lnot \textit{=1\textbar{}\textless{}b\textgreater{}\_\textbackslash{}}$ \\`],
  ['json', String.raw`{"columns": ["=1|<b>_\\", `],
])('a name stays text in %s', (format, expected) => {
  expect(run(String.raw`not "=1|<b>_\\"`, '--format', format).stdout).toContain(expected);
});
