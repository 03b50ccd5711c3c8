import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';

const json = (args, options) => JSON.parse(satlens([...args, '--format', 'json'], options).stdout);

test('cnf', () => {
  expect(satlens(['cnf', '--aux', '-e', 'a == false']).stdout).toBe(
    'c 1 a\nc 2 phi0\np cnf 2 3\n1 2 0\n-1 -2 0\n2 0\n',
  );
  expect(satlens(['cnf', '--format', 'text', '--one-line', '-e', 'not a']).stdout).toBe(
    '(!a or !phi0) and (a or phi0) and (phi0)\n',
  );
});

test('count', () => {
  expect(satlens(['count', '-e', 'a or b or c', '--assume', '!a']).stdout).toBe('3\n');
  expect(json(['count'], { input: 'c ind 1 0\np cnf 2 1\n1 2 0' })).toEqual({
    count: '2',
    variables: 1,
    projected: true,
  });
  expect(satlens(['count', '--timeout', '0.1'], { input: pigeonhole(12) })).toMatchObject({
    status: 4,
    stdout: '',
  });
});

test('check reports on every file, and fails on warnings only if strict', () => {
  const cwd = folderWith({ 'clash.bool': 'a\n!a', 'bad.bool': 'a or phi1', 'fine.cnf': 'p cnf 1 1\n1 0' });
  const statusOf = (...args) => satlens(['check', ...args], { cwd }).status;
  expect([
    statusOf('clash.bool'),
    statusOf('--strict', 'clash.bool'),
    statusOf('--strict', 'fine.cnf'),
  ]).toEqual([0, 1, 0]);
  expect(satlens(['check', 'gone.bool', 'clash.bool'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^gone.bool:1:1: error .*\n(clash.bool:\d:1: warning unsatisfiable: .*\n){2}$/,
    ),
  });
  expect(json(['check', 'bad.bool'], { cwd })).toEqual([
    {
      file: 'bad.bool',
      line: 1,
      column: 6,
      endLine: 1,
      endColumn: 10,
      severity: 'error',
      code: 'reserved-name',
      message: expect.stringContaining("'phi_1'"),
    },
  ]);
});

test('check --strict does not pass what it could not decide', () => {
  expect(satlens(['check', '--strict', '--timeout', '0.1'], { input: pigeonhole(12) }).status).toBe(4);
});

test('explain', () => {
  const excerpt = (line, text) => ({ line, column: 1, text });
  expect(json(['explain', '-e', 'a\nb\n!a'])).toEqual({
    status: 'unsat',
    core: [excerpt(1, 'a'), excerpt(3, '!a')],
    minimal: true,
    argument: [
      { kind: 'follows', depth: 0, variable: 'a', value: true, line: 1, column: 1 },
      { kind: 'conflict', depth: 0, line: 3, column: 1 },
    ],
    repair: [excerpt(3, '!a')],
  });
  expect(json(['explain', '-e', 'a\na or b'])).toEqual({
    status: 'sat',
    forced: { a: true },
    redundant: [excerpt(2, 'a or b')],
    complete: true,
  });
});

test('explain says when a constraint is redundant only under the assumptions', () => {
  expect(satlens(['explain', '-e', 'a or b', '--assume', 'a']).stdout).toContain(
    'implied by the rest under the assumptions',
  );
});

test('the end of a long core is marked', () => {
  const chain = Array.from({ length: 300 }, (_, i) => `x${i} -> x${i + 1}`);
  expect(
    json(['check', '--timeout', '60'], { input: ['x0', ...chain, '!x300'].join('\n') }).at(-1).line,
  ).toBe(302);
});

test.each(['1,-2', '1 -2 0', '+1, –2'])('--assume %j', (literals) =>
  expect(satlens(['count', '--assume', literals], { input: 'p cnf 3 1\n2 3 0' }).stdout).toBe('1\n'),
);

test('solve points at an empty clause', () => {
  expect(satlens(['solve'], { input: 'p cnf 1 2\n0\n1 0' })).toMatchObject({
    status: 20,
    stderr: expect.stringMatching(/^<stdin>:2:1: .*the empty clause/),
  });
});

test('report gives a bad file its row, and keeps the others', () => {
  const cwd = folderWith({ 'bad.bool': 'a b', 'good.bool': 'a and b' });
  const { status, stdout } = satlens(['report', '--format', 'csv', 'bad.bool', 'good.bool'], { cwd });
  const [, bad, good] = stdout.split('\n');
  expect(status).toBe(1);
  expect(bad).toMatch(/^bad.bool,{13}"bad.bool:1:3: error/);
  expect(good).toMatch(
    /^good.bool,a and b,.*\(phi0\),2,1,3,4,cadical,[\d.]+,[\d.]+,satisfiable,"a=true, b=true",,$/,
  );
});

test('report takes assumptions, and says so', () => {
  expect(satlens(['report', '-e', 'a xor b', '--assume', 'a,b']).stdout).toMatch(
    /Pins: +a = true, b = true\n[^]*Verdict: +unsatisfiable under the pins/,
  );
});

test('sample shows the helpers', () => {
  expect(json(['sample', '--aux', '-e', 'a and b']).models).toEqual([{ a: true, b: true, phi0: true }]);
});

test('table ends when time runs out', () => {
  expect(satlens(['table', '--timeout', '0.01', '-e', 'var x[1..24]; x[1]']).status).toBe(4);
});

test('tree', () => {
  const tree = (format) => satlens(['tree', '--format', format, '-e', 'a or not (b and c)']).stdout;
  expect(tree('text')).toBe('or\n├─ a\n└─ not\n   └─ and\n      ├─ b\n      └─ c\n');
  for (const format of ['dot', 'svg']) expect(tree(format)).toMatch(/OR.*phi1[^]*NAND.*phi0/);
});

test('generate is seeded, and its output can be solved', () => {
  const planted = (seed) => satlens(['generate', 'planted', '--seed', seed, '--format', '3sat']).stdout;
  expect(planted('7')).toBe(planted('7'));
  expect(planted('7')).not.toBe(planted('8'));
  expect(satlens(['solve'], { input: planted('7') }).stdout).toMatch(/^YES/);
});

test('fmt prints, checks and writes', () => {
  const cwd = folderWith({ 'a.bool': 'a&&b' });
  const fmt = (...args) => satlens(['fmt', 'a.bool', ...args], { cwd });
  expect([fmt().stdout, fmt('--check').status, fmt('--write').status, fmt('--check').status]).toEqual([
    'a && b\n',
    1,
    0,
    0,
  ]);
  expect(readFileSync(join(cwd, 'a.bool'), 'utf8')).toBe('a && b\n');
});

test.each(['d := a', 'p cnf 2 0'])('%j is said to have no constraints', (input) => {
  expect(satlens(['solve'], { input }).stderr).toMatch(/There are no (constraints|clauses)/);
  expect(satlens(['check', '--strict'], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('information no-constraints'),
  });
});
