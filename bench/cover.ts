/** Covering arrays: their rows beside those of PICT, and pairwise plans for real feature models. */
import { basename } from 'node:path';
import type { Cover } from '../server/src/index.js';
import { grouped } from '../server/src/text/wording.js';
import type { Inputs } from './inputs.js';
import { answerOf, satlens } from './processes.js';
import { memory, printRow, time } from './tables.js';

interface Shape {
  /** How many variables there are with each number of values. */
  readonly groups: readonly (readonly [values: number, count: number])[];
  readonly strength: number;
  /** The rows of Microsoft's PICT with its defaults. */
  readonly pict: number;
}

const SHAPES: readonly Shape[] = [
  { groups: [[3, 4]], strength: 2, pict: 12 },
  { groups: [[3, 13]], strength: 2, pict: 19 },
  { groups: [[2, 100]], strength: 2, pict: 16 },
  {
    groups: [
      [4, 15],
      [3, 17],
      [2, 29],
    ],
    strength: 2,
    pict: 38,
  },
  { groups: [[10, 20]], strength: 2, pict: 213 },
  { groups: [[3, 10]], strength: 3, pict: 67 },
];

async function printCover(name: string, path: string, strength: number, pict?: number): Promise<void> {
  const command = satlens('cover', path, `--strength=${strength}`, '--timeout=120', '--format=json');
  const [cost, { models, covered, complete }] = await answerOf<Cover>(command);
  const combinations = complete ? grouped(covered) : 'not all';
  printRow(name, combinations, models.length, pict ?? '', time(cost.seconds), memory(cost.megabytes));
}

export async function cover(inputs: Inputs): Promise<void> {
  printRow('', 'combinations', 'rows', 'PICT', 'time', 'peak');
  for (const { groups, strength, pict } of SHAPES) {
    const name = groups.map(([values, count]) => `${values}^${count}`).join(' ');
    const text = groups.map(([values, count]) => `var x${values}[1..${count}] in 1..${values}\n`).join('');
    await printCover(`${name}, strength ${strength}`, inputs.write('shape.bool', text), strength, pict);
  }
  for (const path of [...inputs.real('uvl', /\.uvl$/), ...inputs.real('feature-models')])
    await printCover(basename(path), path, 2);
}
