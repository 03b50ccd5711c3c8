import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findGit, placesOfGit } from '../../client/src/desktop/find-git.js';
import { Git } from '../../client/src/desktop/git.js';
import { folderWith } from '../support/cli.js';
import { commitFiles, git as runGit } from '../support/git.js';

const git = new Git('git');

/** Windows allows no colon in a name. */
const likeAnOption = process.platform === 'win32' ? '-x.bool' : '-x:1.bool';

test.each(['rules.bool', 'models/größe 2.bool', likeAnOption])('the committed text of %s', async (name) => {
  const folder = folderWith({ [name]: 'old' });
  commitFiles(folder, name);
  writeFileSync(join(folder, name), 'staged');
  runGit(folder, 'add', '--all');
  expect(String(await git.bytesOf(await git.lastCommitOf(join(folder, name))))).toBe('old');
});

test('each thing that is missing is named: git, the repository, a commit, the file in it', async () => {
  const folder = folderWith({ 'rules.bool': 'a', other: '' });
  const path = join(folder, 'rules.bool');
  await expect(new Git(join(folder, 'no-git')).lastCommitOf(path)).rejects.toThrow('git was not found');
  await expect(git.lastCommitOf(path)).rejects.toThrow('rules.bool is not in a git repository');
  runGit(folder, 'init');
  await expect(git.lastCommitOf(path)).rejects.toThrow('The repository has no commit yet');
  commitFiles(folder, 'other');
  await expect(git.lastCommitOf(path)).rejects.toThrow('rules.bool is not in the last commit');
});

test("'git.path' is tried in turn, and then the usual places", () => {
  expect(placesOfGit(['/a', '/b'], 'linux')).toEqual(['/a', '/b', 'git']);
  expect([null, undefined, '', []].map((setting) => placesOfGit(setting, 'darwin'))).toEqual(
    Array(4).fill(['git']),
  );
  expect(placesOfGit('D:\\git.exe', 'win32', { ProgramFiles: 'C:\\P', LocalAppData: 'C:\\L' })).toEqual([
    'D:\\git.exe',
    'C:\\P\\Git\\cmd\\git.exe',
    'C:\\L\\Programs\\Git\\cmd\\git.exe',
    'git',
  ]);
});

test('the first git that runs is taken', async () => {
  const folder = folderWith({ 'not-a-program': '' });
  const broken = [join(folder, 'missing'), join(folder, 'not-a-program'), folder];
  expect(await findGit([...broken, 'git', process.execPath])).toEqual(git);
  await expect(findGit(broken)).rejects.toThrow('git was not found');
});
