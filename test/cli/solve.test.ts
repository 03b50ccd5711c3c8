import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';

const [SAT, UNSAT] = ['p cnf 2 2\n1 0\n-2 0\n', 'p cnf 1 2\n1 0\n-1 0\n'];
const solve = (input, ...args) => satlens(['solve', ...args], { input });

test.each([
  [SAT, [], 10, 's SATISFIABLE\nv 1 -2 0\n'],
  [UNSAT, [], 20, 's UNSATISFIABLE\n'],
  [SAT, ['--assume', '2'], 20, 's UNSATISFIABLE\n'],
  [SAT, ['--format', 'literals'], 0, '1 -2\n'],
  [UNSAT, ['--format', 'literals'], 0, '0\n'],
  [UNSAT, ['--format', 'yesno'], 0, 'NO\n'],
  ['a and not bc', [], 0, 'satisfiable\na  = true\nbc = false\n'],
  ['a xor b', ['--assume', '!a', '--format', 'csv'], 0, 'a,b\n0,1\n'],
  ['a and not b', ['--aux', '--format', 'csv'], 0, 'a,b,phi0,phi1\n1,0,1,1\n'],
  ['"=x" and "a,b" and "@y"', ['--format', 'csv'], 0, `'=x,"a,b",'@y\n1,1,1\n`],
  ['a xor b', ['--all'], 0, 'satisfiable\na  b\n0  1\n1  0\n2 models\n'],
  ['a xor b', ['--limit', '1'], 0, 'satisfiable\na  b\n0  1\n1 model; there may be more\n'],
  ['p dnf 2 1\n1 -2 0', [], 0, 'satisfiable\nuserdef1 = true\nuserdef2 = false\n'],
  ['p cnf 2 1\n1 -2 0', ['--from', 'dnf', '--format', 'literals'], 0, '1 -2\n'],
])('%j with %j', (input, args, status, stdout) =>
  expect(solve(input, ...args)).toEqual({ status, stdout, stderr: '' }),
);

test('JSON', () => {
  expect(
    JSON.parse(solve('c 1 rain\nc 2 wet\np cnf 3 3\n1 0\n-2 0\n3 0', '--all', '--format', 'json').stdout),
  ).toEqual({
    status: 'sat',
    solver: 'cadical',
    models: [{ rain: true, wet: false, 3: true }],
    complete: true,
    stats: { variables: 3, helpers: 0, clauses: 3, seconds: expect.any(Number) },
  });
});

test.each([
  ['json', 4, /"status": "unknown".*"models": \[\].*"reason": "timeout"/],
  ['competition', 0, /^s UNKNOWN\n$/],
  ['yesno', 4, /^UNKNOWN\n$/],
])('out of time, in %s', (format, status, stdout) =>
  expect(solve(pigeonhole(12), '--timeout', '0.1', '--format', format)).toEqual({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringContaining('Raise --timeout'),
  }),
);

test('a trace of DIMACS is on comment lines', () => {
  expect(solve(SAT, '--trace').stdout).toMatch(/^(c .*\n)+s SATISFIABLE\nv 1 -2 0\n(c .*\n)*$/);
});

test('stages and warnings go to standard error', () => {
  const { stdout, stderr } = solve('1 0', '--verbose');
  expect(stdout).toBe('s SATISFIABLE\nv 1 0\n');
  expect(stderr).toMatch(/<stdin>:1:1: warning missing-header[^]*\] satisfiable, after/);
});

test('bad input gets its place, an excerpt and a caret', () => {
  expect(solve('a\nb and phi1')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^<stdin>:2:7: error reserved-name: .*\n {2}b and phi1\n {8}\^{4}\n$/),
  });
});

test.each([
  [['--solver', 'z3'], 'The solvers are cadical, dpll'],
  [['--assume', 'x'], "There is no variable 'x'"],
  [['--limit', '0'], 'whole number from 1 up'],
  [['--trace', '--solver', 'cadical'], 'Only a textbook solver'],
  [['--nonsense'], 'unknown option'],
])('%j is wrong usage', (args, cause) =>
  expect(solve('a', ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) }),
);

test('branching reports its calls beside YES', () => {
  expect(solve('2 3\n1 1 1\n-2 -2 -2\n2 -1 1\n', '--solver', 'branching')).toEqual({
    status: 0,
    stdout: 'YES\n1=TRUE, 2=FALSE\n',
    stderr: '(calls: 3)\n',
  });
});
