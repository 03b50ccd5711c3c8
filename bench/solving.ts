/** The built-in CaDiCaL against native solvers: starting up, hard problems, and listing models. */
import { basename } from 'node:path';
import type { Inputs } from './inputs.js';
import {
  bareNode,
  memory,
  printAgainstPeer,
  printPeerHeading,
  printRow,
  race,
  ratio,
  satlens,
  time,
} from './measure.js';

export function startup(inputs: Inputs): void {
  printPeerHeading('node -e 0');
  const files = { 'tiny.cnf': 'p cnf 3 2\n1 -2 0\n2 3 0\n', 'tiny.bool': '(a || b) && c || !(d && e)\n' };
  for (const [name, text] of Object.entries(files))
    printAgainstPeer(`solve ${name}`, race([satlens('solve', inputs.write(name, text)), bareNode], 31));
}

const MINISAT_SECONDS = 60;

export function industrial(inputs: Inputs): void {
  const paths = inputs.real('industrial');
  if (paths.length === 0) return;
  printRow('', 'satlens', 'cadical', 'ratio', 'peak', 'minisat');
  const rows = paths.map((path) => {
    const minisat = ['minisat', '-verb=0', `-cpu-lim=${MINISAT_SECONDS}`, path];
    const costs = race([satlens('solve', path), ['cadical', '-q', path], minisat], 3);
    const [ours, native, other] = costs.map(({ seconds }) => seconds);
    printRow(
      basename(path),
      time(ours),
      time(native),
      ratio(ours, native),
      memory(costs[0].megabytes),
      time(other),
    );
    return [ours, native, other];
  });
  const averages: Record<string, (values: number[]) => number> = {
    total: (values) => values.reduce((sum, value) => sum + value),
    'geometric mean': (values) => values.reduce((product, value) => product * value) ** (1 / values.length),
  };
  for (const [name, average] of Object.entries(averages)) {
    const [ours, native, other] = [0, 1, 2].map((column) => average(rows.map((row) => row[column])));
    printRow(name, time(ours), time(native), ratio(ours, native), '', time(other));
  }
}

export function listing(inputs: Inputs): void {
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
  const [some, many] = [withModels(5), withModels(6)];
  const [ours, million] = race([satlens('solve', '--all', some), satlens('solve', '--all', many)], 5);
  const [picosat] = race([['picosat', '--all', some]], 1);
  printPeerHeading('peer');
  printAgainstPeer('100,000 models, against picosat --all', [ours, picosat]);
  printAgainstPeer('a million models, against 100,000', [million, ours]);
}
