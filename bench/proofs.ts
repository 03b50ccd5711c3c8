/** What it costs to have "unsatisfiable" verified. */
import { basename } from 'node:path';
import type { Inputs } from './inputs.js';
import { printAgainstPeer, printRow, race, satlens } from './measure.js';

const UNSATISFIABLE = 20;

export function proofs(inputs: Inputs): void {
  const paths = inputs.real('industrial');
  if (paths.length === 0) return;
  printRow('', '--verify', 'solve', 'ratio', 'peak');
  const rows = paths.flatMap((path) => {
    const [plain] = race([satlens('solve', path)], 1);
    if (plain.status !== UNSATISFIABLE) return [];
    const [verified] = race([satlens('solve', '--verify', path)], 1, [UNSATISFIABLE]);
    printAgainstPeer(basename(path), [verified, plain]);
    return [[verified, plain]];
  });
  const totals = [0, 1].map((column) => ({
    seconds: rows.reduce((sum, row) => sum + row[column].seconds, 0),
    megabytes: Math.max(...rows.map((row) => row[column].megabytes)),
  }));
  printAgainstPeer('total', totals);
}
