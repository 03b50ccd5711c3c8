import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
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

test.each([
  [{ assumptions: { a: true } }, "Did you mean 'assume'?"],
  [{ timeout: 1 }, "Did you mean 'timeLimit', in seconds?"],
  [{ singal: undefined }, "Did you mean 'signal'?"],
  [{ colour: 'red' }, 'Its options are assume, signal, timeLimit.'],
])('the unknown option in %j gets one warning, and no error', async (options, advice) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (let i = 0; i < 2; i++) expect(await count(parse('a or b'), options)).toBe(3n);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringContaining(advice)]);
});
