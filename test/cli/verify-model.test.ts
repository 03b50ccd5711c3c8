import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { folderWith, satlens } from '../support/cli.js';
import { fakeSolver } from '../support/solvers.js';

const RULES = 'c 1 rain\nc 2 wet\np cnf 2 2\n-1 2 0\n1 2 0\n';

for (const [program, args] of [
  ['cadical', ['in.cnf']],
  ['minisat', ['in.cnf', 'answer']],
]) {
  test.skipIf(!process.env.CI && !isInstalled({ executable: program }))(
    `the answer of ${program} is right for its own file alone`,
    () => {
      const text = satlens(['generate', 'planted', '--variables', '60']).stdout;
      const cwd = folderWith({ 'in.cnf': text, 'small.cnf': RULES });
      const answer = () => {
        const { stdout } = spawnSync(program, args, { cwd, encoding: 'utf8' });
        if (args.length === 1) writeFileSync(join(cwd, 'answer'), stdout);
        return readFileSync(join(cwd, 'answer'), 'utf8');
      };
      const verify = (file) => satlens(['verify', file, '--model', 'answer', '--format', 'json'], { cwd });
      const first = /^(?:v )?(-?1) /m.exec(answer())[1];
      expect(verify('in.cnf')).toMatchObject({ status: 0, stderr: '' });
      expect(satlens(['count', 'in.cnf', '--assume-file', 'answer'], { cwd }).stdout).toBe('1\n');
      expect(verify('small.cnf')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('has 2 variables'),
      });

      const more = text.replace(/^(p cnf \d+) (\d+)/m, (_, head, count) => `${head} ${Number(count) + 1}`);
      writeFileSync(join(cwd, 'more.cnf'), `${more}${-first} 0\n`);
      const { status, stdout } = verify('more.cnf');
      expect([status, JSON.parse(stdout).broken.map(({ text }) => text)]).toEqual([1, [`${-first} 0`]]);

      writeFileSync(join(cwd, 'in.cnf'), 'p cnf 1 2\n1 0\n-1 0\n');
      answer();
      expect(verify('in.cnf')).toMatchObject({ status: 1, stderr: expect.stringContaining('is no model') });
    },
  );
}

test('a model comes from standard input, and is shown in names', () => {
  const cwd = folderWith({ 'in.cnf': RULES });
  expect(satlens(['verify', 'in.cnf', '--model', '-'], { cwd, input: '-1 2' })).toEqual({
    status: 0,
    stdout: 'The model is right: it satisfies every clause.\nrain = false\nwet  = true\n',
    stderr: '',
  });
  expect(satlens(['verify', '--model', '-'], { input: RULES }).status).toBe(2);
  expect(satlens(['verify', 'in.cnf'], { cwd }).status).toBe(2);
});

test('the output does not replace the model', () => {
  const cwd = folderWith({ answer: 'a' });
  expect(satlens(['verify', '-e', 'a', '--model', 'answer', '-o', 'answer'], { cwd }).stderr).toContain(
    'it is the input',
  );
});

test('running out of time is neither right nor wrong', () => {
  const input = satlens(['generate', 'pigeonhole', '--size', '14']).stdout;
  const { status, stdout } = satlens(['verify', '--assume', '1', '--timeout', '0.01', '--format', 'json'], {
    input,
  });
  expect([status, JSON.parse(stdout)]).toEqual([4, { valid: null, status: 'unknown', reason: 'timeout' }]);
});

test.each(['UNSAT', 'c\nv\ns', 'v /*\ns SATISFIABLE\nv -1 0\n*/'])('the pins %j stay pins', (pins) => {
  const formula = 'UNSAT or c or v or s';
  const { stdout } = satlens(['count', '-e', formula, '--assume-file', 'pins'], {
    cwd: folderWith({ pins }),
  });
  expect(stdout).toBe(pins.startsWith('c') ? '2\n' : '8\n');
});

test('explain leads to verify if its core uses no assumption', () => {
  const stderrOf = (formula) => satlens(['explain', '-e', formula, '--assume', 'a']).stderr;
  expect(stderrOf('b; not b; not a')).toContain("run 'satlens verify'");
  expect(stderrOf('b; not a')).toBe('');
});

test("an external solver's wrong model is told with the clause that it breaks", () => {
  const solver = fakeSolver("console.log('s SATISFIABLE\\nv 1 -2 0')");
  expect(satlens(['solve', '--solver-command', solver], { input: RULES }).stderr).toContain(
    "It breaks '-1 2 0' on line 4.",
  );
});
