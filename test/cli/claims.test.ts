import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';

test.each([
  ['not a; prove a -> b or not b; var b', 0, '1 of 1 claim holds, 1 only vacuously'],
  ['a; not a; prove a', 1, '0 of 1 claim holds, 1 vacuous'],
  ['a or b; prove a; possible a', 1, '1 of 2 claims hold'],
])('the last line of prove agrees with its exit status: %s', (text, status, tally) => {
  const run = satlens(['prove', '-e', text]);
  expect([run.status, run.stdout.trim().split('\n').at(-1)]).toEqual([status, tally]);
});

test('a claim that needs no constraint is argued by cases', () =>
  expect(satlens(['prove', '-e', 'prove p or not p']).stdout).toContain(`
    If p is false, the claim holds: p or not p
    Otherwise p is true.
    Then the claim holds too: p or not p
`));
