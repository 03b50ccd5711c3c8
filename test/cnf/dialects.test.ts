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

test.each([
  ['p wcnf 1 2 0\n3 1 0\n5 -1 0\n', ['information no-soft-clauses']],
  ['p wcnf 1 2 1\n1 1 0\n1 -1 0\n', ['information no-soft-clauses']],
  ['p wcnf 1 2 1\n1 1 0\n2 -1 0\n', ['warning header-mismatch']],
  ['p wcnf 1 1 9\n9 1 0\n', []],
  ['h 1 0\n4 1 0 2 0\n', ['information empty-soft-clause']],
  ['h 1 0\n4 0\n', []],
])('WCNF that may not say what was meant: %j', (text, codes) =>
  expect(codesOf(text, 'a.wcnf')).toEqual(codes),
);

test.each([
  'c 1 a\nc 2 b\np cnf 2 2\nc 1 init\n1 0\nc 2 step\n2 0\n',
  'p cnf 2 2\nc 1 a\nc 2 b\nc 1 init\n1 0\nc 2 step\n2 0\n',
  'c 1 a\nc 2 b\nc 1 init\n1 0\nc 2 step\n2 0\n',
])('a numbered heading renames nothing: %j', (text) =>
  expect([...problemOf(text, 'a.cnf').variables.names.values()]).toEqual(['a', 'b']),
);

test.each([
  ['p pcnf 3 1 1\nvp 1 0\n1 2 0\n', []],
  ['p cnf 3 1 1\nc p show 1 0\n1 2 0\n', []],
  ['p cnf 3 1 2\nc p show 1 0\n1 2 0\n', ['warning header-mismatch']],
])("the counting competition's headers: %j", (input, codes) => {
  expect(codesOf(input, 'a.cnf')).toEqual(codes);
  expect(satlens(['count'], { input }).stdout).toBe('2\n');
  expect(satlens(['fmt'], { input }).stdout).toBe(input);
});

test('a damaged line of a projection is not passed over', () =>
  expect(codesOf('p cnf 3 1\nvp 2 x3 0\n1 2 0\n', 'a.cnf')).toEqual(['warning ignored-text']));

test.each(['p cnf 3 1 9\n2 1 3 0\n', 'p pcnf 3 1 1\n1 2 0\n'])(
  'a third number without a projection is refused: %j',
  (text) => expect(codesOf(text, 'a.cnf')).toEqual(['error invalid-header']),
);

test.each(['p edge 2 1\ne 1 2\n', 'c a graph\np col 2 1\ne 1 2\n', 'p sp 2 1\na 1 2 7\n'])(
  'a graph is called a graph: %j',
  (text) =>
    expect(findingsOf(text, 'a.col')).toMatchObject([{ message: expect.stringContaining('a DIMACS graph') }]),
);

test.each([
  ['c made by a script\np cnf 2 2\n1 -2 0\n2 0\n', 'DIMACS'],
  ['h 1 2 0\n3 -1 0\n', 'WCNF'],
  ['p dnf 2 1\n1 2 0\n', 'DIMACS DNF'],
])('clauses that are saved as .bool get one error, whose advice works: %j', (text, format) => {
  const [{ message }, ...others] = findingsOf(text, 'a.bool');
  expect([message, others]).toEqual([expect.stringContaining(`This text is ${format},`), []]);
  expect(findingsOf(text, `a${/\.\w+(?=\.$)/.exec(message)}`)).toEqual([]);
});
