/** Ending a program with all that it started. Its process group is not enough: `timeout` makes one of its own. */
import { spawnSync, type ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

interface Process {
  readonly pid: number;
  readonly parent: number;
  /** The id of its session's leader on Linux, and of its group's elsewhere. It stays the same when the parent ends. */
  readonly leader: number;
}

const MOST_ROUNDS = 10;

/** The child must have been started `detached`, so that it leads a session and a group. */
export function endTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  // Stop each process until all are found, so that none starts another, or loses the parent by which it is found.
  const family = new Set([pid]);
  signal(-pid, 'SIGSTOP');
  for (let round = 0, known = 0; round < MOST_ROUNDS && known < family.size; round++) {
    known = family.size;
    for (const each of processes()) {
      if (!family.has(each.parent) && !family.has(each.leader)) continue;
      family.add(each.pid);
      signal(each.pid, 'SIGSTOP');
    }
  }
  family.delete(pid);
  for (const member of [-pid, ...family]) signal(member, 'SIGKILL');
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended already.
  }
}

function processes(): Process[] {
  try {
    return process.platform === 'linux' ? readdirSync('/proc').flatMap(fromProc) : fromPs();
  } catch {
    // Without a list, the group is all that can be ended.
    return [];
  }
}

/** Slim containers have no `ps`. */
function fromProc(name: string): Process[] {
  if (!/^\d+$/.test(name)) return [];
  try {
    const stat = readFileSync(`/proc/${name}/stat`, 'latin1');
    const [, parent, , leader] = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
    return [{ pid: Number(name), parent, leader }];
  } catch {
    return [];
  }
}

function fromPs(): Process[] {
  const { stdout } = spawnSync('/bin/ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid='], {
    encoding: 'utf8',
  });
  return stdout
    .trim()
    .split('\n')
    .map((line) => {
      const [pid, parent, leader] = line.trim().split(/\s+/).map(Number);
      return { pid, parent, leader };
    });
}
