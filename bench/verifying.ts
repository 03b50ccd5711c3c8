/** What it costs to check a model, against reading the file and writing it again. */
import { readFileSync } from 'node:fs';
import { Random } from '../server/src/cnf/random.js';
import type { Inputs } from './inputs.js';
import { race, satlens } from './processes.js';
import { printAgainstPeer, printRow } from './tables.js';

const VARIABLES = 250_000;
const CLAUSES = 1_000_000;
const LITERALS_PER_LINE = 10;

export async function verifying(inputs: Inputs): Promise<void> {
  const random = new Random(1);
  const model = Array.from({ length: VARIABLES }, (_, i) => (random.coin() ? i + 1 : -i - 1));
  // No solver would find a model in time, so the first literal of each clause is made to fit this one.
  const text = readFileSync(inputs.generate('random', { variables: VARIABLES, clauses: CLAUSES }), 'utf8');
  const path = inputs.write(
    'million.cnf',
    text.replace(/^-?(\d+)/gm, (_, variable: string) => String(model[Number(variable) - 1])),
  );
  const answer = (name: string, literals: readonly number[]): string => {
    const words = literals.map((literal, i) => `${i % LITERALS_PER_LINE === 0 ? '\nv' : ''} ${literal}`);
    return inputs.write(name, `s SATISFIABLE${words.join('')} 0\n`);
  };
  const right = answer('right.out', model);
  const wrong = answer(
    'wrong.out',
    model.map((literal) => -literal),
  );
  const verify = (file: string): ReturnType<typeof satlens> => satlens('verify', path, '--model', file);
  const [cnf, accepted, rejected] = await race(
    [satlens('cnf', path), verify(right), verify(wrong)],
    3,
    [0, 1],
  );
  if (accepted.status === 1 || rejected.status === 0) throw new Error('A verdict is wrong.');
  printRow('a million clauses', 'verify', 'cnf', 'ratio', 'peak');
  printAgainstPeer('a right model', [accepted, cnf]);
  printAgainstPeer('a wrong model', [rejected, cnf]);
}
