import { execFileSync } from 'node:child_process';

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  execFileSync('git', [...identity, ...args], { cwd, stdio: 'ignore' });
}

/** Makes the folder a repository, with these files as its one commit. */
export function commitFiles(folder, ...names) {
  git(folder, 'init');
  git(folder, 'add', '--', ...names);
  git(folder, 'commit', '--no-gpg-sign', '--message', 'Add the rules');
}
