/** What a command says beside its answer, so that the answer does not mislead. */
import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { pigeonhole } from '../support/engine.js';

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

test('when explain runs out of time it says how to ask for less, and that gets an answer', () => {
  const input = `easy or free\neasy\n(${pigeonhole(12).replaceAll('\n', ') and (')}) or escape`;
  const explain = (...flags) => satlens(['explain', ...flags], { input });
  const build = outOfTimeOnce((findings) => findings.at(-1).status === 'sat');
  expect(build.satlens(['explain', `--timeout=${HOUR}`], { input }).stderr).toContain(
    "To ask for less, name one variable with '--why', or give some values with '--assume'.",
  );
  expect(explain('--why', 'easy').stdout).toContain('easy is true in every model.');
  expect(explain('--assume', 'p0h0,p1h0').stdout).toContain('escape = true');
});

test.each([
  [
    'var x in 1..2; x > 1',
    "satlens: Numbers and choices have no 'classic' encoding, so these clauses are in 'compact'.\n",
  ],
  ['a or b', ''],
])("cnf says if 'classic' is not what it gives, for %s", (text, remark) =>
  expect(satlens(['cnf', '--encoding', 'classic', '-e', text]).stderr).toBe(remark),
);
