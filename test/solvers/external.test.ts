import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse, solve, toCnf } from '../../server/src/index.js';
import { isInstalled, placesOf } from '../../server/src/host/node/programs/find-program.js';
import { cli, folderWith, satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { inShell, onLinux, onUnix } from '../support/platform.js';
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
  ["console.log('s UNSATISFIABLE'); process.exitCode = 30", 'contradicted itself'],
  ["console.log('s SATISFIABLE\\nv 1 2 0'); process.exitCode = 30", 'does not satisfy the input'],
  ['process.exitCode = 20', 'gave no answer'],
  ["console.log('c UNKNOWN option'); process.exitCode = 1", 'exit status 1'],
  ["console.log('s UNKNOWN'); process.exitCode = 20", 'contradicted itself'],
])('%s is an error, not a verdict', (script, cause) =>
  expect(solveWith(fakeSolver(script))).rejects.toThrow(cause),
);

onUnix('so is a crash', () =>
  expect(solveWith(fakeSolver("process.kill(process.pid, 'SIGKILL')"))).rejects.toThrow(
    'crashed with the signal SIGKILL',
  ),
);

test.each(['', 'v ', 'c '])('so is an endless line that starts with %j', (start) => {
  const script = `process.stdout.write('${start}'); (function more() { process.stdout.write('1 '.repeat(1e5), more); })()`;
  return expect(solveWith(fakeSolver(script))).rejects.toThrow('far longer than any answer');
});

test('a model may be one long line, and the last line need not end', async () => {
  const script = `process.stdout.write('s SATISFIABLE\\nv ' + '-2 '.repeat(1e6) + '1')`;
  expect(await solveWith(fakeSolver(script))).toEqual({ status: 'sat', model: { a: true, b: false } });
});

test.skipIf(!process.env.CI && !isInstalled({ executable: 'clasp' })).each([
  ['clasp', 'a and not b', 'sat'],
  ['clasp -n 0', 'a xor b', 'sat'],
  ['clasp', 'a xor b; a <-> b', 'unsat'],
])(
  '%s, whose exit status also tells that the search is complete, answers %j',
  async (solverCommand, text, status) =>
    expect(await solve(parse(text), { solverCommand })).toMatchObject({ status }),
);

const gaveUp = { status: 'unknown', reason: 'incomplete' };

test.each([
  ['c UNKNOWN', 0, gaveUp],
  ['c UNKNOWN', 124, gaveUp],
  ['s INDETERMINATE', 15, gaveUp],
  ['INDETERMINATE', 0, gaveUp],
  ['c UNKNOWN\ns UNSATISFIABLE', 20, { status: 'unsat' }],
])('%j with the exit status %i is no failure', async (output, status, answer) => {
  const script = `console.log(${JSON.stringify(output)}); process.exitCode = ${status}`;
  expect(await solveWith(fakeSolver(script))).toEqual(answer);
});

for (const solverCommand of ['cadical -c 10', 'cryptominisat5 --maxconfl 10', 'picosat -l 10']) {
  test.skipIf(!process.env.CI && !isInstalled({ executable: solverCommand.split(' ')[0] }))(
    `${solverCommand} gives up`,
    async () => expect(await solve(parse(pigeonhole(10)), { solverCommand })).toEqual(gaveUp),
  );
}

/** A folder with one program in it. */
function folderWithProgram(name, text, mode = 0o755) {
  const folder = folderWith({ [name]: text });
  chmodSync(join(folder, name), mode);
  return folder;
}

onUnix.each([
  ['kissat', 'kissat'],
  ['cadical-native', 'cadical'],
])('%s may be a build that has no options', (solver, executable) => {
  const script = `#!/bin/sh
    case "$1" in -*) exit 1;; esac
    echo 's UNSATISFIABLE'`;
  const env = { PATH: folderWithProgram(executable, script) };
  expect(satlens(['solve', '--solver', solver, '-e', 'a; not a'], { env }).stdout).toBe('unsatisfiable\n');
});

onUnix('the parallel Glucose prints its model if asked, and leaves an answer file empty', () => {
  const script = `#!/bin/sh
    echo 's SATISFIABLE'
    case "$*" in *-model*) echo 'v 1 0';; esac
    exit 10`;
  const env = { PATH: folderWithProgram('glucose', script) };
  expect(satlens(['solve', '--solver', 'glucose', '-e', 'a'], { env }).stdout).toBe(
    'satisfiable\na = true\n',
  );
});

test('Windows is kept from looking in the current folder', () => {
  expect(placesOf('kissat', 'win32', ';.;tools;"C:\\My Solvers"')).toEqual([
    'C:\\My Solvers\\kissat.com',
    'C:\\My Solvers\\kissat.exe',
    'C:\\My Solvers\\kissat.bat',
    'C:\\My Solvers\\kissat.cmd',
  ]);
  expect(placesOf('D:\\kissat.EXE', 'win32', 'C:\\bin')).toEqual(['D:\\kissat.EXE']);
});

