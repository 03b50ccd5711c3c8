import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Git } from '../../client/src/desktop/git.js';
import { folderWith } from '../support/cli.js';
import { commitFiles, git as runGit } from '../support/git.js';

const git = new Git('git');

test.each(['rules.bool', 'models/größe 2.bool', '-x:1.bool'])('the committed text of %s', async (name) => {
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
