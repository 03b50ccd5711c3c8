import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';

test('the JSON has each step with its law and its marks, and the last formula', () =>
  expect(
    JSON.parse(satlens(['rewrite', '--to', 'nnf', '--format', 'json', '-e', 'c and (a -> b)']).stdout),
  ).toEqual({
    start: 'c and (a -> b)',
    steps: [
      {
        law: 'implication',
        formula: 'c and (not a or b)',
        replaced: [{ start: 7, end: 13 }],
        changed: { start: 7, end: 17 },
      },
    ],
    formula: 'c and (not a or b)',
  }));

test('a rewriting that stops early is undecided', () =>
  expect(satlens(['rewrite', '-e', 'var x[1..30]; atmost(9, x[i] for i in 1..30)'])).toMatchObject({
    status: 4,
    stderr: expect.stringContaining('limit of 2,000 symbols'),
  }));
