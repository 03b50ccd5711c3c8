/** Problems of numbers and choices, beside CP-SAT and Gecode. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/run.js';
import { pauseToVerdict } from './editor.js';
import type { Inputs } from './inputs.js';
import { named, peer, race, satlens, type Command } from './processes.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';

const example = (name: string): string => join(root, 'examples', `${name}.bool`);
const peerFile = (name: string): string => join(root, 'bench', 'peers', name);
const STATUSES = [0, 10, 30];

const BILLION = `var x, y, z in 0..1000000000
x + y = 1234567890
3 * x - z >= 777
y > 2 * z + 5`;

async function againstPeers(work: string, ours: Command, problem: string, argument: string): Promise<void> {
  const data = argument.endsWith('.json') ? argument : `-Dn=${argument}`;
  const [own, cpSat, gecode] = await race(
    [
      named(work, ours),
      peer('python3', peerFile('cp_sat.py'), problem, argument),
      peer('minizinc', '--solver', 'gecode', peerFile(`${problem}.mzn`), data),
    ],
    5,
    STATUSES,
  );
  printAgainstPeer(`${work} (CP-SAT)`, [own, cpSat]);
  printAgainstPeer('  (Gecode)', [own, gecode]);
}

export async function numbers(inputs: Inputs): Promise<void> {
  printPeerHeading('(peer)');
  const sized = (name: string, n: number): Command => satlens('solve', example(name), `--set=n=${n}`);
  await againstPeers('a 5×5 magic square', sized('magic-square', 5), 'magic', '5');
  await againstPeers('50 queens', sized('queens', 50), 'queens', '50');
  await againstPeers('the shortest ruler with 8 marks', sized('ruler', 8), 'ruler', '8');
  for (const path of inputs.real('problems/jobshop', /^ft06\.json$/)) {
    const { machines, durations } = JSON.parse(readFileSync(path, 'utf8')) as Record<string, number[][]>;
    const data = { machine: machines, hours: durations };
    const settings = Object.entries(data).map(([name, value]) => `--set=${name}=${JSON.stringify(value)}`);
    const ours = satlens('solve', example('workshop'), ...settings);
    await againstPeers(
      'the job shop ft06',
      ours,
      'workshop',
      inputs.write('ft06.json', JSON.stringify(data)),
    );
  }
  printAgainstPeer(
    'three numbers up to a billion (solve -e a)',
    await race([named('a billion values', satlens('solve', '-e', BILLION)), satlens('solve', '-e', 'a')], 11),
  );
  for (const [name, verdict] of [
    ['send-more', /^satisfiable/],
    ['sudoku', /^satisfiable/],
    ['zebra', /^satisfiable/],
    ['queens', /92 models/],
  ] as const)
    await pauseToVerdict(
      `${name}.bool`,
      readFileSync(example(name), 'utf8'),
      (edit) => `// ${edit}\n`,
      verdict,
    );
}
