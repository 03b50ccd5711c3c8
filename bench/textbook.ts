/** The textbook algorithms: on SATLIB's files, and as their inputs grow. */
import { basename } from 'node:path';
import { Exit } from '../server/src/cli/exit.js';
import type { SolveJson } from '../server/src/protocol.js';
import { formulaText, type Inputs } from './inputs.js';
import { satlensOutput, race, satlens } from './processes.js';
import { percentile } from './statistics.js';
import { memory, printAgainstPeer, printPeerHeading, printRow, time } from './tables.js';

const SEEDS = [1, 2, 3, 4, 5];

const satlibFiles = {
  dpll: /^uu?f100-/,
  branching: /^uu?f50-/,
  'davis-putnam': /^(uf20-|dubois[25]0\.|pret150_25\.|hole[67]\.)/,
};

export async function textbook(inputs: Inputs): Promise<void> {
  for (const [solver, pattern] of Object.entries(satlibFiles)) {
    for (const path of inputs.real('satlib', pattern)) {
      const command = satlens('solve', `--solver=${solver}`, '--timeout=10', '--format=literals', path);
      const [{ status, seconds, megabytes }] = await race([command], 1, [0, Exit.Undecided]);
      printRow(
        `${solver} ${basename(path)}`,
        status === Exit.Undecided ? 'undecided' : time(seconds),
        memory(megabytes),
      );
    }
  }
}

export async function growth(inputs: Inputs): Promise<void> {
  const formulas = [10, 1].map((megabytes) =>
    inputs.write(`${megabytes}.bool`, formulaText(megabytes, '\n')),
  );
  printPeerHeading('1 MB');
  printAgainstPeer(
    'linear on a formula of 10 MB',
    await race(
      formulas.map((path) => satlens('solve', '--solver=linear', path)),
      3,
      [0, Exit.Undecided],
    ),
  );

  printRow('\nbranching, random 3-SAT with 6n clauses', 'median calls', 'nth root', '1.84ⁿ');
  for (const variables of [10, 20, 40, 60, 80]) {
    const calls = SEEDS.map((seed) => {
      const path = inputs.generate('random', { variables, clauses: 6 * variables, seed });
      return (JSON.parse(satlensOutput('solve', '--solver=branching', '--format=json', path)) as SolveJson)
        .stats.calls;
    });
    const median = percentile(calls, 0.5);
    printRow(
      `n = ${variables}`,
      median,
      (median ** (1 / variables)).toFixed(2),
      (1.84 ** variables).toPrecision(3),
    );
  }
}
