/** The built-in CaDiCaL against native solvers: starting up, hard problems, and listing models. */
import { basename } from 'node:path';
import { printCadicalVersions } from './cadical-versions.js';
import type { Inputs } from './inputs.js';
import { geometricMean, total } from './statistics.js';
import { bareNode, peer, race, satlens } from './processes.js';
import { memory, printAgainstPeer, printPeerHeading, printRow, ratio, time } from './tables.js';

export async function startup(inputs: Inputs): Promise<void> {
  printPeerHeading('node -e 0');
  const files = { 'tiny.cnf': 'p cnf 3 2\n1 -2 0\n2 3 0\n', 'tiny.bool': '(a || b) && c || !(d && e)\n' };
  for (const [name, text] of Object.entries(files))
    printAgainstPeer(`solve ${name}`, await race([satlens('solve', inputs.write(name, text)), bareNode], 31));
}

const MINISAT_SECONDS = 60;

export async function industrial(inputs: Inputs): Promise<void> {
  const paths = inputs.real('industrial');
  if (paths.length === 0) return;
  await printCadicalVersions();
  printRow('', 'satlens', 'cadical', 'ratio', 'peak', 'minisat');
  const rows: number[][] = [];
  for (const path of paths) {
    const minisat = peer('minisat', '-verb=0', `-cpu-lim=${MINISAT_SECONDS}`, path);
    const costs = await race([satlens('solve', path), peer('cadical', '-q', path), minisat], 3);
    const [ours, native, other] = costs.map(({ seconds }) => seconds);
    printRow(
      basename(path),
      time(ours),
      time(native),
      ratio(ours, native),
      memory(costs[0].megabytes),
      time(other),
    );
    rows.push([ours, native, other]);
  }
  // The ratio of the geometric means is also the geometric mean of the ratios.
  const averages = { total, 'geometric mean': geometricMean };
  for (const [name, average] of Object.entries(averages)) {
    const [ours, native, other] = [0, 1, 2].map((column) => average(rows.map((row) => row[column])));
    printRow(name, time(ours), time(native), ratio(ours, native), '', time(other));
  }
}

export async function listing(inputs: Inputs): Promise<void> {
  /** Each group of four variables has ten models: all but those with exactly two true. */
  const withModels = (groups: number): string => {
    const signs = ['--++', '-+-+', '-++-', '+--+', '+-+-', '++--'];
    const clauses = Array.from({ length: groups }, (_, group) =>
      signs.map((row) => [...row].map((sign, i) => Number(sign + (4 * group + i + 1))).join(' ')),
    ).flat();
    return inputs.write(
      `models-${groups}.cnf`,
      `p cnf ${4 * groups} ${clauses.length}\n${clauses.join(' 0\n')} 0\n`,
    );
  };
  const some = withModels(5);
  const many = withModels(6);
  const [ours, million] = await race([satlens('solve', '--all', some), satlens('solve', '--all', many)], 5);
  const [picosat] = await race([peer('picosat', '--all', some)], 1);
  printPeerHeading('peer');
  printAgainstPeer('100,000 models, against picosat --all', [ours, picosat]);
  printAgainstPeer('a million models, against 100,000', [million, ours]);
}
