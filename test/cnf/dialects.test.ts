/** Files that are near DIMACS, and that must not be read as something else in silence. */
import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';
import { findingsOf, problemOf } from '../support/engine.js';

const codesOf = (text, name) => findingsOf(text, name).map(({ severity, code }) => `${severity} ${code}`);

test('the format maxsat has a cost without an objective too', () =>
  expect(satlens(['solve', '--format', 'maxsat'], { input: 'p cnf 1 1\n1 0\n' }).stdout).toBe(
    'o 0\ns SATISFIABLE\nv 1\n',
  ));

test('plain CNF that is read as WCNF has soft clauses of weight 1', () => {
  const input = 'p cnf 2 3\n2 0\n-2 0\n2 -1 0\n';
  expect(satlens(['solve', '--from', 'wcnf'], { input }).stdout).toMatch(/^o 1\ns OPTIMUM FOUND$/m);
  expect(satlens(['fmt', '--from', 'wcnf'], { input }).stdout).toBe(input);
});
