/** Files on the disk in, and sheets out. */
import { cpSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { count, load } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';

const run = (cwd, line) => satlens(line.split(' '), { cwd });
const solving = (text, ...flags) => satlens(['solve', '-e', text, ...flags]);

describe('the root', () => {
  const files = {
    'secret.csv': 'k\nhunter2\n',
    'project/data.csv': 'k\n1\n2\n',
    'project/rules/up.bool': 'var x in read("../data.csv", "k")',
    'project/rules/out.bool': 'var x in read("../../secret.csv", "k")',
    'project/rules/link.bool': 'var x in read("away/secret.csv", "k")',
    'project/rules/set.bool': 'let K = {7}\nvar x in K',
  };

  test('is the current folder if the file is inside it, and else the folder of the file', () => {
    const folder = folderWith({ ...files, 'other/k.csv': 'k\n1\n2\n3' });
    expect(run(join(folder, 'project'), 'count rules/up.bool').stdout).toBe('2\n');
    const other = join(folder, 'other');
    expect(run(other, 'count ../project/rules/up.bool').stderr).toMatch(/outside-root.*--root/);
    expect(run(other, 'count ../project/rules/up.bool --root ../project').stdout).toBe('2\n');
    expect(run(other, 'count ../project/rules/set.bool --set K=read("k.csv","k")').stdout).toBe('3\n');
  });

  test('cannot be left, by a path or a link', async () => {
    const folder = folderWith(files);
    symlinkSync(folder, join(folder, 'project/rules/away'), 'junction');
    const cwd = join(folder, 'project');
    const absolute = ['-e', `let A = read(${JSON.stringify(join(folder, 'secret.csv'))})`];
    for (const input of [['rules/out.bool'], ['rules/link.bool'], absolute]) {
      const { status, stdout, stderr } = satlens(['solve', ...input], { cwd });
      expect([status, stdout]).toEqual([1, '']);
      expect(stderr).toContain('outside-root');
    }
    await expect(load(join(cwd, 'rules/up.bool'))).rejects.toThrow("the option 'root'");
    expect(await count(await load(join(cwd, 'rules/up.bool'), { root: cwd }))).toBe(2n);
  });
});

test('a file past the limit is refused unread, and no input is written over', () => {
  const cwd = folderWith({
    'big.csv': '',
    'big.bool': 'let A = read("big.csv")',
    'k.csv': '1',
    'k.bool': 'let A = read("k.csv")\na',
  });
  truncateSync(join(cwd, 'big.csv'), 100_000_001);
  expect(run(cwd, 'solve big.bool').stderr).toContain('larger than 100 MB');
  expect(run(cwd, 'solve k.bool --format sheet -o k.csv').stderr).toContain('it is the input');
});

test('every command warns of two spellings', () => {
  const cwd = folderWith({
    'a.csv': 'k\nAnna\nKim',
    'b.csv': 'k\nanna',
    'm.bool':
      'let A = read("a.csv", "k")\nvar x[A]\nforall p in A where p in read("b.csv", "k"): x[p]\nx["Kim"]',
  });
  for (const command of ['solve', 'count', 'cnf', 'explain', 'check']) {
    const { stdout, stderr } = run(cwd, `${command} m.bool`);
    expect(stdout + stderr, command).toMatch(/b.csv:2:1: warning two-spellings: .* at a.csv:2:1/);
  }
});

test("the café's rota is a sheet, which can be read again", () => {
  const cwd = folderWith({
    'back.bool':
      'size(read("rota.csv", "shift", "sat")) = 6 and ("Léa", "off") in read("rota.csv", "shift", "sat")',
  });
  cpSync('examples/cafe', cwd, { recursive: true });
  expect(run(cwd, 'check --strict rota.bool').status).toBe(0);
  expect(run(cwd, 'solve rota.bool --format sheet -o rota.csv').stderr).toContain('optimal');
  expect(readFileSync(join(cwd, 'rota.csv'), 'utf8')).toMatch(
    /^\ufeffshift,mon,tue,wed,thu,fri,sat\nAmara Obi,\w+,\w+,off,/,
  );
  expect(run(cwd, 'solve back.bool').stdout).toBe('satisfiable\n');
});

test('a sheet has each family under its name, and no cell that runs', () => {
  const text =
    'var x[{"=A1", "a,b"}, 1..2]\nvar n[{p}] in {-1}, s in {"@go"}\nforall k in {"=A1", "a,b"}: x[k, 1] and not x[k, 2]';
  expect(solving(text, '--format', 'sheet').stdout).toBe('x,1,2\n\'=A1,X,\n"a,b",X,\n\nn\np,-1\n\ns,\'@go\n');
  expect(solving('a; not a', '--format', 'sheet').stdout).toBe('unsatisfiable\n');
});

test('nested JSON has families as objects', () => {
  const text = 'var shift[{"Anna Berg", "__proto__"}, 1..2] in {off}, on[{(1, a)}]\non[1, a] and not b';
  const { models } = JSON.parse(solving(text, '--format', 'json', '--nested', '--all').stdout);
  expect(JSON.stringify(models)).toBe(
    '[{"shift":{"Anna Berg":{"1":"off","2":"off"},"__proto__":{"1":"off","2":"off"}},"on":{"1":{"a":true}},"b":false}]',
  );
  expect(solving('a', '--nested').status).toBe(2);
});

describe('show', () => {
  const rules = 'var x[1..2, 1..2] in 0..1\nforall j in 1..2: x[1, j] = j - 1 and x[2, j] <= x[1, j]\n';

  test('takes elements with for', () => {
    expect(satlens(['count', '-e', `${rules}show x[1, j] for j in 1..2`]).stdout).toBe('1\n');
    expect(satlens(['count', '-e', `${rules}show x[2, j] for j in 1..2`]).stdout).toBe('2\n');
  });

  test('prints a definition with each model, and that changes no count', () => {
    const text = `${rules}row(i) := 0.5 * sum(x[i, j] for j in 1..2)\nsame := x[1, 2] = x[2, 2]\nshow (row(i) for i in 1..2), same, x[2, 2]`;
    const { models } = JSON.parse(solving(text, '--all', '--format', 'json').stdout);
    expect(models.toSorted((a, b) => a.same - b.same)).toEqual([
      { 'x[2,2]': 0, same: false, 'row(1)': 0.5, 'row(2)': 0 },
      { 'x[2,2]': 1, same: true, 'row(1)': 0.5, 'row(2)': 0.5 },
    ]);
  });

  test('an answer with a definition is still a model', () => {
    const cwd = folderWith({ 'm.bool': 'a xor b\nboth := a and b\nshow both' });
    run(cwd, 'solve m.bool --format json -o m.json');
    expect(run(cwd, 'verify m.bool --model m.json').status).toBe(0);
  });
});

test('a breakdown adds up to the objective, and lists what was not met', () => {
  const text = 'var n in 0..2\nnot (a and b)\nmaximize(sum(3 * a, 2 * b), 0.5 * n, -1 * c, 4)';
  expect(solving(text, '--breakdown').stdout).toContain(
    'Not met:\n    2.0  b\n  Adds:\n    3.0  a\n    1.0  n = 2, at 0.5 each\n  Fixed:\n    4.0',
  );
  const { objectives, breakdown } = JSON.parse(solving(text, '--breakdown', '--format', 'json').stdout);
  const [{ items, fixed }] = breakdown;
  expect(items.reduce((sum, { adds }) => sum + Number(adds), Number(fixed))).toBe(Number(objectives[0]));
  expect(satlens(['solve', '--breakdown'], { input: 'h 1 0\n3 -1 0\n2 1 0\n' }).stderr).toContain(
    'not met:\n    3  2:1  3 -1 0',
  );
});

test('a name that the data has in another case is told as the data spells it', () => {
  const head = 'let G = read("g.csv", "name")\nvar seat[G] in 1..2\n';
  const cwd = folderWith({ 'g.csv': 'name\nAna\nBen\n', 'a.bool': `${head}seat[ben] = 1` });
  expect(run(cwd, 'check a.bool').stdout).toContain('The data has Ben. For that symbol, write "Ben".');
});
