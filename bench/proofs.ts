/** What it costs to have "unsatisfiable" verified. */
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import type { Inputs } from './inputs.js';
import { peer, race, satlens } from './processes.js';
import { total } from './statistics.js';
import { printAgainstPeer, printPeerHeading, printRow } from './tables.js';
import type { Cost } from './cost.js';

const UNSATISFIABLE = 20;

export async function proofs(inputs: Inputs): Promise<void> {
  const paths = inputs.real('industrial');
  if (paths.length === 0) return;
  printRow('', '--verify', 'solve', 'ratio', 'peak');
  const rows: Cost[][] = [];
  const unsatisfiable: string[] = [];
  for (const path of paths) {
    const [plain] = await race([satlens('solve', path)], 1);
    if (plain.status !== UNSATISFIABLE) continue;
    const [verified] = await race([satlens('solve', '--verify', path)], 1, [UNSATISFIABLE]);
    printAgainstPeer(basename(path), [verified, plain]);
    rows.push([verified, plain]);
    unsatisfiable.push(path);
  }
  printTotal(rows);
  await nativeProofs(unsatisfiable, inputs.path('proof.drat'));
}

/** `verify --drat` against the time that native CaDiCaL takes to solve and to write the proof. The aim is 3× in total. */
async function nativeProofs(paths: readonly string[], proof: string): Promise<void> {
  printPeerHeading('cadical');
  const rows: Cost[][] = [];
  for (const path of paths) {
    // In a comparison of builds the peers do not run, so the proof is not left to the timed run.
    spawnSync('cadical', ['-q', path, proof]);
    const costs = await race(
      [satlens('verify', path, '--drat', proof), peer('cadical', '-q', path, `${proof}.timed`)],
      1,
    );
    printAgainstPeer(`verify --drat ${basename(path)}`, costs);
    rows.push(costs);
  }
  printTotal(rows);
}

function printTotal(rows: readonly Cost[][]): void {
  const totals = [0, 1].map((column) => ({
    seconds: total(rows.map((row) => row[column].seconds)),
    megabytes: Math.max(...rows.map((row) => row[column].megabytes)),
  }));
  printAgainstPeer('total', totals);
}
