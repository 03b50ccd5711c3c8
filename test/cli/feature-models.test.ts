import { expect, test } from 'vitest';
import { count, parse, solve } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';

const input = `features
    Lamp {abstract, price 9.5}
        mandatory
            Bulb {abstract}
                alternative
                    LED {price 4.25, label 'cool'}
                    Halogen {price 1}
        optional
            Extras {abstract true}
                optional
                    Dimmer {price 3, abstract false}
                    Voucher {price -2}
constraints
    Halogen => Dimmer & !Voucher
`;
const run = (...args) => satlens(args, { input });

test('the best product by an attribute has its exact sum', async () => {
  const {
    models: [model],
    objectives,
    optimal,
  } = JSON.parse(run('solve', '--minimize', 'price', '--format', 'json').stdout);
  expect({ objectives, optimal }).toEqual({ objectives: ['11.75'], optimal: true });
  expect(model).toMatchObject({ LED: true, Voucher: true, Dimmer: false });
  expect(run('solve', '--maximize', 'price', '--assume', '!LED').stdout).toContain('price = 13.50');
  expect(await solve(parse(input), { maximize: 'price' })).toMatchObject({ objectives: ['16.75'] });
});

test('abstract features can be left out of a count and a list', async () => {
  // Without its children, `Extras` can be on or off.
  expect(run('count').stdout).toBe('6\n');
  expect(run('count', '--ignore-abstract')).toMatchObject({ stdout: '5\n', stderr: '' });
  const rows = run('solve', '--all', '--ignore-abstract', '--format', 'csv').stdout.trim().split(/\r?\n/);
  expect([rows[0], rows.length - 1]).toEqual(['LED,Halogen,Dimmer,Voucher', 5]);
  expect(await count(parse(input), { ignoreAbstract: true })).toBe(5n);
});

test.each([
  [['solve', '--minimize', 'prize'], "Did you mean 'price'?"],
  [['solve', '--minimize', 'label'], 'It must be a number'],
  [['solve', '--minimize', 'price', '-e', 'a'], "write 'minimize(…)'"],
  [['count', '--ignore-abstract', '-e', 'a'], 'Only a feature model in UVL'],
])('%j is refused', (args, words) =>
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) }),
);

test("a folder's check lists a finding once, though the file that has it is imported too", () => {
  const cwd = folderWith({
    'main.uvl': 'imports\n\tpart\nfeatures\n\tR\n\t\tmandatory\n\t\t\tpart.P\nconstraints\n\t!part.B\n',
    'part.uvl': 'features\n\tP\n\t\toptional\n\t\t\tA\n\t\t\tB\nconstraints\n\t!A\n',
  });
  const args = ['check', '.', '--timeout', '60', '--fail-on', 'dead-feature', '--format', 'json'];
  const { stdout, stderr } = satlens(args, { cwd });
  expect(JSON.parse(stdout).map(({ message }) => message.split(':')[0])).toEqual([
    "'part.B' is dead",
    "'A' is dead",
  ]);
  expect(stderr).toContain('with 2 findings');
});
