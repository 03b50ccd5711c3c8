import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { clausesIn, refutes } from '../support/proofs.js';

const allOf = (a, b, c) =>
  [a, -a].flatMap((x) => [b, -b].flatMap((y) => [c, -c].map((z) => `${x} ${y} ${z} 0\n`))).join('');
const unsatisfiable = `p cnf 3 8\n${allOf(1, 2, 3)}`;

function solveIn(files, ...args) {
  const cwd = folderWith(files);
  const result = satlens(['solve', ...args], { cwd });
  const after = readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]);
  return { ...result, cwd, files: Object.fromEntries(after) };
}

test.each([
  ['few of many variables', `p cnf 9000000 8\n${allOf(70, 800_000, 9_000_000)}`],
  ['tautologies and repeats', `p cnf 4 10\n4 -4 0\n1 1 2 2 0\n${allOf(1, 2, 3)}`],
  ['an empty clause', 'p cnf 1 2\n1 0\n0\n'],
  ['units alone', 'p cnf 2 3\n1 0\n-1 2 0\n-2 0\n'],
])('the proof refutes a DIMACS file with %s, in its own numbers', (_, text) => {
  const { status, stdout, files } = solveIn({ 'in.cnf': text }, 'in.cnf', '--verify', '--proof', 'out');
  expect([status, stdout]).toEqual([20, 's UNSATISFIABLE\nc verified\n']);
  expect(refutes(clausesIn(text), clausesIn(files.out))).toBe(true);
});

test.each([
  ['in.bool', 'a xor b xor c xor d; (a <-> c) xor (d <-> b) <-> false'],
  ['in.bool', 'false'],
  [
    'in.bool',
    'var p[1..5, 1..4]\nshow p\nforall i in 1..5: exists h in 1..4: p[i,h]\nforall h in 1..4: atmost(1, p[i,h] for i in 1..5)',
  ],
  ['in.dnf', 'p dnf 9000000 2\n5 -5 0\n9000000 7 -9000000 0\n'],
])('the proof refutes the compact encoding of %s: %j', (name, text) => {
  const { stdout, files, cwd } = solveIn({ [name]: text }, name, '--proof', 'out');
  expect(stdout).toBe('unsatisfiable\n');
  const cnf = satlens(['cnf', name, '--encoding', 'compact'], { cwd }).stdout;
  expect(refutes(clausesIn(cnf), clausesIn(files.out))).toBe(true);
});

test('each format says verified', () => {
  const verify = (...args) => satlens(['solve', '--verify', ...args], { input: unsatisfiable });
  expect(verify('--format', 'text', '--all').stdout).toBe('unsatisfiable\n(verified)\n');
  expect(JSON.parse(verify('--format', 'json').stdout)).toMatchObject({ status: 'unsat', verified: true });
  expect(verify('--format', 'yesno')).toMatchObject({ stdout: 'NO\n', stderr: '(verified)\n' });
});

test('models are listed as ever, and leave no proof', () => {
  const { stdout, stderr, files } = solveIn({}, '-e', 'a xor b', '--all', '--verify', '--proof', 'out');
  expect([stdout, files]).toEqual([satlens(['solve', '-e', 'a xor b', '--all']).stdout, {}]);
  expect(stderr).toContain('No proof is written');
});

test('out of time, an earlier file stays as it was', () => {
  const before = { 'in.bool': pigeonhole(14), out: 'earlier' };
  const { status, stdout, files } = solveIn(
    before,
    'in.bool',
    '--verify',
    '--proof',
    'out',
    '--timeout',
    '0.5',
  );
  expect([status, stdout, files]).toEqual([4, 'unknown\n', before]);
});

test.each([
  [['--proof', 'in.cnf'], 1, 'it is the input'],
  [['--proof', 'missing/out'], 1, 'cannot be written'],
  [['--proof', 'out', '-o', './out'], 2, 'a file of its own'],
  [['--proof', '-'], 2, 'a file of its own'],
  [['--proof', 'out', '--assume', '1'], 2, '--assume'],
  [['--proof', 'out', '--solver', 'dpll'], 2, 'gives no proof'],
  [['--verify', '--solver-command', 'other'], 2, 'gives no proof'],
])('%j is refused, with no verdict', (args, status, message) => {
  const before = { 'in.cnf': unsatisfiable };
  const result = solveIn(before, 'in.cnf', ...args);
  expect([result.status, result.stdout, result.files]).toEqual([status, '', before]);
  expect(result.stderr).toContain(message);
});
