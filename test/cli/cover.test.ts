import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, satlens } from '../support/cli.js';

test('its own CSV is kept whole, with names and symbols that CSV has to guard', () => {
  const rules =
    'var "=a,b", x[1..2, 1..1]\nvar c in {"-x", "p;q", " r "}, n in -1..1\nbig := n > 0\n"=a,b" -> big\nshow "=a,b", x, c, n, big';
  const cwd = folderWith({ 'rules.bool': rules });
  expect(satlens(['cover', 'rules.bool', '--format', 'csv', '-o', 'plan.csv'], { cwd }).status).toBe(0);
  const plan = readFileSync(join(cwd, 'plan.csv'), 'utf8');
  expect(plan).toMatch(/^"'=a,b","x\[1,1\]"[^]*,'-x,/);
  const again = satlens(['cover', 'rules.bool', '--format', 'csv', '--start', 'plan.csv', '--seed', '9'], {
    cwd,
  });
  expect(again.stdout).toBe(plan);
  expect(again.stderr).toMatch(/^satlens: plan.csv: kept \d+ rows\nsatlens: \d+ rows cover all [^\n]*\n$/);
});

test('it says which earlier rows and columns no longer fit', () => {
  const cwd = folderWith({ 'old.csv': 'a;c;gone\r\nTRUE;red;1\r\n1;blue;1\r\n0;pink;1\r\n;blue;0\r\n' });
  const rules = 'var a; var c in {red, blue}; a -> c = red';
  expect(satlens(['cover', '-e', rules, '--start', 'old.csv', '--format', 'csv'], { cwd })).toEqual({
    status: 0,
    stdout: 'a,c\n1,red\n0,blue\n0,red\n',
    stderr: [
      'old.csv: kept 2 rows',
      'old.csv: dropped row 2: no model has these values',
      "old.csv: dropped row 3: 'c' has no value 'pink'",
      "old.csv: ignored 'gone': not among the variables to cover",
      '3 rows cover all 3 possible pairs',
    ]
      .map((line) => `satlens: ${line}\n`)
      .join(''),
  });
});

test.each([
  ['x,y\n1,0\n', 'None of its columns is a variable to cover'],
  ['a,a\n1,0\n', "Two columns are called 'a'"],
  ['a,b\n1,0,1\n', 'Line 2 has 3 cells, but the heading has 2'],
])('%j is no plan to start from', (text, message) => {
  const { status, stderr } = satlens(['cover', '-e', 'a or b', '--start', 'old.csv'], {
    cwd: folderWith({ 'old.csv': text }),
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test('DIMACS is covered on its projection', () => {
  const { stdout } = satlens(['cover', '--format', 'json'], {
    input: 'c p show 1 2 0\np cnf 3 2\n1 3 0\n2 -3 0\n',
  });
  expect(JSON.parse(stdout)).toMatchObject({
    strength: 2,
    combinations: 3,
    covered: 3,
    complete: true,
    projected: true,
  });
});

test('CSV has no room to say that there is no model, so standard error does', () => {
  expect(satlens(['cover', '-e', 'a; not a', '--format', 'csv'])).toEqual({
    status: 0,
    stdout: 'a\n',
    stderr: 'unsatisfiable\n',
  });
});

test.each([
  [
    ['-e', 'var x[1..3000]; x[1]', '--strength', '3'],
    /35,964,008,000 combinations.*--on, or lower --strength\.\n$/,
  ],
  [['-e', 'var x[1..6] in 1..20; x[1] > 1', '--strength', '6'], /64,000,000 rows or more/],
])('%j is refused', (args, message) => {
  expect(satlens(['cover', ...args])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
