/** `import` means what the files would mean as one, and each place names its file. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  check,
  count,
  equivalent,
  explain,
  format,
  parse,
  prove,
  render,
  solve,
  toCnf,
} from '../../server/src/index.js';

const linked = (text, files, options) => parse(text, { name: 'main.bool', files, ...options });
const said = async (text, files) =>
  (await check(text, { name: 'main.bool', files })).map(({ file, line, code }) => `${file}:${line} ${code}`);

test('statements can be spread over files that import each other in any way', async () => {
  const statements = [
    'let n = 3',
    'var x[1..n]',
    'var k in 0..n',
    'both := a and b',
    'k = sum(x)',
    'both -> k > 1',
    'a or x[1]',
    'f(i) := x[i] or b',
    'forall i in 2..n: f(i)',
  ];
  const whole = await count(parse(statements.join('\n')));
  const names = ['main.bool', 'a.bool', 'sub/b.bool'];
  const path = (from, to) => (from === 2 ? `../${names[to]}` : names[to]);
  const cases = fc.tuple(
    fc.array(fc.nat(2), { minLength: 9, maxLength: 9 }),
    fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { maxLength: 4 }),
  );
  for (const [homes, imports] of fc.sample(cases, { seed: 29, numRuns: 25 })) {
    const texts = names.map((_, file) =>
      [
        ...[[0, 1], [1, 2], ...imports].flatMap(([from, to]) =>
          from === file ? `import "${path(from, to)}"` : [],
        ),
        ...statements.filter((_, i) => homes[i] === file),
      ].join('\n'),
    );
    expect(await count(linked(texts[0], Object.fromEntries(names.map((name, i) => [name, texts[i]]))))).toBe(
      whole,
    );
  }
});

test('claims, objectives and show lines stay with their file', async () => {
  const problem = linked('import "a.bool"\nvar a\nprove a or b', {
    'a.bool': 'var a\na or b\nprove a\nminimize(a, c)\nshow a',
  });
  expect(await count(problem)).toBe(3n);
  expect((await solve(problem)).objectives).toBeUndefined();
  expect((await prove(problem)).claims).toMatchObject([{ file: 'main.bool', line: 3, holds: true }]);
});

test('an imported let can be set, and an imported definition hides a built-in word', async () => {
  const files = { 'a.bool': 'let n = 2\nvar x[1..n]\nsum(p, q) := p xor q' };
  expect(await count(linked('import "a.bool"\nsum(x[1], x[2])', files, { set: { n: 3 } }))).toBe(4n);
});

test('a core, an argument and a comparison name the files', async () => {
  const files = { 'rules.bool': '// rules\na -> b\nnot b' };
  const problem = linked('import "rules.bool"\n\na', files);
  const answer = await explain(problem);
  expect(answer.core.map(({ file, line, text }) => `${file}:${line} ${text}`)).toEqual([
    'main.bool:3 a',
    'rules.bool:2 a -> b',
    'rules.bool:3 not b',
  ]);
  expect(answer.argument.every(({ file }) => file.endsWith('.bool'))).toBe(true);
  expect(await render(problem, answer)).toMatch(/rules.bool:2:1 {2}a -> b[^]*by line 3 of main.bool/);
  const { lostExample } = await equivalent(parse('a -> b'), linked('import "rules.bool"', files));
  expect(lostExample.breaks).toMatchObject([{ file: 'rules.bool', line: 3 }]);
});

test('a file alone names no file, as before', async () => {
  expect((await explain(parse('a; not a'))).core[0]).toEqual({ line: 1, column: 1, text: 'a' });
});

test('claims about a feature model quote its tree', async () => {
  const files = { 'bicycle.uvl': readFileSync('examples/bicycle.uvl', 'utf8') };
  expect(await count(linked('import "bicycle.uvl"', files))).toBe(108n);
  const [claim] = (await prove(linked('import "bicycle.uvl"\nprove not (Steel and Carbon)', files))).claims;
  const [alone] = (await prove(parse(files['bicycle.uvl']), { claims: ['not (Steel and Carbon)'] })).claims;
  expect(claim.because).toEqual(alone.because.map((excerpt) => ({ ...excerpt, file: 'bicycle.uvl' })));
});

test('a family takes in the variables of a DIMACS file', async () => {
  const rules = parse('var x[1..2, 1..2]\nforall i in 1..2: exactly(1, x[i, j] for j in 1..2)');
  const files = { 'x.cnf': toCnf(rules).toDimacs() };
  const problem = linked(
    'import "x.cnf"\nlet N = 1..2\nvar x[N, N]\nprove forall i in N: exists j in N: x[i, j]',
    files,
  );
  expect(await count(problem)).toBe(4n);
  expect((await prove(problem)).claims).toMatchObject([{ holds: true }]);
});

test('the numbers of two DIMACS files are different variables, and their names the same', async () => {
  const files = { 'a.cnf': 'c 2 in\np cnf 2 1\n1 2 0', 'b.wcnf': 'c 2 in\nh -1 0\nh -2 0\n5 1 0' };
  const { model } = await solve(linked('import "a.cnf"\nimport "b.wcnf"', files));
  expect(model).toEqual({ 1: true, in: false, 'b.wcnf:1': false });
});

test.each([
  ['import "a.bool"', 'x\na or', ['a.bool:2 syntax-error']],
  ['import "a.bool"\nlet n = 1', 'let n = 2', ['a.bool:1 duplicate-definition']],
  ['import "gone.bool"\nforall i in N: x[i]', '', ['main.bool:1 unreadable-file']],
  ['import a.bool', '', ['main.bool:1 syntax-error']],
  ['import "a.csv"', '', ['main.bool:1 unsupported-format']],
  ['import "a.cnf"', '', ['a.cnf:3 invalid-token']],
  ['import "a.bool"\nq', 'unused := a and b\np or q', []],
])('%s, with %j', async (text, content, expected) => {
  expect(await said(text, { 'a.bool': content, 'a.cnf': 'p cnf 2 2\n1 0\n2 x 0' })).toEqual(expected);
});

test('only the main file is formatted', () => {
  expect(format('import  "a.bool"\na&&b // c', { files: { 'a.bool': '/* d */ c||d' } })).toBe(
    'import "a.bool"\na && b // c\n',
  );
});
