import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Interrupted, type Budget } from '../budget.js';
import { onExit } from './on-exit.js';

export interface Exit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The last thing that it wrote to standard error. */
  readonly complaint: string;
}

const POLL_MILLISECONDS = 20;
const COMPLAINT_LENGTH = 400;
const isWindows = process.platform === 'win32';

/** Runs a program without a shell. When this returns or throws, the program and its children have been ended. */
export async function runProcess(
  executable: string,
  args: readonly string[],
  budget: Budget,
  onLine: (line: string) => void,
): Promise<Exit> {
  budget.check();
  // Detached, it leads a process group, which can be ended as a whole.
  const child = spawn(executable, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !isWindows,
    windowsHide: true,
  });
  using _cleanUp = onExit(() => endGroup(child));
  let errors = '';
  child.stderr.on('data', (data: Buffer) => (errors = (errors + data.toString()).slice(-COMPLAINT_LENGTH)));
  createInterface({ input: child.stdout }).on('line', onLine);

  let poll: NodeJS.Timeout | undefined;
  return await new Promise<Exit>((resolve, reject) => {
    poll = setInterval(
      () => budget.stopReason && reject(new Interrupted(budget.stopReason)),
      POLL_MILLISECONDS,
    );
    child.on('error', reject);
    // A child that it left behind would keep the pipes open.
    child.on('exit', () => endGroup(child));
    child.on('close', (code, signal) =>
      resolve({ code, signal, complaint: errors.trim().split('\n').at(-1) ?? '' }),
    );
  }).finally(() => clearInterval(poll));
}

const ended = new WeakSet<ChildProcess>();

function endGroup(child: ChildProcess): void {
  if (child.pid === undefined || ended.has(child)) return;
  ended.add(child);
  if (isWindows) {
    if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group is empty already.
  }
}
