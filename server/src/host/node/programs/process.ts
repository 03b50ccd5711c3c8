import type { ChildProcessByStdio } from 'node:child_process';
import type { Readable } from 'node:stream';
import spawn from 'cross-spawn';
import { Interrupted, type Budget } from '../../../solvers/budget.js';
import { onExit } from '../on-exit.js';
import { readLines } from './lines.js';
import { endTree } from './process-tree.js';
import { endWindowsTree } from './windows-tree.js';

export interface Invocation {
  readonly path: string;
  readonly args: readonly string[];
  /** A part of the arguments that no other run has. */
  readonly mark: string;
}

export interface ProcessExit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The last thing that it wrote to standard error. */
  readonly complaint: string;
}

export interface Listener {
  readOutputLine(line: string): void;
  readonly mostLineLength: number;
  readonly hasAnswer: boolean;
}

const POLL_MILLISECONDS = 20;
/** How many polls to wait after the program has ended, if a daemon that it started holds the pipes open. */
const MOST_QUIET_POLLS = 25;
const COMPLAINT_LENGTH = 400;

/**
 * Runs a program without a shell. A batch file needs cmd.exe, for which cross-spawn quotes the arguments. When this
 * returns or throws, the program and its children have been ended.
 */
export async function runProcess(
  { path, args, mark }: Invocation,
  budget: Budget,
  listener: Listener,
): Promise<ProcessExit> {
  budget.check();
  const isWindows = process.platform === 'win32';
  // Detached, it leads a session, by which all that it starts can be found.
  const child = spawn(path, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !isWindows,
    windowsHide: true,
  }) as ChildProcessByStdio<null, Readable, Readable>;
  // End the tree only once, since the child's id may be reused afterwards.
  using tree = onExit(() => (isWindows ? endWindowsTree(child, mark) : endTree(child)));
  let errors = '';
  let quietPolls = 0;
  child.stderr.on('data', (data: Buffer) => (errors = (errors + data.toString()).slice(-COMPLAINT_LENGTH)));
  const reading = readLines(child.stdout, listener.mostLineLength, (line) => listener.readOutputLine(line));
  child.stdout.on('data', () => (quietPolls = 0));

  let poll: NodeJS.Timeout | undefined;
  return await new Promise<ProcessExit>((resolve, reject) => {
    const finish = (): void =>
      resolve({
        code: child.exitCode,
        signal: child.signalCode,
        complaint: errors.trim().split('\n').at(-1) ?? '',
      });
    poll = setInterval(() => {
      // A wrapper such as `setsid` exits with 0 while the solver runs on, so after that status wait for an answer.
      const isOver =
        child.exitCode === 0 ? listener.hasAnswer : child.exitCode !== null || child.signalCode !== null;
      if (budget.stopReason) reject(new Interrupted(budget.stopReason));
      else if (isOver && ++quietPolls > MOST_QUIET_POLLS) finish();
    }, POLL_MILLISECONDS);
    child.on('error', reject);
    // A child that it left behind would keep the pipes open.
    child.on('exit', () => tree[Symbol.dispose]());
    child.on('close', () => void reading.then(finish, reject));
    reading.catch(reject);
  }).finally(() => {
    clearInterval(poll);
    child.stdout.destroy();
    child.stderr.destroy();
  });
}
