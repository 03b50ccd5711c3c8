/** Expanding and solving models, beside gringo and clingo on the same problems. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/run.js';
import { pauseToVerdict } from './editor.js';
import type { Inputs } from './inputs.js';
import { named, satlensOutput, peer, race, satlens, type Command } from './processes.js';
import { printAgainstPeer, printPeerHeading, printRow, ratio } from './tables.js';

/** The peer has Booleans only, so these are the problems with a variable for each value. */
function example(name: string): string {
  if (['sudoku', 'map', 'zebra'].includes(name)) return join(root, 'test', 'one-hot', `${name}.bool`);
  return join(root, 'examples', `${name === 'queens' ? 'queens-by-hand' : name}.bool`);
}
const program = (name: string): string => join(root, 'bench', 'peers', `${name}.lp`);
const CLINGO_STATUSES = [0, 10, 20, 30];

export async function expanding(inputs: Inputs): Promise<void> {
  const cnf = (...args: string[]): Command => satlens('cnf', '--encoding=compact', ...args);
  const large: [work: string, ours: string[], theirs: string[]][] = [
    ['300 queens', [example('queens'), '--set=n=300'], [program('queens'), '-c', 'n=300']],
    [
      'empty 49×49 Sudoku',
      [example('sudoku'), '--set=k=7', '--set=Clues={}'],
      [program('sudoku'), '-c', 'k=7'],
    ],
  ];
  printPeerHeading('(peer)');
  for (const [work, args, peerArgs] of large) {
    const flat = inputs.write('flat.bool', satlensOutput('expand', ...args));
    const [ours, gringo, fromFlat] = await race(
      [
        named(`cnf of ${work}`, cnf(...args)),
        peer('gringo', ...peerArgs),
        named(`cnf of ${work}, expanded`, cnf(flat)),
      ],
      3,
    );
    printAgainstPeer(`cnf of ${work} (gringo)`, [ours, gringo]);
    printAgainstPeer('  (from the expanded file)', [ours, fromFlat]);
  }
  const [small, big] = await race(
    [200, 632].map((n) => cnf(example('queens'), `--set=n=${n}`)),
    3,
  );
  printRow(
    'ten times the queens: time, memory',
    ratio(big.seconds, small.seconds),
    ratio(big.megabytes, small.megabytes),
  );
}

export async function modelling(inputs: Inputs): Promise<void> {
  printPeerHeading('(peer)');
  const tiny = inputs.write('tiny.bool', '(a || b) && c || !(d && e)\n');
  printAgainstPeer(
    'solve of the Sudoku (a tiny formula)',
    await race([satlens('solve', example('sudoku')), satlens('solve', tiny)], 11),
  );
  await pauseToVerdict('the Sudoku', readFileSync(example('sudoku'), 'utf8'), (edit) => `// ${edit}\n`);

  const clues = readFileSync(example('sudoku'), 'utf8').match(/\(\d, \d, \d\)/g) ?? [];
  const cluesFile = inputs.write('clues.lp', clues.map((clue) => `:- not cell${clue}.`).join('\n'));
  for (const name of ['queens', 'sudoku', 'map', 'zebra', 'rota', 'ferry']) {
    const clingo = peer('clingo', program(name), ...(name === 'sudoku' ? [cluesFile] : []));
    printAgainstPeer(
      `solve ${name}.bool (clingo)`,
      await race([satlens('solve', example(name)), clingo], 5, CLINGO_STATUSES),
    );
  }
}