onUnix('a program is the first on the PATH that can run, unless its folder is given', () => {
  const saying = (status, mode) => folderWithProgram('mine', `#!/bin/sh\necho 's ${status}'`, mode);
  const [cwd, locked, installed] = [saying('UNKNOWN'), saying('UNKNOWN', 0o644), saying('UNSATISFIABLE')];
  const run = (command, ...path) =>
    satlens(['solve', '-e', 'a', '--solver-command', command], { cwd, env: { PATH: path.join(delimiter) } });
  expect(run('mine', locked, installed).stdout).toBe('unsatisfiable\n');
  expect(run('./mine', installed).stdout).toMatch(/^unknown/);
  expect(run('mine', locked).stderr).toContain('not a program that you may execute');
  expect(run('mine', folderWithProgram('mine', '#!/no/such/shell')).stderr).toContain("check its '#!' line");
});

onUnix(
  "as on a cluster, the file is under TMPDIR, by its full path, whatever the solver's own TMPDIR is",
  () => {
    const cwd = realpathSync(folderWith({ 'scratch/other': '' }));
    const solver = fakeSolver('console.error(process.argv[2], process.env.TMPDIR)');
    const env = { ...process.env, TMPDIR: 'scratch' };
    const { stderr } = satlens(['solve', '-e', 'a', '--solver-command', `env TMPDIR=/tmp ${solver}`], {
      cwd,
      env,
    });
    expect(stderr.replace(cwd, 'CWD')).toMatch(/It said: CWD\/scratch\/satlens-\w+\/problem.cnf \/tmp$/m);
    expect(readdirSync(join(cwd, 'scratch'))).toEqual(['other']);
  },
);

onUnix.each([
  ['TMPDIR=gone', "'gone' cannot take one: there is no such file or folder. Set TMPDIR"],
  ['ulimit -f 1; TMPDIR=.', "'.' cannot take one: the file would be larger"],
])('a temporary folder that takes no file is named: %s', (setting, message) => {
  const cwd = folderWith({ 'in.bool': pigeonhole(8) });
  const { status, stderr } = inShell(
    `${setting}; export TMPDIR; satlens solve in.bool --solver-command cat`,
    { cwd },
  );
  expect([status, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining(message), ['in.bool']]);
});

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

onLinux.each([
  ['makes a process group', 'timeout 600 "$@"; exit'],
  ['makes a session', 'setsid "$@"; exit'],
  ['loses its parent', '(timeout 600 "$@" &); sleep 600'],
])('so does a cancel under a wrapper that %s', async (_, line) => {
  const [solver, cancel] = [stubbornSolver(), new AbortController()];
  const answer = solveWith(`sh -c '${line}' wrapper ${solver.command}`, { signal: cancel.signal });
  await solver.started();
  cancel.abort();
  expect(await answer).toEqual({ status: 'unknown', reason: 'cancelled' });
  await solver.expectGone();
});

test('a solver that answers after its wrapper has ended is heard', async () => {
  const solver = fakeSolver("setTimeout(() => console.log('s UNSATISFIABLE'), 1000)");
  const wrapper = fakeSolver(`
    require('child_process').spawn(process.argv[3], process.argv.slice(4), { detached: true, stdio: 'inherit' }).unref()`);
  expect(await solveWith(`${wrapper} ${solver}`)).toEqual({ status: 'unsat' });
});

onUnix('a daemon that holds the pipes open is not waited for', () => {
  const note = join(folderWith(), 'pid');
  const command = fakeSolver(`
    const daemon = require('child_process').spawn('sleep', ['600'], { detached: true, stdio: 'inherit' });
    daemon.unref();
    require('fs').writeFileSync(${JSON.stringify(note)}, String(daemon.pid));
    console.log('s UNSATISFIABLE');`);
  const result = satlens(['solve', '-e', 'a', '--solver-command', command], { timeout: 60_000 });
  const pid = Number(readFileSync(note, 'utf8'));
  onTestFinished(() => void process.kill(pid));
  expect(result).toMatchObject({ status: 0, stdout: 'unsatisfiable\n' });
});

onUnix.each(['SIGINT', 'SIGQUIT', 'SIGHUP', 'SIGXCPU'])(
  '%s ends the solver too, and leaves no output file',
  async (signal) => {
    const [solver, cwd] = [stubbornSolver(), folderWith()];
    const args = [cli, 'solve', '-e', 'a', '--solver-command', solver.command, '-o', 'out.txt'];
    const child = spawn('sh', ['-c', 'ulimit -c 0; exec "$@"', 'without-core', process.execPath, ...args], {
      cwd,
    });
    await solver.started();
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    await solver.expectGone();
    expect(readdirSync(cwd)).toEqual([]);
  },
);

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
