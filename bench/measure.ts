/** Timing whole processes, and printing the results. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { builtRelease, releases } from '../scripts/releases.js';
import { findOnPath, root, run } from '../scripts/run.js';

export interface Cost {
  readonly seconds: number;
  /** The peak resident memory. */
  readonly megabytes: number;
  readonly status: number | null;
}

export type Command = readonly string[];

export const cli = join(root, 'dist', 'cli.cjs');
export const satlens = (...args: string[]): Command => [process.execPath, cli, ...args];
/** Like `satlens`, for the first release. */
export async function firstRelease(): Promise<typeof satlens> {
  const released = join(await builtRelease(releases[0].commit), 'dist', 'cli.cjs');
  return (...args) => [process.execPath, released, ...args];
}
export const bareNode: Command = [process.execPath, '-e', '0'];
/** Native CaDiCaL, doing no more than to read a file. */
export const cadicalReading = (path: string): Command => [
  'cadical',
  '-q',
  '-n',
  '-c',
  '0',
  '--lucky=false',
  path,
];

export function outputOf(...args: string[]): string {
  return run(process.execPath, [cli, ...args], { isQuiet: true });
}

const gnuTime = findOnPath('gtime', 'time');

/** Runs a command once, and throws its output away. */
function costOf(command: Command): Cost {
  if (!gnuTime) throw new Error("The benchmarks need GNU time, which Debian has as the package 'time'.");
  const started = performance.now();
  const { status, stderr } = spawnSync(gnuTime, ['--quiet', '--format=\n%M', ...command], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  if (status === 127) throw new Error(`The benchmarks need the program '${command[0]}'.`);
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024, status };
}

/** The commands take turns, so that a busy spell of the machine hits all alike. Each gets its median run. */
export function race(commands: readonly Command[], rounds: number, statuses = [0, 10, 20]): Cost[] {
  const runs = Array.from({ length: rounds }, () => commands.map(costOf));
  return commands.map((command, i) => {
    const costs = runs.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds);
    const failed = costs.find(({ status }) => !statuses.includes(status ?? -1));
    if (failed) throw new Error(`'${command.join(' ')}' ended with the status ${failed.status}.`);
    return costs[rounds >> 1];
  });
}

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1];
}

export const time = (seconds: number): string =>
  seconds < 0.1 ? `${(1000 * seconds).toPrecision(2)} ms` : `${seconds.toFixed(2)} s`;
export const memory = (megabytes: number): string => `${Math.round(megabytes)} MB`;
export const ratio = (ours: number, theirs: number): string => `${(ours / theirs).toFixed(2)}×`;

export function printRow(work: string, ...cells: (string | number)[]): void {
  console.log((work.padEnd(44) + cells.map((cell) => String(cell).padStart(13)).join('')).trimEnd());
}

export function printAgainstPeer(
  work: string,
  [ours, peer]: readonly Pick<Cost, 'seconds' | 'megabytes'>[],
): void {
  printRow(
    work,
    time(ours.seconds),
    time(peer.seconds),
    ratio(ours.seconds, peer.seconds),
    memory(ours.megabytes),
  );
}

export function printPeerHeading(peer: string): void {
  printRow('', 'satlens', peer, 'ratio', 'peak');
}
