import { expect, test } from 'vitest';
import { folderWith, satlens } from '../support/cli.js';

const input = 'c 1 a\nc 2 b\nc p show 3 0\np cnf 4 2\n1 3 0\n2 -3 0\n';
const run = (...args) => satlens(args, { input });

test("--on takes names, numbers or 'named', in place of the file's projection", () => {
  expect(run('count').stdout).toBe('2\n');
  for (const on of ['a,b', '1,2', 'a, 2', 'named'])
    expect(run('count', '--on', on)).toEqual({ status: 0, stdout: '3\n', stderr: '' });
  expect(run('solve', '--all', '--on', 'b', '--assume', '!a', '--format', 'csv').stdout).toMatch(
    /^b\s+1\s*$/,
  );
  expect(run('sample', '--on', 'a', '--on', '4', '--format', 'csv').stdout).toMatch(/^a,4\s/);
});

test('a family stands for its elements', () =>
  expect(satlens(['count', '-e', 'var q[1..3], r; q[1] or r', '--on', 'q']).stdout).toBe('8\n'));

test("a variable that is called 'named' takes quotes", () => {
  const counted = (on) => satlens(['count', '-e', 'named or b', '--on', on]);
  expect(counted('"named"')).toMatchObject({ stdout: '2\n', stderr: '' });
  expect(counted('named')).toMatchObject({
    stdout: '3\n',
    stderr: expect.stringContaining(`write '"named"'`),
  });
});

test.each([
  [['count', '--on', 'c'], "no variable 'c' to project on"],
  [['count', '--on', '!a'], 'without signs'],
  [['count', '--on', 'shared'], "is for 'equiv'"],
  [['solve', '--on', 'a'], "Add '--all'"],
  [['equiv', '-', '-e', 'x', '--on', 'shared'], 'share no variable'],
  [['equiv', '-', '-e', 'x', '--on', 'y'], "Neither input has a variable 'y'"],
])('%j is refused', (args, message) =>
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
);

test('equiv suggests the choice that makes encodings of a formula equivalent', () => {
  const formula = 'a xor (b and c and d)';
  const [classic, compact] = ['classic', 'compact'].map(
    (encoding) => satlens(['cnf', '-e', formula, '--encoding', encoding]).stdout,
  );
  const cwd = folderWith({ formula, classic, compact });
  for (const [first, on] of [
    ['formula', 'shared'],
    ['compact', 'named'],
  ]) {
    expect(satlens(['equiv', first, 'classic'], { cwd })).toMatchObject({
      status: 3,
      stderr: expect.stringContaining(`'--on ${on}'`),
    });
    expect(satlens(['equiv', first, 'classic', '--on', on], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});

test('an example that breaks no line by itself is said to have no completion', () =>
  expect(run('equiv', '-e', 'a or not a or b', '-', '--on', 'shared').stdout).toContain(
    'Lost, for example:\n  a = false\n  b = false\n  It has no completion in <stdin>.\n',
  ));
