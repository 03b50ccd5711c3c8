/** Expanding and solving models, beside gringo and clingo on the same problems, and flat files beside the release. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { releases } from '../scripts/releases.js';
import { root } from '../scripts/run.js';
import { pauseToVerdict } from './editor.js';
import { dnfText, formulaText, type Inputs } from './inputs.js';
import {
  firstRelease,
  outputOf,
  printAgainstPeer,
  printPeerHeading,
  printRow,
  race,
  ratio,
  satlens,
  type Command,
} from './measure.js';

const example = (name: string): string => join(root, 'examples', `${name}.bool`);
const peer = (name: string): string => join(root, 'bench', 'peers', `${name}.lp`);
const CLINGO_STATUSES = [0, 10, 20, 30];

export async function modelling(inputs: Inputs): Promise<void> {
  const cnf = (...args: string[]): Command => satlens('cnf', '--encoding=compact', ...args);
  const large: [work: string, ours: string[], theirs: string[]][] = [
    ['300 queens', [example('queens'), '--set=n=300'], [peer('queens'), '-c', 'n=300']],
    ['empty 49×49 Sudoku', [example('sudoku'), '--set=k=7', '--set=Clues={}'], [peer('sudoku'), '-c', 'k=7']],
  ];
  printPeerHeading('(peer)');
  for (const [work, args, peerArgs] of large) {
    const flat = inputs.write('flat.bool', outputOf('expand', ...args));
    const [ours, gringo, fromFlat] = race([cnf(...args), ['gringo', ...peerArgs], cnf(flat)], 3);
    printAgainstPeer(`cnf of ${work} (gringo)`, [ours, gringo]);
    printAgainstPeer('  (from the expanded file)', [ours, fromFlat]);
  }
  const [small, big] = race(
    [200, 632].map((n) => cnf(example('queens'), `--set=n=${n}`)),
    3,
  );
  printRow(
    'ten times the queens: time, memory',
    ratio(big.seconds, small.seconds),
    ratio(big.megabytes, small.megabytes),
  );

  const tiny = inputs.write('tiny.bool', '(a || b) && c || !(d && e)\n');
  printAgainstPeer(
    'solve of the Sudoku (a tiny formula)',
    race([satlens('solve', example('sudoku')), satlens('solve', tiny)], 11),
  );
  await pauseToVerdict('the Sudoku', readFileSync(example('sudoku'), 'utf8'), (edit) => `// ${edit}\n`);

  const clues = readFileSync(example('sudoku'), 'utf8').match(/\(\d, \d, \d\)/g) ?? [];
  const cluesFile = inputs.write('clues.lp', clues.map((clue) => `:- not cell${clue}.`).join('\n'));
  for (const name of ['queens', 'sudoku', 'map', 'zebra', 'rota', 'ferry']) {
    const clingo = ['clingo', peer(name), ...(name === 'sudoku' ? [cluesFile] : [])];
    printAgainstPeer(
      `solve ${name}.bool (clingo)`,
      race([satlens('solve', example(name)), clingo], 5, CLINGO_STATUSES),
    );
  }
}

export async function flatFiles(inputs: Inputs): Promise<void> {
  const released = await firstRelease();
  const dnf = inputs.write('terms.dnf', dnfText(324_000, 400_000));
  const works: [work: string, rounds: number, ...args: string[]][] = [
    ['solve of a tiny formula', 31, 'solve', inputs.write('tiny.bool', '(a || b) && c || !(d && e)\n')],
    ['cnf of 12 MB, many lines', 5, 'cnf', inputs.write('lines.bool', formulaText(12, '\n'))],
    ['cnf of 12 MB, one line', 5, 'cnf', inputs.write('line.bool', formulaText(12, ' & '))],
    ['cnf of the DNF', 5, 'cnf', dnf],
    ['cnf of the DNF, to a file', 5, 'cnf', dnf, '-o', inputs.path('output.cnf')],
  ];
  printPeerHeading(releases[0].version);
  for (const [work, rounds, ...args] of works)
    printAgainstPeer(work, race([satlens(...args), released(...args)], rounds));
}
