/** `count --per-variable` and `sample`, on the command line and in the library. */
import { describe, expect, test } from 'vitest';
import { countPerVariable, parse, sample } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';

const weather = 'rain -> wet; wet or sun';
const projected = 'p cnf 3 2\nc p show 1 2 0\n1 2 0\n-1 3 0\n';
const mostlyUnused = 'p cnf 100000 1\n7 99999 0\n';
const weighted = 'p cnf 1 0\nc p weight 1 0.3 0\n';
const json = (args, input) => JSON.parse(satlens([...args, '--format', 'json'], { input }).stdout);

describe('count --per-variable', () => {
  const command = ['count', '--per-variable'];

  test('JSON keeps the fields of count', () =>
    expect(json([...command, '-e', weather, '--assume', '!rain'])).toEqual({
      assumptions: { rain: false },
      count: '3',
      variables: 3,
      projected: false,
      perVariable: { rain: '0', wet: '2', sun: '2' },
    }));

  test('only the variables of a projection are counted', () =>
    expect(json(command, projected).perVariable).toEqual({ 1: '2', 2: '2' }));

  test('without a model all are 0', () =>
    expect(satlens([...command, '-e', 'a; not a; b']).stdout).toBe('0\na  0\nb  0\n'));

  test('unused variables that are left out are said to be', () => {
    const { stdout, stderr } = satlens([...command, '--format', 'json'], { input: mostlyUnused });
    const { count, perVariable } = JSON.parse(stdout);
    expect([count, perVariable[7], perVariable[1]].map(BigInt)).toEqual([
      3n << 99998n,
      2n << 99998n,
      3n << 99997n,
    ]);
    expect(stderr).toContain('since no clause uses them: 99,934 variables');
  });

  test('weights are refused', () =>
    expect(satlens(command, { input: weighted })).toMatchObject({ status: 1, stdout: '' }));

  test('the library has the same numbers, whatever the names', async () => {
    const { count, perVariable } = await countPerVariable(parse('__proto__ or b'));
    expect([count, ...Object.entries(perVariable)]).toEqual([3n, ['__proto__', 2n], ['b', 2n]]);
  });
});

describe('sample', () => {
  const drawn = (input, ...args) => json(['sample', '--limit', '600', ...args], input).models;
  const share = (models, name) => models.filter((model) => model[name]).length / models.length;

  test('the seed decides, and the library draws the same', async () => {
    const fromLibrary = [];
    for await (const model of sample(parse(weather), { limit: 600, seed: 4 })) fromLibrary.push(model);
    expect(drawn(weather, '--seed', '4')).toEqual(fromLibrary);
    expect(drawn(weather, '--seed', '5')).not.toEqual(fromLibrary);
  });

  test('assumptions hold, and objectives play no part', () => {
    const models = drawn(`${weather}; minimize(sun)`, '--assume', 'wet');
    expect(share(models, 'wet')).toBe(1);
    expect(share(models, 'sun')).toBeCloseTo(1 / 2, 1);
  });

  test('a projection is uniform over its own assignments', () => {
    const models = drawn(projected);
    expect(Object.keys(models[0])).toEqual(['1', '2']);
    expect(share(models, 1)).toBeCloseTo(2 / 3, 1);
  });

  test('variables that no clause uses are drawn too', () => {
    const literals = satlens(['sample', '--format', 'literals'], { input: mostlyUnused }).stdout.split(' ');
    expect(literals.filter((literal) => literal > 0).length / literals.length).toBeCloseTo(1 / 2, 1);
  });

  test('more samples than models claim nothing about the number of models', () => {
    expect(satlens(['sample', '--limit', '2', '-e', 'a']).stdout).toBe(
      'satisfiable\na\n1\n1\n2 samples, drawn uniformly with replacement\n',
    );
    expect(json(['sample', '--limit', '2'], 'a').complete).toBe(false);
  });

  test('without a model there is no sample', () =>
    expect(satlens(['sample', '-e', 'a; not a'])).toMatchObject({ status: 0, stdout: 'unsatisfiable\n' }));

  test('weights are refused', () =>
    expect(satlens(['sample'], { input: weighted })).toMatchObject({ status: 1, stdout: '' }));
});
