/** Claims as they are typed, and what one costs a large flat file. */
import { pauseToVerdict } from './editor.js';
import { formulaText, rules, type Inputs } from './inputs.js';
import { cli, printAgainstPeer, printPeerHeading, race, type Command } from './measure.js';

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
  const reading = (path: string): Command => [
    process.execPath,
    '-e',
    "require(process.argv[1]).parse(fs.readFileSync(process.argv[2], 'utf8'))",
    cli.replace('cli.cjs', 'index.cjs'),
    path,
  ];
  const files = [
    inputs.write('claimed.bool', `${flat}\nprove x1 or not x1\n`),
    inputs.write('plain.bool', flat),
  ];
  printAgainstPeer('reading 12 MB with one claim (without)', race(files.map(reading), 7));
}
