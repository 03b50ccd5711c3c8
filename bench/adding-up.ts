/** Linear problems, job shops, tours and a rota, each proven optimal, beside CP-SAT. And shortages. */
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root } from '../scripts/run.js';
import { Random } from '../server/src/cnf/random.js';
import type { SolveJson } from '../server/src/protocol.js';
import type { Inputs } from './inputs.js';
import { distances, jobShop, knapsack, linearKinds } from './linear-problems.js';
import { answerOf, named, peer, race, satlens, type Command } from './processes.js';
import { printAgainstPeer, printPeerHeading, printRow, time } from './tables.js';

const SEEDS = [1, 2, 3];
const problemFile = (name: string): string => join(root, 'bench', 'problems', `${name}.bool`);
const solving = (...args: string[]): Command => satlens('solve', '--timeout=60', ...args);

async function againstCpSat(work: string, ours: Command, problem: string, argument: string): Promise<void> {
  const theirs = peer('python3', join(root, 'bench', 'peers', 'cp_sat.py'), problem, argument);
  printAgainstPeer(work, await race([named(work, ours), theirs], 3));
}

async function linearProblems(inputs: Inputs): Promise<void> {
  const made = Object.entries(linearKinds).flatMap(([kind, make]) =>
    SEEDS.map((seed) => inputs.write(`${kind}-${seed}.bool`, make(new Random(seed)).join('\n'))),
  );
  for (const path of [...inputs.real('problems/linear'), ...made])
    await againstCpSat(basename(path), solving(path), 'linear', path);
}

async function jobShops(inputs: Inputs): Promise<void> {
  const real = inputs.real('problems/jobshop').map((path) => {
    const { machines, durations } = JSON.parse(readFileSync(path, 'utf8')) as Record<string, number[][]>;
    return [basename(path), { machine: machines, hours: durations }] as const;
  });
  const made = SEEDS.map((seed) => [`shop-10x5-${seed}.json`, jobShop(new Random(seed), 10, 5)] as const);
  for (const [name, data] of [...real, ...made]) {
    const text = JSON.stringify(data);
    await againstCpSat(
      name,
      solving(problemFile('job-shop'), `--set=Shop=${text}`),
      'workshop',
      inputs.write(name, text),
    );
  }
}

async function tours(inputs: Inputs): Promise<void> {
  const made = SEEDS.map((seed) =>
    inputs.write(`tour-20-${seed}.csv`, distances(new Random(seed), 20).join('\n')),
  );
  for (const path of [...inputs.real('problems/tours'), ...made]) {
    const rows = readFileSync(path, 'utf8').trim().split(/\r?\n/);
    await againstCpSat(
      basename(path),
      solving(problemFile('tour'), `--set=Distance=[[${rows.join('], [')}]]`),
      'tour',
      path,
    );
  }
}

async function rota(inputs: Inputs): Promise<void> {
  const [copy] = inputs
    .real('problems/rota')
    .map((path) => inputs.write(basename(path), readFileSync(path, 'utf8')));
  if (!copy) return;
  await againstCpSat(
    'the rota',
    solving(inputs.write('rota.bool', readFileSync(problemFile('rota'), 'utf8'))),
    'rota',
    dirname(copy),
  );
}

export async function addingUp(inputs: Inputs): Promise<void> {
  printPeerHeading('CP-SAT');
  await linearProblems(inputs);
  await jobShops(inputs);
  await tours(inputs);
  await rota(inputs);
  for (const seed of SEEDS) {
    const path = inputs.write('knapsack-1000.bool', knapsack(new Random(seed), 1000).join('\n'));
    const work = `1,000 items with --timeout 2, seed ${seed}`;
    const [cost, { objectives, bounds }] = await answerOf<SolveJson>(
      named(work, satlens('solve', '--format=json', '--timeout=2', path)),
    );
    printRow(work, time(cost.seconds), String(objectives), bounds ? `bound ${String(bounds)}` : 'optimal');
  }
  for (const holes of [30, 100, 300]) {
    const text = `let P = 0..${holes}; let H = 1..${holes}; var at[P, H]
      forall p in P: exactly(1, at[p, h] for h in H)
      forall h in H: atmost(1, at[p, h] for p in P)`;
    const work = `pigeons in ${holes} holes (their CNF)`;
    printAgainstPeer(
      work,
      await race([named(work, solving('-e', text)), satlens('cnf', '--encoding=compact', '-e', text)], 3),
    );
  }
}
