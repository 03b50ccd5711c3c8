/** Marking a class, against comparing one answer. */
import { mkdirSync } from 'node:fs';
import type { Inputs } from './inputs.js';
import { race, satlens } from './processes.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';

const ANSWERS = 200;
const KEY = '(p -> q) and (r <-> not s)\n';

/** Right, wrong, in another form, too long, unreadable, and in each notation. */
const KINDS = [
  '(not p or q) and (r or s) and (not r or not s)',
  '(p or q) and (r or s) and (not r or not s)',
  '(not q -> not p) and (r xor s)',
  '(¬p ∨ q ∨ r) ∧ (¬p ∨ q ∨ ¬r) ∧ (r ∨ s) ∧ (¬r ∨ ¬s)',
  '(not p or q) and (r or s',
  '{{¬p, q}, {r, s}, {¬r, ¬s}}',
  'p cnf 4 3\n-1 2 0\n3 4 0\n-3 -4 0',
  '{¬p, phi0}\n{¬phi0, q}\n{r, s}\n{¬r, ¬s}',
];

export async function marking(inputs: Inputs): Promise<void> {
  const key = inputs.write('key.bool', KEY);
  const folder = inputs.path('answers');
  mkdirSync(folder);
  const [first] = Array.from({ length: ANSWERS }, (_, i) =>
    inputs.write(`answers/${i}.txt`, `${KINDS[i % KINDS.length]}\n`),
  );
  printPeerHeading('one equiv');
  for (const form of ['cnf', 'minimal-cnf', 'tseitin'])
    printAgainstPeer(
      `mark ${ANSWERS} answers --form ${form}`,
      await race([satlens('mark', key, folder, '--form', form), satlens('equiv', key, first)], 5),
    );
}
