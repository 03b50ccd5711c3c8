import { expect, test } from 'vitest';
import { cover, load, parse, render } from '../../server/src/index.js';
import { coverageNotes } from '../../server/src/output/models/coverage.js';
import { pigeonhole } from '../support/engine.js';

test('the same seed gives the same rows, with or without a time limit', async () => {
  const problem = await load('examples/flags.bool');
  const [first, again, other] = await Promise.all(
    [{ seed: 5 }, { seed: 5, timeLimit: 600 }, { seed: 6 }].map((options) => cover(problem, options)),
  );
  expect(again).toEqual(first);
  expect(other.models).not.toEqual(first.models);
  expect(JSON.parse(await render(problem, first, { format: 'json' }))).toMatchObject(first);
});

test('a plan that is cut short does not claim to know how many pairs are possible', async () => {
  const problem = parse(pigeonhole(14).replace(/^.+$/gm, 'a and b -> ($&)'));
  const start = [{ a: false, b: false }];
  const plan = await cover(problem, { on: ['a', 'b'], start, timeLimit: 1 });
  expect(plan).toMatchObject({
    combinations: null,
    combinationsAtMost: 4,
    complete: false,
    reason: 'timeout',
  });
  expect(plan.covered).toBe(plan.models.length);
});

test('its share is then a lower bound, which is never rounded up', () => {
  const coverage = { covered: 9999, candidates: 10_000, isSettled: false, width: 2, boundaries: [] };
  expect(coverageNotes(7, coverage)).toEqual([
    '7 rows cover 9,999 pairs; how many are possible is not settled, but it is at most 10,000, so at least 99.9% are covered',
  ]);
});

test('a cancelled call has no rows, and says why', async () => {
  expect(await cover(parse('a or b'), { signal: AbortSignal.abort() })).toMatchObject({
    status: 'unknown',
    models: [],
    complete: false,
    reason: 'cancelled',
  });
});

test.each([
  [{ strength: 7 }, "'strength' is a whole number, from 1 to 6."],
  [{ limit: 0 }, "'limit' is a whole number, from 1 up."],
  [{ start: 'plan.csv' }, "'start' is a list of models"],
  [{ strength: 5 }, "Choose fewer variables with 'on', or lower 'strength'."],
])('%j is refused', (options, message) =>
  expect(cover(parse('var x[1..100]'), options)).rejects.toThrow(message),
);
