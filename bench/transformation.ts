/** The Tseitin transformation of large inputs, and how the commands that read them scale. */
import { dnfText, formulaText, type Inputs } from './inputs.js';
import { cadicalReading, named, race, satlens } from './processes.js';
import { memory, printAgainstPeer, printPeerHeading, printRow, ratio, time } from './tables.js';

export async function transformation(inputs: Inputs): Promise<void> {
  const files = {
    'DNF, 400,000 terms': inputs.write('terms.dnf', dnfText(324_000, 400_000)),
    '12 MB .bool, many lines': inputs.write('lines.bool', formulaText(12, '\n')),
    '12 MB .bool, one line': inputs.write('line.bool', formulaText(12, ' & ')),
  };
  const output = inputs.path('output.cnf');
  printPeerHeading('cadical');
  for (const [name, path] of Object.entries(files))
    printAgainstPeer(
      `cnf of ${name}`,
      await race([satlens('cnf', path, '-o', output), cadicalReading(output)], 3),
    );
}

export async function scaling(inputs: Inputs): Promise<void> {
  // Ten times 12 MB would be past the limit for a formula.
  const makers: Record<string, (scale: number) => string> = {
    'terms.dnf': (scale) => dnfText(324_000 * scale, 400_000 * scale),
    'lines.bool': (scale) => formulaText(9 * scale, '\n'),
    'line.bool': (scale) => formulaText(9 * scale, ' & '),
  };
  printRow('', 'small', 'ten times', 'time ratio', 'peak', 'peak ratio');
  for (const [name, make] of Object.entries(makers)) {
    const paths = [1, 10].map((scale) => inputs.write(`${scale}-${name}`, make(scale)));
    for (const command of ['cnf', 'check', 'fmt']) {
      const [small, large] = await race(
        paths.map((path) => satlens(command, path)),
        3,
      );
      const times = [time(small.seconds), time(large.seconds), ratio(large.seconds, small.seconds)];
      printRow(
        `${command} ${name}`,
        ...times,
        memory(large.megabytes),
        ratio(large.megabytes, small.megabytes),
      );
    }
  }
}

export async function depth(inputs: Inputs): Promise<void> {
  const nested = (levels: number): string => `${'(a or '.repeat(levels)}b${')'.repeat(levels)}`;
  const cases: [work: string, text: string, status: number][] = [
    ['cnf, nested 100,000 deep', nested(100_000), 0],
    ['refusing 100,001 levels', nested(100_001), 1],
    ['cnf of a chain of a million operands', Array.from({ length: 1e6 }, (_, i) => `x${i}`).join(' or '), 0],
  ];
  for (const [work, text, status] of cases) {
    const [cost] = await race([named(work, satlens('cnf', inputs.write('deep.bool', text)))], 3, [status]);
    printRow(work, time(cost.seconds), memory(cost.megabytes));
  }
}
