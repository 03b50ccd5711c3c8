/** Trials that time a whole process. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findOnPath, run } from '../scripts/run.js';
import { Exit } from '../server/src/cli/exit.js';
import { thisBuild, type Build } from './builds.js';
import type { Cost } from './cost.js';
import { takeTurns, type Trial } from './trials.js';

type Argv = readonly string[];

export interface Command extends Pick<Trial, 'name' | 'isPeer'> {
  readonly argv: (build: Build) => Argv;
}

interface Watching {
  /** The exit statuses that mean success. */
  readonly statuses?: readonly number[];
  readonly keepsOutput?: boolean;
  /** The process is timed until it prints this, and is then interrupted. */
  readonly until?: string;
}

const cliOf = ({ dist }: Build): string => join(dist, 'cli.cjs');

export function satlens(...args: string[]): Command {
  return {
    name: args.map((arg) => basename(arg)).join(' '),
    argv: (build) => [process.execPath, cliOf(build), ...args],
  };
}

/** A script that knows the library as `satlens`. Each run has its own process, so that it has its own peak. */
export function library(name: string, script: string): Command {
  const program = `const satlens = require(process.argv[1]);\n${script}`;
  return { name, argv: ({ dist }) => [process.execPath, '-e', program, join(dist, 'index.cjs')] };
}

export function peer(...argv: string[]): Command {
  return { name: argv[0], isPeer: true, argv: () => argv };
}

export const named = (name: string, command: Command): Command => ({ ...command, name });

export const bareNode = peer(process.execPath, '-e', '0');
/** Native CaDiCaL, doing no more than to read a file. */
export const cadicalReading = (path: string): Command =>
  peer('cadical', '-q', '-n', '-c', '0', '--lucky=false', path);

/** For making inputs, which are the same for both builds. */
export function satlensOutput(...args: string[]): string {
  return run(process.execPath, [cliOf(thisBuild), ...args], { isQuiet: true });
}

/** The median cost of each command. */
export function race(
  commands: readonly Command[],
  rounds: number,
  statuses?: readonly number[],
): Promise<Cost[]> {
  return takeTurns(
    commands.map((command) => processTrial(command, { statuses })),
    rounds,
  );
}

/** The cost of one run of a command that prints JSON, with what it printed. */
export async function answerOf<Answer>(command: Command): Promise<[Cost, Answer]> {
  const trial = processTrial(command, { statuses: [0, 10, 20, 30, Exit.Undecided], keepsOutput: true });
  const [cost] = await takeTurns([trial], 1);
  return [cost, JSON.parse(cost.output ?? '') as Answer];
}

export function processTrial({ argv, ...command }: Command, watching: Watching = {}): Trial {
  return { ...command, run: (build, signal) => costOf(argv(build), signal, watching) };
}

const gnuTime = findOnPath('gtime', 'time');
const NOT_FOUND = 127;

async function costOf(argv: Argv, signal: AbortSignal, watching: Watching): Promise<Cost> {
  if (!gnuTime) throw new Error("The benchmarks need GNU time, which Debian has as the package 'time'.");
  const { statuses = [0, 10, 20], keepsOutput, until } = watching;
  const started = performance.now();
  // GNU time passes no signal on, so it gets a process group that can be signalled as a whole.
  const child = spawn(gnuTime, ['--quiet', '--format=\n%M', ...argv], {
    stdio: ['ignore', keepsOutput || until ? 'pipe' : 'ignore', 'pipe'],
    detached: true,
  });
  const send = (name: NodeJS.Signals): void => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid, name);
  };
  const kill = (): void => send('SIGKILL');
  signal.addEventListener('abort', kill);
  process.on('exit', kill);

  let output = '';
  let printedAt: number | undefined;
  child.stdout?.setEncoding('utf8').on('data', (chunk: string) => {
    output += chunk;
    if (!until || printedAt || !output.includes(until)) return;
    printedAt = performance.now();
    // GNU time ignores this signal, and still reports the peak.
    send('SIGINT');
  });
  const [errors] = await Promise.all([child.stderr ? text(child.stderr) : '', once(child, 'close')]);
  const seconds = ((printedAt ?? performance.now()) - started) / 1000;
  signal.removeEventListener('abort', kill);
  process.off('exit', kill);

  const status = child.exitCode ?? -1;
  const lines = errors.trim().split('\n');
  if (status === NOT_FOUND) throw new Error(`The benchmarks need the program '${argv[0]}'.`);
  if (until && !printedAt) throw new Error(`'${argv.join(' ')}' never printed '${until}'.`);
  if (!until && !statuses.includes(status))
    throw new Error(
      `'${argv.join(' ')}' ended with the status ${status}. ${lines.length > 1 ? lines[0] : ''}`,
    );
  const timeLimit = Number(/--timeout=(\d+)/.exec(argv.join(' '))?.[1] ?? Infinity);
  return {
    seconds,
    megabytes: Number(lines.at(-1)) / 1024,
    isOutOfTime: seconds >= timeLimit,
    status,
    output,
  };
}
