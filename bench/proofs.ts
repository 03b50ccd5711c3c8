/** What it costs to have "unsatisfiable" verified. */
import { basename } from 'node:path';
import type { Inputs } from './inputs.js';
import { race, satlens } from './processes.js';
import { total } from './statistics.js';
import { printAgainstPeer, printRow } from './tables.js';
import type { Cost } from './cost.js';

const UNSATISFIABLE = 20;

export async function proofs(inputs: Inputs): Promise<void> {
  const paths = inputs.real('industrial');
  if (paths.length === 0) return;
  printRow('', '--verify', 'solve', 'ratio', 'peak');
  const rows: Cost[][] = [];
  for (const path of paths) {
    const [plain] = await race([satlens('solve', path)], 1);
    if (plain.status !== UNSATISFIABLE) continue;
    const [verified] = await race([satlens('solve', '--verify', path)], 1, [UNSATISFIABLE]);
    printAgainstPeer(basename(path), [verified, plain]);
    rows.push([verified, plain]);
  }
  const totals = [0, 1].map((column) => ({
    seconds: total(rows.map((row) => row[column].seconds)),
    megabytes: Math.max(...rows.map((row) => row[column].megabytes)),
  }));
  printAgainstPeer('total', totals);
}
