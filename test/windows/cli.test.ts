import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../scripts/run.js';
import { commandNamesIn, commandsIn, exampleIn, folderWith, satlens } from '../support/cli.js';
import { inCmd } from './system.js';

describe('cmd.exe', () => {
  const ofHelp = commandNamesIn(satlens(['--help']).stdout)
    .filter((name) => !['lsp', 'playground', 'help'].includes(name))
    .map((name) => exampleIn(satlens([name, '--help']).stdout));
  const ofReadme = commandsIn(readFileSync(join(root, 'README.md'), 'utf8'))
    .map((line) => line.replace('npm start --', 'satlens'))
    .filter((line) => line.startsWith('satlens'));

  test('there are examples to run', () => assert.ok(ofHelp.length > 0 && ofReadme.length > 0));

  for (const line of [...ofHelp, ...ofReadme]) {
    test(line, () => {
      const cwd = folderWith();
      cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
      const { status, stdout, stderr } = inCmd(line, { cwd });
      assert.deepEqual([status, stderr], [line.includes('access-old') ? 3 : 0, '']);
      assert.match(stdout, /\S/);
    });
  }

  test('single quotes get advice', () =>
    assert.match(inCmd("satlens solve -e 'a or b'").stderr, /cmd\.exe keeps single quotes/));

  test('a verdict is the exit status, and goes to a file', () => {
    const cwd = folderWith({ 'in.cnf': 'p cnf 1 2\r\n1 0\r\n-1 0\r\n' });
    assert.equal(inCmd('satlens solve --verify < in.cnf > out', { cwd }).status, 20);
    assert.equal(readFileSync(join(cwd, 'out'), 'utf8'), 's UNSATISFIABLE\nc verified\n');
  });
});

describe('wildcards', () => {
  const names = [
    'b.bool',
    'A.BOOL',
    'a[1].bool',
    '.hidden.bool',
    'c.txt',
    'one/d.bool',
    'two/d.bool',
    'six/e.txt',
  ];
  const tree = () => folderWith(Object.fromEntries(names.map((name) => [name, 'a and'])));
  const checked = (pattern, cwd) =>
    JSON.parse(satlens(['check', '--format', 'json', pattern], { cwd }).stdout).map(({ file }) => file);

  for (const [pattern, files] of [
    ['*.bool', ['A.BOOL', 'a[1].bool', 'b.bool']],
    ['?.bool', ['A.BOOL', 'b.bool']],
    ['a[1].*', ['a[1].bool']],
    ['*\\d.bool', ['one\\d.bool', 'two\\d.bool']],
    ['one/*', ['one\\d.bool']],
    ['t?o', ['two\\d.bool']],
  ])
    test(pattern, () => assert.deepEqual(checked(pattern, tree()), files));

  test('in a full path', () => {
    const folder = tree();
    assert.deepEqual(checked(join(folder, 'b*')), [join(folder, 'b.bool')]);
  });

  test('one that matches nothing fails', () => {
    const { status, stdout } = inCmd('satlens check *.cnf', { cwd: tree() });
    assert.equal(status, 1);
    assert.match(stdout, /^\*\.cnf:.*there is no such file/);
  });
});
