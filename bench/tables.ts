/** Printing figures, and the tables that compare satlens with its peers. */
import { baseline } from './builds.js';
import type { Cost } from './cost.js';

const UNKNOWN = '–';

export const time = (seconds: number): string =>
  seconds < 0.1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
export const memory = (megabytes: number): string =>
  Number.isNaN(megabytes) ? UNKNOWN : `${Math.round(megabytes)} MB`;
export const ratio = (ours: number, theirs: number): string =>
  Number.isNaN(ours / theirs) ? UNKNOWN : `${(ours / theirs).toFixed(2)}×`;

export function row(work: string, cells: readonly (string | number)[]): string {
  return work.padEnd(56) + cells.map((cell) => String(cell).padStart(13)).join('');
}

/** With a baseline, the peers do not run, and the comparison of the builds takes the place of these rows. */
export function printRow(work: string, ...cells: (string | number)[]): void {
  if (!baseline()) console.log(row(work, cells).trimEnd());
}

export function printAgainstPeer(work: string, [ours, peer]: readonly Cost[]): void {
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
