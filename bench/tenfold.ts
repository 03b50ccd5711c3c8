/** Ten times the size should take at most about ten times the time. */
import { upTo } from '../server/src/analysis/session.js';
import type { Inputs } from './inputs.js';
import { named, race, satlens } from './processes.js';
import { memory, printRow, ratio, time } from './tables.js';

interface Family {
  readonly name: string;
  readonly commands: readonly string[];
  readonly extension: string;
  readonly size: number;
  readonly text: (size: number) => string;
}

const lines = (line: (i: number) => string) => (size: number) => upTo(size, 1).map(line).join('\n');

const claims = (name: string, size: number, claim: (i: number) => string): Family => ({
  name: `claims ${name}`,
  commands: ['prove'],
  extension: 'bool',
  size,
  text: lines((i) => `a${i} -> b${i}\n${claim(i)}`),
});

const softClauses = (name: string, hard: (i: number) => string): Family => ({
  name: `soft clauses ${name}`,
  commands: ['solve'],
  extension: 'wcnf',
  size: 2000,
  text: lines((i) => `${hard(2 * i)}\n1 ${2 * i} 0`),
});

const families: readonly Family[] = [
  ...[200, 2000].map((size) => claims('that hold', size, (i) => `prove not b${i} -> not a${i}`)),
  claims('with a model', 200, (i) => `possible a${i} and b${i}`),
  {
    name: 'in exactly(1, …)',
    commands: ['count', 'explain'],
    extension: 'bool',
    size: 800,
    text: (size) => `var x[1..${size}]\nexactly(1, x[i] for i in 1..${size})`,
  },
  ...[9, 1_000_000].map((most) => ({
    name: `numbers up to ${most} in a chain`,
    commands: ['solve'],
    extension: 'bool',
    size: 300,
    text: (size: number) =>
      `var x[1..${size}] in 0..${most}\nforall i in 2..${size}: x[i - 1] + x[i] >= ${most} and x[i - 1] != x[i]`,
  })),
  softClauses('against units', (x) => `h -${x} 0`),
  softClauses('that conflict', (x) => `h -${x} ${x - 1} 0\nh -${x} -${x - 1} 0`),
];

export async function tenfold(inputs: Inputs): Promise<void> {
  printRow('', 'time', 'ten times', 'ratio', 'peak');
  for (const { name, commands, extension, size, text } of families) {
    const sizes = [size, 10 * size];
    const paths = sizes.map((each) => inputs.write(`${each}.${extension}`, text(each)));
    for (const command of commands) {
      const [small, large] = await race(
        paths.map((path, i) => named(`${command}, ${sizes[i]} ${name}`, satlens(command, path))),
        3,
        [0, 10, 30],
      );
      printRow(
        `${command}, ${size} ${name}`,
        time(small.seconds),
        time(large.seconds),
        ratio(large.seconds, small.seconds),
        memory(large.megabytes),
      );
    }
  }
}
