import { expect, test } from 'vitest';
import { parse, verify } from '../../server/src/index.js';
import { assume } from '../../server/src/questions/subject.js';
import { problemOf } from '../support/engine.js';

const problem = parse('var seats in 1..5000, plan in {free, pro}\nseats < 100');

test.each([
  ['seats >= 10', true],
  ['seats != 7\nseats >= 100', false],
])('pins with a condition are verified: %j', async (model, valid) =>
  expect(await verify(problem, { model })).toMatchObject({ valid }),
);

test('a pin with a value that its variable lacks is not called an unknown variable', () =>
  expect(verify(problem, { model: 'plan = team' })).rejects.toThrow("'plan' is in {free, pro}"));

test.each([
  ['{"seats": 3\n "plan": "pro"}', '<model>:2:2: error syntax-error: A comma is missing'],
  ['{"seats": 3', 'cut off'],
  ['{"seats": 3,}', 'no comma before'],
])('a mistake in the JSON of a model has its place and cause: %j', (model, message) =>
  expect(verify(problem, { model })).rejects.toThrow(message),
);

test('thousands of conditions each get one atom', () => {
  const pins = Array.from({ length: 3000 }, (_, i) => [`seats != ${(i % 2500) + 1}`, true]);
  expect(new Set(assume(problemOf('var seats in 1..1000000'), pins).assumptions).size).toBe(2500);
});

test.each([[[13]], [Array.from({ length: 13 }, (_, i) => i + 1)]])(
  'bits that spell no value are refused: %j',
  (model) =>
    expect(verify(parse('var n in 1..5000\nn * n < 9'), { model })).rejects.toThrow(
      "bits that are given for 'n'",
    ),
);
