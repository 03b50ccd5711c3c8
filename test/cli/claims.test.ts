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

test('in a claim about DIMACS, a number in quotes is a variable without a name', () => {
  const claimed = (claim, input = 'c 3 rain\np cnf 3 1\n1 2 0\n') =>
    satlens(['prove', '--claim', claim], { input });
  expect(claimed('"1" or "2"')).toMatchObject({ status: 0, stderr: '' });
  expect(claimed('"1"').stdout).toContain('fails');
  expect(claimed('possible "999999" and not "1"', 'p cnf 1000000 1\n1 2 0\n').status).toBe(0);
  expect(claimed('1')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('For variable 1, write "1".'),
  });
  expect(claimed('atleast(1, "1", "2") or true').stderr).toBe('');
  expect(claimed('"1" or 2').stderr).toContain('For variable 2, write "2".');
  expect(claimed('"3"').stderr).toContain('Write rain in place of "3".');
  expect(claimed('"4"').stderr).toContain('There is no variable 4.');
});

test('a sequent is argued from its premises', () =>
  expect(satlens(['prove', '-e', 'p implies q, p |= q']).stdout).toContain(`
    p is true, by the premise: p
    so q is true, by the premise: p implies q
    so the conclusion holds: q
`));
