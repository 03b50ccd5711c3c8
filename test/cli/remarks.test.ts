/** What a command says beside its answer, so that the answer does not mislead. */
import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';

test.each(['dpll', 'davis-putnam', 'branching'])('a trace of %s says what its helpers stand for', (solver) =>
  expect(satlens(['solve', '--trace', '--solver', solver, '-e', 'a or b and c']).stdout).toContain(
    'The helpers stand for:\n  phi0 = b and c  (line 1)\n  phi1 = a or b and c  (line 1)\n',
  ),
);

test.each([
  ['count', "the count is projected on 1 variable, as 'show' asks."],
  ['simplify', "'show' applies only to counting and listing, so the formula is over all variables."],
  ['table', "'show' applies only to counting and listing, so the table is over all variables."],
])("%s says what it does with 'show'", (command, remark) =>
  expect(satlens([command, '-e', 'a or b; show a']).stderr).toBe(`satlens: ${remark}\n`),
);
