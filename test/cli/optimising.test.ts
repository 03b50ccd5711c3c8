import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { cli, satlens } from '../support/cli.js';
import { hardMaxCut } from '../support/weights.js';
import { onUnix } from '../support/platform.js';

const computer = `gpu -> big_psu
ssd or hdd
atmost(600, 400 * gpu, 90 * big_psu, 120 * ssd, 60 * hdd)
maximize(5 * gpu, 2 * ssd, hdd)
minimize(400 * gpu, 90 * big_psu, 120 * ssd, 60 * hdd)`;
const run = (input, ...args) => satlens(args, { input });

test('solve gives a best model, and its values', () => {
  expect(run(computer, 'solve')).toMatchObject({
    status: 0,
    stderr: '',
    stdout:
      'optimal\nmaximize (line 4) = 6\nminimize (line 5) = 550\ngpu     = true\nbig_psu = true\nssd     = false\nhdd     = true\n',
  });
  expect(
    JSON.parse(run(computer, 'solve', '--format', 'json', '--assume', 'ssd', '--verify').stdout),
  ).toMatchObject({
    status: 'sat',
    objectives: ['3', '180'],
    optimal: true,
  });
  expect(run(computer, 'solve', '--format', 'csv').stderr).toContain('optimal\nmaximize (line 4) = 6');
  expect(run(computer, 'report').stdout).toContain('  minimize (line 5) = 550');
});

test('--all lists the best models and says so, unless the objectives are ignored', () => {
  expect(run('a or b\nminimize(a, b)', 'solve', '--all').stdout).toMatch(/\n2 best models\n$/);
  expect(run('a or b\nminimize(a, b)', 'solve', '--all', '--ignore-objectives').stdout).toMatch(
    /^satisfiable[^]*\n3 models\n$/,
  );
});

test('another solver needs --ignore-objectives', () => {
  expect(run(computer, 'solve', '--solver', 'dpll')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--ignore-objectives'),
  });
  expect(run(computer, 'solve', '--solver', 'dpll', '--ignore-objectives').status).toBe(0);
});

test.each([
  ['h 1 2 0\n3 -1 0\n5 -2 0\n1 -4 0', 30, /^(o \d+\n)*o 3\ns OPTIMUM FOUND\nv 10[01]0\n$/],
  ['p wcnf 2 2 9\n9 1 0\n9 -2 0', 30, /^o 0\ns OPTIMUM FOUND\nv 10\n$/],
  ['h 1 0\nh -1 0\n4 1 0', 20, /^s UNSATISFIABLE\n$/],
])('%j is answered as in the MaxSAT Evaluation', (text, status, output) => {
  expect(run(text, 'solve')).toMatchObject({ status, stdout: expect.stringMatching(output) });
});

test('an empty WCNF file is called so', () => {
  expect(run('', 'solve', '--from', 'wcnf').stderr).toContain('There are no');
});

test('cnf warns that it leaves the objectives out, and WCNF keeps its clauses', () => {
  expect(run(computer, 'cnf').stderr).toContain('--format wcnf');
  expect(run('p wcnf 4 3 9\n9 1 2 0\n3 -1 3 0\n2 0', 'cnf', '--format', 'wcnf').stdout).toBe(
    'h 1 2 0\n3 -1 3 0\n2 0\nh 4 -4 0\n',
  );
  const heavy = 'maximize(9007199254740991 * a)\n'.repeat(2);
  expect(run(heavy, 'cnf', '--format', 'wcnf')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('fewer'),
  });
});

onUnix.each([
  ['SIGINT', 'json', 4, /"optimal": false, "bounds": \["\d+"\], "reason": "cancelled"/],
  [
    'SIGINT',
    'text',
    4,
    /^best so far\nmaximize \(line 1\) = \d+ \(the best is at most \d+, a gap of [\d.]+%\)\nx\d+ +=/,
  ],
  ['SIGTERM', 'maxsat', 10, /\ns SATISFIABLE\nv [01]{150}\n$/],
])('%s gives the best model so far, as %s', async (signal, format, status, output) => {
  const child = spawn(process.execPath, [cli, 'solve', '--verbose', '--format', format]);
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (chunk) => (stdout += chunk));
  child.stderr.on('data', (chunk) => {
    if ((stderr += chunk).includes('maximize (line 1)') && !child.killed) child.kill(signal);
  });
  child.stdin.end(hardMaxCut());
  expect([(await once(child, 'close'))[0], stdout]).toEqual([status, expect.stringMatching(output)]);
});

test('a breakdown calls a definition by its name', () => {
  const text = 'var x[1..2]\nany := x[1] or x[2]\nboth(i) := x[i] and a\nmaximize(3 * any, 2 * both(1))';
  expect(run(text, 'solve', '--breakdown').stdout).toContain('    3  any\n    2  both(1)\n');
});
