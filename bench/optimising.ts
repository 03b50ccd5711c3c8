/** Best models: MaxSAT files beside clasp, the size of a weighted constraint, and the time limit. */
import { basename } from 'node:path';
import { Random } from '../server/src/cnf/random.js';
import type { SolveJson } from '../server/src/protocol.js';
import type { Inputs } from './inputs.js';
import { answerOf, named, satlensOutput, peer, race, satlens } from './processes.js';
import { total } from './statistics.js';
import { printAgainstPeer, printPeerHeading, printRow, ratio, time } from './tables.js';

const OPTIMUM = 30;
/** What clasp ends with at its time limit, without and with a model. */
const CLASP_STOPPED = [1, 11];

async function maxSatFiles(inputs: Inputs): Promise<void> {
  const paths = inputs.real('maxsat', /\.wcnf$/);
  if (paths.length === 0) return;
  printPeerHeading('clasp');
  const rows: number[][] = [];
  for (const path of paths) {
    const [ours] = await race([satlens('solve', '--timeout=60', path)], 1, [OPTIMUM]);
    // A strategy that stops at the limit counts with that time, which can only flatter clasp.
    const strategies = ['usc', 'bb'].map((name) =>
      peer('clasp', '-q', '--time-limit=3', `--opt-strategy=${name}`, path),
    );
    const [theirs] = (await race(strategies, 1, [OPTIMUM, ...CLASP_STOPPED])).sort(
      (a, b) => a.seconds - b.seconds,
    );
    printAgainstPeer(basename(path).slice(0, 43), [ours, theirs]);
    rows.push([ours.seconds, theirs.seconds]);
  }
  const [ours, theirs] = [0, 1].map((column) => total(rows.map((row) => row[column])));
  const [startUp] = await race([satlens('solve', inputs.write('tiny.wcnf', 'h 1 0\n1 -1 0\n'))], 7, [
    OPTIMUM,
  ]);
  const allowed = 3 * theirs + paths.length * startUp.seconds;
  printRow('total', time(ours), time(theirs), ratio(ours, theirs));
  printRow('against 3× clasp, plus our start-ups', time(ours), time(allowed), ratio(ours, allowed));
}

function weighed(weights: readonly number[]): string {
  return weights.map((weight, i) => `${weight} * x${i}`).join(', ');
}

async function printSolving(work: string, path: string, seconds: number): Promise<void> {
  const command = named(work, satlens('solve', '--format=json', `--timeout=${seconds}`, path));
  const [cost, { objectives, optimal, bounds }] = await answerOf<SolveJson>(command);
  printRow(work, time(cost.seconds), String(objectives), optimal ? 'optimal' : `bound ${String(bounds)}`);
}

export async function optimising(inputs: Inputs): Promise<void> {
  await maxSatFiles(inputs);
  const random = new Random();
  const numbers = (length: number, least: number, spread: number): number[] =>
    Array.from({ length }, () => least + random.below(spread));
  const heavy = `atmost(30000000000, ${weighed(numbers(60, 9e8, 2e8))})`;
  const sizes = ['classic', 'compact'].map(
    (encoding) =>
      /^p cnf \d+ (\d+)/m.exec(satlensOutput('cnf', '--encoding', encoding, '-e', heavy))?.[1] ?? '',
  );
  printRow('clauses for 60 weights: classic, compact', ...sizes);

  const edges = Array.from({ length: 2000 }, () => `x${random.below(200)} xor x${random.below(200)}`);
  const cut = inputs.write('cut.bool', `maximize(${edges.join(', ')})\n`);
  await printSolving('a max-cut with --timeout 2', cut, 2);
  await printSolving(
    'the same as WCNF',
    inputs.write('cut.wcnf', satlensOutput('cnf', '--format=wcnf', cut)),
    2,
  );
}
