import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cli, folderWith, satlens } from '../support/cli.js';
import { oneLine } from '../support/failures.js';
import { onUnix } from '../support/platform.js';

onUnix.each([
  [['gone.cnf'], 'there is no such file'],
  [['a or b'], "put '-e' before it"],
  [['.'], 'it is a folder'],
  [['cut.cnf.gz'], 'damaged or cut off'],
  [['picture.png'], 'binary data'],
  [['a.bool', '-o', 'gone/out.cnf'], 'cannot be written'],
  [['a.bool', '-o', 'a.bool'], 'it is the input'],
  [['a.bool', '-o', 'link'], 'it is the input'],
])('cnf %j fails with one line, and changes nothing', (args, cause) => {
  const cwd = folderWith({
    'a.bool': 'a',
    'cut.cnf.gz': gzipSync('p cnf 1 1\n1 0\n').subarray(0, 20),
    'picture.png': Buffer.from('89504e470d0a1a0a0000000d49', 'hex'),
  });
  symlinkSync('a.bool', join(cwd, 'link'));
  expect(satlens(['cnf', ...args], { cwd })).toEqual(oneLine(cause));
  expect([readdirSync(cwd).length, readFileSync(join(cwd, 'a.bool'), 'utf8')]).toEqual([4, 'a']);
});

test('a failure leaves an existing output file as it was', () => {
  const cwd = folderWith({ 'out.txt': 'precious' });
  expect(
    satlens(['solve', '-e', 'a', '--solver-command', 'no-such-solver', '-o', 'out.txt'], { cwd }).status,
  ).toBe(1);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'out.txt'), 'utf8')]).toEqual([['out.txt'], 'precious']);
});

describe('folders', () => {
  const tree = (text) => {
    const names = ['b.bool', 'a/deep/A.BOOL', 'notes.txt', '.git/c.bool', 'node_modules/d.bool'];
    const cwd = folderWith({
      ...Object.fromEntries(names.map((name) => [`rules/${name}`, text])),
      'rules/c.bool.gz': gzipSync(text),
      'rules/my.cnf': '[mysqld]\nport = 3306\n',
      'empty/notes.txt': '',
    });
    symlinkSync('..', join(cwd, 'rules/a/cycle.bool'), 'junction');
    return cwd;
  };

  onUnix('check takes the problem files in and below one, in order', () => {
    const { status, stdout } = satlens(['check', '--format', 'json', 'rules/'], { cwd: tree('a and') });
    const files = JSON.parse(stdout).map(({ file }) => file);
    expect([status, files]).toEqual([1, ['rules/a/deep/A.BOOL', 'rules/b.bool', 'rules/c.bool.gz']]);
    expect(satlens(['check', '--strict', '.'], { cwd: tree('a') })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  onUnix('fmt names and replaces those that are not packed, and no others', () => {
    const cwd = tree('a&b\n');
    const { stdout } = satlens(['fmt', '--check', 'rules'], { cwd });
    expect(stdout.match(/^\S+/gm)).toEqual(['rules/a/deep/A.BOOL', 'rules/b.bool']);
    expect(satlens(['fmt', '--write', 'rules'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
    const texts = ['a/deep/A.BOOL', 'notes.txt', '.git/c.bool'].map((name) =>
      readFileSync(join(cwd, 'rules', name), 'utf8'),
    );
    expect(texts).toEqual(['a & b\n', 'a&b\n', 'a&b\n']);
  });

  test('one without such files fails, and the other inputs are still read', () => {
    const cwd = tree('a and');
    expect(satlens(['fmt', '--check', 'empty'], { cwd })).toEqual(oneLine('has no file to read'));
    expect(satlens(['check', 'empty', 'rules/my.cnf'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^empty:.*unreadable-file.*\nrules.my.cnf:.*not-a-problem.*\n$/),
    });
  });
});

test('a closed pipe ends an endless listing quietly, with the status of its verdict', async () => {
  const child = spawn(process.execPath, [cli, 'solve', '--all']);
  child.stdin.end('p cnf 60 1\n1 0');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [stderr, exit] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([stderr, exit]).toEqual(['', [10, null]]);
});

test.each([
  [['--help'], 0],
  [['equiv', '--verbose', '-e', 'a', '-e', 'b'], 3],
  [['solve', '--format', 'competition', '-e', 'a'], 10],
  [['solve', '--format', 'competition', '-e', 'a; not a'], 20],
  [['solve', '--format', 'competition', '-e', 'a', '-o', '-'], 10],
  [['sample', '--format', 'competition', '-e', 'a'], 10],
  [['explain', '-e', 'a; not a'], 0],
  [['prove', '-e', 'a or b; prove a'], 1],
])('%j keeps its status if nobody reads its output', async (args, status) => {
  const child = spawn(process.execPath, [cli, ...args]);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([status, null]);
});
