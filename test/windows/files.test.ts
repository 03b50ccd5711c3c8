import assert from 'node:assert/strict';
import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { folderWith, satlens } from '../support/cli.js';
import { holdOpen } from './system.js';

const done = { status: 0, stdout: '', stderr: '' };
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

describe('files', () => {
  for (const args of [
    ['-o', 'NUL'],
    ['-o', 'nul:'],
    ['-o', '\\\\.\\NUL', '--proof', 'nul'],
  ]) {
    test(`${args.join(' ')} makes no file`, () => {
      const cwd = folderWith();
      assert.deepEqual([satlens(['solve', '-e', 'false', ...args], { cwd }), contentsOf(cwd)], [done, {}]);
    });
  }

  test('one is made, and one is replaced', () => {
    const cwd = folderWith({ 'größe 1.bool': 'a&b' });
    assert.deepEqual(satlens(['fmt', 'größe 1.bool', '-o', 'new'], { cwd }), done);
    assert.deepEqual(satlens(['fmt', '--write', 'größe 1.bool'], { cwd }), done);
    assert.deepEqual(contentsOf(cwd), { 'größe 1.bool': 'a & b\n', new: 'a & b\n' });
  });

  for (const [output, cause] of [
    ['IN.BOOL', /it is the input/],
    ['link', /it is the input/],
    ['.', /it is a folder/],
  ]) {
    test(`-o ${output} is refused`, () => {
      const cwd = folderWith({ 'in.bool': 'a' });
      linkSync(join(cwd, 'in.bool'), join(cwd, 'link'));
      assert.match(satlens(['cnf', 'in.bool', '-o', output], { cwd }).stderr, cause);
      assert.deepEqual(contentsOf(cwd), { 'in.bool': 'a', link: 'a' });
    });
  }

  for (const args of [['-e', 'a', '-o', 'held'], ['held']]) {
    test(`one that Excel holds open is called so: ${args.join(' ')}`, () => {
      const cwd = folderWith({ held: 'old' });
      {
        using _excel = holdOpen(join(cwd, 'held'));
        const { status, stderr } = satlens(['table', ...args], { cwd });
        assert.equal(status, 1);
        assert.match(stderr, /another program, such as Excel, holds it open\. Close it there/);
      }
      assert.deepEqual(contentsOf(cwd), { held: 'old' });
    });
  }

  test('one that another program only reads is written', () => {
    const cwd = folderWith({ held: 'old' });
    using _viewer = holdOpen(join(cwd, 'held'), { isShared: true });
    assert.deepEqual(satlens(['fmt', '-e', 'a', '-o', 'held'], { cwd }), done);
    assert.deepEqual(contentsOf(cwd), { held: 'a\n' });
  });
});
