/** Ending a program with all that it started, on Windows. */
import { spawnSync, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';

const TOOL_MILLISECONDS = 5000;

/** `mark` is in the command line of each process that works on the child's input, and of no other. */
export function endWindowsTree(child: ChildProcess, mark: string): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined || exitCode !== null || signalCode !== null) return;
  if (runTool('taskkill.exe', ['/pid', String(pid), '/t', '/f']) !== undefined) return;
  // A policy can forbid taskkill. The child may be only the cmd.exe that runs a batch file.
  const descendants = descendantsOf(pid, mark);
  child.kill();
  for (const descendant of descendants) {
    try {
      process.kill(descendant);
    } catch {
      // It has ended already.
    }
  }
}

/**
 * An orphan keeps its parent's id, which may have been reused, so a process counts only if its command line has the
 * mark or is empty. Wine shows no command lines, and Windows hides only those of processes that this user cannot end.
 */
function descendantsOf(root: number, mark: string): number[] {
  const table = runTool('wbem\\wmic.exe', ['process', 'get', 'CommandLine,ParentProcessId,ProcessId']) ?? '';
  const candidates = table
    // The output may be UTF-16. Only its ASCII matters, so drop the zero bytes.
    .replaceAll('\0', '')
    .split('\n')
    .filter((row) => row.includes(mark) || /^\s*\d+\s+\d+\s*$/.test(row))
    .map((row) => row.trim().split(/\s+/).slice(-2).map(Number));
  const family = new Set([root]);
  for (const member of family) for (const [parent, pid] of candidates) if (parent === member) family.add(pid);
  return [...family].slice(1);
}

/** The output of one of the system's own programs, if it succeeds. */
function runTool(name: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync(
    join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name),
    args,
    {
      encoding: 'latin1',
      maxBuffer: Infinity,
      timeout: TOOL_MILLISECONDS,
      windowsHide: true,
    },
  );
  return status === 0 ? stdout : undefined;
}
