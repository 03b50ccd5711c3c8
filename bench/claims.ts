/** Claims as they are typed, and what one costs a large flat file. */
import { basename } from 'node:path';
import { pauseToVerdict } from './editor.js';
import { formulaText, rules, type Inputs } from './inputs.js';
import { library, race, type Command } from './processes.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';

export async function claims(inputs: Inputs): Promise<void> {
  const all = rules(1000);
  // Half follow from the rules, and half need a model.
  const stated = all
    .slice(0, 100)
    .map((rule, i) => (i % 2 === 0 ? `prove ${rule} or x${i}` : `possible ${rule} and x${i}`));
  printPeerHeading('(peer)');
  await pauseToVerdict(
    '100 claims',
    [...all, ...stated].join('\n'),
    (edit) => `x${edit} or x${edit + 1}\n`,
    /100 of 100 claims hold/,
  );

  const flat = formulaText(12, '\n');
  const reading = (path: string): Command =>
    library(`parse ${basename(path)}`, `satlens.parse(fs.readFileSync(${JSON.stringify(path)}, 'utf8'))`);
  const files = [
    inputs.write('claimed.bool', `${flat}\nprove x1 or not x1\n`),
    inputs.write('plain.bool', flat),
  ];
  printAgainstPeer('reading 12 MB with one claim (without)', await race(files.map(reading), 7));
}
