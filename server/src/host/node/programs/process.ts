import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Interrupted, type Budget } from '../../../solvers/budget.js';
import { onExit } from '../on-exit.js';
import { endTree } from './process-tree.js';

export interface Exit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The last thing that it wrote to standard error. */
  readonly complaint: string;
}

export interface Listener {
  readOutputLine(line: string): void;
  readonly hasAnswer: boolean;
}

const POLL_MILLISECONDS = 20;
/** How long to wait, after the program has ended, for a daemon of its that holds the pipes open. */
const MOST_QUIET_POLLS = 25;
const COMPLAINT_LENGTH = 400;

/** Runs a program without a shell. When this returns or throws, the program and its children have been ended. */
export async function runProcess(
  executable: string,
  args: readonly string[],
  budget: Budget,
  listener: Listener,
): Promise<Exit> {
  budget.check();
  // Detached, it leads a session, by which all that it starts can be found.
  const child = spawn(executable, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  // Its id may pass to another process once it is gone, so the tree is ended only once.
  using tree = onExit(() => endTree(child));
  let errors = '';
  let quietPolls = 0;
  child.stderr.on('data', (data: Buffer) => (errors = (errors + data.toString()).slice(-COMPLAINT_LENGTH)));
  child.stdout.on('data', () => (quietPolls = 0));
  createInterface({ input: child.stdout }).on('line', (line) => listener.readOutputLine(line));

  let poll: NodeJS.Timeout | undefined;
  return await new Promise<Exit>((resolve, reject) => {
    const finish = (): void =>
      resolve({
        code: child.exitCode,
        signal: child.signalCode,
        complaint: errors.trim().split('\n').at(-1) ?? '',
      });
    poll = setInterval(() => {
      // A wrapper that ends well and says nothing, as `setsid` does, may have left the solver to answer.
      const isOver =
        child.exitCode === 0 ? listener.hasAnswer : child.exitCode !== null || child.signalCode !== null;
      if (budget.stopReason) reject(new Interrupted(budget.stopReason));
      else if (isOver && ++quietPolls > MOST_QUIET_POLLS) finish();
    }, POLL_MILLISECONDS);
    child.on('error', reject);
    // A child that it left behind would keep the pipes open.
    child.on('exit', () => tree[Symbol.dispose]());
    child.on('close', finish);
  }).finally(() => {
    clearInterval(poll);
    child.stdout.destroy();
    child.stderr.destroy();
  });
}
