/** Counting what the modelling language makes easy to write, and taking shares and samples from a count. */
import { basename, join } from 'node:path';
import { root } from '../scripts/run.js';
import type { Inputs } from './inputs.js';
import { named, peer, race, satlens } from './processes.js';
import { memory, printAgainstPeer, printPeerHeading, printRow, ratio, time } from './tables.js';

const CLASP_STATUSES = [0, 30];

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The lines along each axis of an array with `size` cells a side, whose variables count from 1. */
function linesOfArray(size: number, dimensions: number): number[][] {
  return upTo(dimensions).flatMap((axis) => {
    const step = size ** axis;
    const starts = upTo(size ** dimensions).filter((cell) => Math.floor(cell / step) % size === 0);
    return starts.map((start) => upTo(size).map((i) => 1 + start + i * step));
  });
}

/** Exactly one in each line: permutation matrices in two dimensions, and Latin squares in three. */
function oneInEachLine(size: number, dimensions: number): { rules: string; pairwise: string } {
  const lines = linesOfArray(size, dimensions);
  const pairs = lines.flatMap((line) => line.flatMap((a, i) => line.slice(i + 1).map((b) => [-a, -b])));
  const clauses = [...lines, ...pairs].map((clause) => `${clause.join(' ')} 0\n`);
  return {
    rules: lines.map((line) => `exactly(1, ${line.map((cell) => `x${cell}`).join(', ')})\n`).join(''),
    pairwise: `p cnf ${size ** dimensions} ${clauses.length}\n${clauses.join('')}`,
  };
}

function sumOver(size: number, sum: string, ...others: string[]): string {
  return [`let N = 1..${size}`, 'var x[N]', `${sum}, x[i] for i in N)`, ...others].join('\n');
}

export async function counting(inputs: Inputs): Promise<void> {
  const queens = inputs.generate('queens', { size: 12 });
  const latin = oneInEachLine(5, 3);
  const latinClauses = inputs.write('latin.cnf', latin.pairwise);
  const listable: [work: string, ours: string[], theirs: string][] = [
    ['12 queens, as clauses', [queens], queens],
    ['12 queens, as rules', [join(root, 'examples', 'queens-by-hand.bool'), '--set=n=12'], queens],
    ['Latin squares of order 5, as clauses', [latinClauses], latinClauses],
    ['Latin squares of order 5, as rules', [inputs.write('latin.bool', latin.rules)], latinClauses],
  ];
  printPeerHeading('clasp');
  for (const [work, ours, theirs] of listable)
    printAgainstPeer(
      work,
      await race([satlens('count', ...ours), peer('clasp', '-n', '0', '-q', theirs)], 3, CLASP_STATUSES),
    );

  const permutations = oneInEachLine(12, 2);
  const others = ['x[1] -> x[30]', 'x[2] or x[17] or not x[44]', 'x[9] xor x[58]', 'not (x[30] and x[31])'];
  const unlistable = {
    '12 × 12 permutations, as clauses': permutations.pairwise,
    '12 × 12 permutations, as rules': permutations.rules,
    'at most 20 of 60': sumOver(60, 'atmost(20'),
    'at most 20 of 60, with four rules': sumOver(60, 'atmost(20', ...others),
    'exactly 500 of 1,000': sumOver(1000, 'exactly(500'),
    'exactly 500 of 1,000, with four rules': sumOver(1000, 'exactly(500', ...others),
  };
  for (const [work, text] of Object.entries(unlistable)) {
    const [{ seconds, megabytes }] = await race(
      [named(work, satlens('count', inputs.write('problem', text)))],
      3,
    );
    printRow(work, time(seconds), '', '', memory(megabytes));
  }
}

export async function shares(inputs: Inputs): Promise<void> {
  const countable = /^(?!linux).*\.(dimacs|cnf)$/i;
  printRow('', 'count', 'per variable', '1,000 samples', 'peak');
  for (const path of [
    ...inputs.real('feature-models', countable),
    ...inputs.real('large-models', countable),
  ]) {
    const works = [['count'], ['count', '--per-variable'], ['sample', '--limit=1000']];
    const [count, ...others] = await race(
      works.map((work) => satlens(...work, path)),
      3,
    );
    const peak = memory(Math.max(...others.map(({ megabytes }) => megabytes)));
    printRow(
      basename(path),
      time(count.seconds),
      ...others.map(({ seconds }) => ratio(seconds, count.seconds)),
      peak,
    );
  }
}
