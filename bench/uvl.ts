/** Feature models in UVL. `expand` does little more than to read one, so it shows the reader's share of `count`. */
import { basename } from 'node:path';
import { Random } from '../server/src/cnf/random.js';
import type { Inputs } from './inputs.js';
import { bareNode, race, satlens } from './processes.js';
import { memory, printRow, ratio, time } from './tables.js';

/** Names are short, since the time goes by the number of words. */
function modelText(features: number, constraints: number): string {
  const random = new Random();
  const name = (): string => `F${random.below(features)}`;
  return [
    'features\n\tRoot\n\t\toptional\n',
    ...Array.from({ length: features }, (_, i) => `\t\t\tF${i}\n`),
    'constraints\n',
    ...Array.from({ length: constraints }, () => `\t${name()} => ${name()} | ${name()}\n`),
  ].join('');
}

export async function uvl(inputs: Inputs): Promise<void> {
  printRow('', 'count', 'to node -e 0', 'expand', 'peak', 'check');
  for (const path of inputs.real('uvl', /\.uvl$/)) {
    const runs = [satlens('count', path), satlens('expand', path), satlens('check', path), bareNode];
    const [count, expand, check, node] = await race(runs, 3);
    const cells = [time(count.seconds), ratio(count.seconds, node.seconds), time(expand.seconds)];
    printRow(basename(path), ...cells, memory(count.megabytes), time(check.seconds));
  }
  const [large] = await race([satlens('expand', inputs.write('large.uvl', modelText(10_000, 40_000)))], 3);
  printRow('10,000 features and 40,000 constraints', '', '', time(large.seconds), memory(large.megabytes));
}
