/** Minimal forms beside Espresso, and a long truth table beside listing as many models. */
import { readFileSync } from 'node:fs';
import { espresso } from 'espresso-iisojs';
import { Random } from '../server/src/cnf/random.js';
import type { Simplification } from '../server/src/index.js';
import type { Inputs } from './inputs.js';
import { answerOf, named, race, satlens } from './processes.js';
import { printAgainstPeer, printPeerHeading, printRow, time } from './tables.js';
import type { Cost } from './cost.js';

async function simplified(
  inputs: Inputs,
  work: string,
  formula: string,
  ...flags: string[]
): Promise<Simplification & Cost> {
  const command = satlens('simplify', '--format=json', ...flags, inputs.write('formula.bool', formula));
  const [cost, simplification] = await answerOf<Simplification>(named(work, command));
  return { ...simplification, ...cost };
}

/** A literal is twice its variable, plus 1 if it is positive, as Espresso has it. */
async function printDnf(inputs: Inputs, work: string, terms: number[][], hasPeer = true): Promise<void> {
  const text = terms
    .map((term) => term.map((literal) => `${literal & 1 ? '' : '!'}x${literal >> 1}`).join(' & '))
    .join(' | ');
  const ours = await simplified(inputs, work, text, '--to=dnf');
  const theirs = hasPeer ? espresso(terms) : undefined;
  printRow(
    work,
    time(ours.seconds),
    `${ours.terms} / ${ours.literals}`,
    theirs ? `${theirs.length} / ${theirs.flat().length}` : '',
    ours.minimal ? 'minimal' : 'so far',
  );
}

export async function simplifying(inputs: Inputs): Promise<void> {
  const random = new Random();
  printRow('terms / literals', 'time', 'satlens', 'Espresso');
  for (const count of [4, 6, 7, 8, 10]) {
    for (const percent of [25, 50, 50, 75]) {
      const points = [...Array(2 ** count).keys()].filter(() => random.below(100) < percent);
      const terms = points.map((point) =>
        Array.from({ length: count }, (_, i) => 2 * i + ((point >> i) & 1)),
      );
      await printDnf(inputs, `${count} variables, true at ${percent}%`, terms);
    }
  }
  // Each of the ten terms is split in four, and has to be put together again.
  const split = Array.from({ length: 40 }, (_, i) => [
    ...Array.from({ length: 20 }, (_, j) => 2 * (20 * (i >> 2) + j) + (j % 3 === 0 ? 0 : 1)),
    ...[0, 1].map((bit) => 2 * ((20 * (i >> 2) + 30 + bit) % 200) + ((i >> bit) & 1)),
  ]);
  await printDnf(inputs, '200 variables, ten terms', split, false);

  printRow('literals', 'time', 'before', 'after');
  for (const path of inputs.real('infix', /^simplify_formulas/)) {
    for (const [index, line] of readFileSync(path, 'utf8').trim().split('\n').entries()) {
      const work = `formula ${index + 1}`;
      const { seconds, literals } = await simplified(inputs, work, line);
      printRow(work, time(seconds), line.match(/\w+/g)?.length ?? 0, literals);
    }
  }

  printPeerHeading('solve --all');
  const always = (count: number): string =>
    Array.from({ length: count }, (_, i) => `(x${i} or not x${i})`).join(' and ');
  for (const count of [18, 20]) {
    const path = inputs.write(`rows-${count}.bool`, always(count));
    printAgainstPeer(
      `a table of ${count} variables`,
      await race([satlens('table', path), satlens('solve', '--all', path)], 3),
    );
  }
}
