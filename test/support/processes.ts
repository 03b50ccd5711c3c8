import { spawnSync } from 'node:child_process';

function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export function isRunning(pid) {
  if (process.platform === 'win32') return exists(pid);
  // On Unix a process that has ended exists until its parent has asked for its status.
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}
