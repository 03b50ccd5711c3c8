/** Reading DIMACS, and what comments among the clauses add to it. */
import { readFileSync } from 'node:fs';
import type { Inputs } from './inputs.js';
import { cadicalReading, race, satlens, type Command } from './processes.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';

export async function reading(inputs: Inputs): Promise<void> {
  const plain = inputs.generate('random', { variables: 250_000, clauses: 1_000_000 });
  const text = readFileSync(plain, 'utf8');
  const withComments = (name: string, comment: (clause: number) => string): string => {
    let clause = 0;
    return inputs.write(
      name,
      text.replace(/^(?=-?\d)/gm, () => `c ${comment(++clause)}\n`),
    );
  };
  const commented = {
    'a heading before each': withComments('headings.cnf', (clause) => `pigeon ${clause} has a hole`),
    'its number before each': withComments('numbers.cnf', (clause) => `${clause}: neighbours differ`),
    "'variable' before each": withComments('words.cnf', (clause) => `variable ${clause} has one value`),
    'a name before each': withComments('names.cnf', (clause) => `${clause} x${clause}`),
  };
  const cnf = (path: string): Command => satlens('cnf', path);
  printPeerHeading('cadical');
  printAgainstPeer('cnf of a million clauses', await race([cnf(plain), cadicalReading(plain)], 5));
  printPeerHeading('without');
  for (const [name, path] of Object.entries(commented))
    printAgainstPeer(name, await race([cnf(path), cnf(plain)], 5));
}
