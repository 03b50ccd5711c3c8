import { expect, test } from 'vitest';
import { parse, verify } from '../../server/src/index.js';

const problem = parse('var seats in 1..5000, plan in {free, pro}\nseats < 100');

test.each([
  ['seats >= 10', true],
  ['seats != 7\nseats >= 100', false],
])('pins with a condition are verified: %j', async (model, valid) =>
  expect(await verify(problem, { model })).toMatchObject({ valid }),
);

test('a pin with a value that its variable lacks is not called an unknown variable', () =>
  expect(verify(problem, { model: 'plan = team' })).rejects.toThrow("'plan' is in {free, pro}"));
