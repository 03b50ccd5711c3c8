import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { count, load, models, parse, SatlensError, solve, UndecidedError } from '../server/src/index.js';
import { pigeonhole } from './support/engine.js';

test('a model has the declared variables that no clause uses', async () => {
  const problem = parse('p cnf 100000 1\n7 0');
  const { model } = await solve(problem);
  expect([problem.variables.length, Object.keys(model).length, model[7]]).toEqual([100_000, 100_000, true]);
});

test.each(['a', ['a'], new Map([['a', true]]), { a: undefined }, { a: 'false' }])(
  'to assume %o is an error',
  (assume) => expect(count(parse('a or b'), { assume })).rejects.toThrow(SatlensError),
);

test('load takes a URL', async () => {
  expect(await count(await load(pathToFileURL('examples/tour.bool')))).toBe(42n);
});

test('a signal or a time limit ends the work, with its reason', async () => {
  const hard = parse(pigeonhole(12));
  expect(await solve(hard, { signal: AbortSignal.timeout(50) })).toEqual({
    status: 'unknown',
    reason: 'cancelled',
  });
  await expect(models(hard, { timeLimit: 0.05 }).next()).rejects.toEqual(new UndecidedError('timeout'));
});
