import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, solve, toCnf } from '../../server/src/index.js';
import { isInstalled } from '../../server/src/solvers/external/programs.js';
import { cli, folderWith } from '../support/cli.js';
import { fakeSolver, stubbornSolver } from '../support/solvers.js';

const solveWith = (solverCommand, options) => solve(parse('a and not b'), { solverCommand, ...options });

test('a model may come on many lines, and leave variables out', async () => {
  const script = "console.log('c hello\\ns SATISFIABLE\\nv\\t1\\r\\nv 0'); process.exitCode = 10";
  expect(await solveWith(fakeSolver(script))).toEqual({ status: 'sat', model: { a: true, b: false } });
});

test.each([
  ["console.log('s SATISFIABLE\\nv 1 2 0')", 'does not satisfy the input'],
  ["console.log('s UNSATISFIABLE'); process.exitCode = 10", 'contradicted itself'],
  [
    "console.log('s UNSATISFIABLE'); console.error('disk full'); process.exitCode = 3",
    'exit status 3. It said: disk full',
  ],
  ["process.kill(process.pid, 'SIGKILL')", 'crashed with the signal SIGKILL'],
  ['process.exitCode = 20', 'gave no answer'],
])('%s is an error, not a verdict', (script, cause) =>
  expect(solveWith(fakeSolver(script))).rejects.toThrow(cause),
);

test('a missing program and an unknown name say what to do', async () => {
  await expect(solveWith('no-such-solver {}')).rejects.toThrow("no program 'no-such-solver' on the PATH");
  await expect(solve(parse('a'), { solver: 'z3' })).rejects.toThrow('The solvers are cadical, dpll');
});

test('no shell reads the command', async () => {
  const script = "console.log(process.argv[3] === '$HOME;x' ? 's UNSATISFIABLE' : 's UNKNOWN')";
  expect((await solveWith(`${fakeSolver(script)} $HOME;x`)).status).toBe('unsat');
});

test('a cancel ends the process and its children, and removes the file', async () => {
  const solver = stubbornSolver();
  const cancel = new AbortController();
  const answer = solveWith(solver.command, { signal: cancel.signal });
  await solver.started();
  cancel.abort();
  expect(await answer).toEqual({ status: 'unknown', reason: 'cancelled' });
  await solver.expectGone();
});

test('so does a time limit', async () => {
  expect(await solveWith(stubbornSolver().command, { timeLimit: 0.3 })).toEqual({
    status: 'unknown',
    reason: 'timeout',
  });
});

test('so does Ctrl-C, which leaves no output file either', async () => {
  const [solver, cwd] = [stubbornSolver(), folderWith()];
  const child = spawn(
    process.execPath,
    [cli, 'solve', '-e', 'a', '--solver-command', solver.command, '-o', 'out.txt'],
    { cwd },
  );
  await solver.started();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  await solver.expectGone();
  expect(readdirSync(cwd)).toEqual([]);
});

for (const executable of ['cadical', 'minisat', 'picosat', 'cryptominisat5']) {
  test.skipIf(!process.env.CI && !isInstalled({ executable }))(
    `${executable} reads exported CNF without a warning`,
    () => {
      for (const encoding of ['classic', 'compact']) {
        const cwd = folderWith({
          'f.cnf': toCnf(parse('"air con" xor żółć\nvanishes or true'), { encoding }).toDimacs(),
        });
        const { status, stdout, stderr } = spawnSync(executable, ['f.cnf'], { cwd, encoding: 'utf8' });
        expect(status).toBe(10);
        expect((stdout + stderr).replace(/WARNING: for repeatability.*/, '')).not.toMatch(/warning|error/i);
      }
    },
  );
}
