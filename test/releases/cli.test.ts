/** Today's command line gives what each released one gave: standard output and the exit status. */
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtRelease, releases } from '../../scripts/releases.js';
import { root } from '../../scripts/run.js';
import { filesOf } from './files.js';
import { changes } from './promises.js';

const MOST_SHOWN = 10;
const REFUSED = 1;
/** A process takes a while to start, so the files take these in turn. The library's test asks all of each file. */
const commands = [
  'solve --format text',
  'solve --limit 20',
  'solve --limit 20 --format json',
  'solve --limit 20 --format csv',
  'solve --format competition',
  'solve --format yesno',
  'solve --format literals',
  'solve --aux --format json',
  'count',
  'count --format json',
  'cnf',
  'cnf --aux',
  'cnf --encoding compact',
  'cnf --format text',
  'explain',
  'explain --format json',
  'equiv -e true',
  'equiv -e true --format json',
  'tree',
].map((command) => command.split(' '));
/** These came with version 2 of the formats. */
const laterCommands = [
  'solve --format grid',
  'solve --format maxsat',
  'solve --ignore-objectives --limit 5',
  'solve --assume-file pins.bool --format json',
  'solve --verify',
  'count --per-variable --format json',
  'sample --limit 3',
  'prove --format json',
  'cnf --format wcnf',
  'expand',
].map((command) => command.split(' '));

/** The lines that an output has gained, and that a program which read it before passes over. */
function withoutAdditions(output, args) {
  if (args.includes('--trace'))
    return output
      .replace(/^(c )?The helpers stand for:\n(\1 {2}(phi|…).*\n)+/m, '')
      .replace(/^(c )? {2}(.* comes from |… ).*\n/gm, '');
  return args.includes('maxsat') ? output.replace(/^o 0\n(?=s SAT)/m, '') : output;
}

const cliIn = (folder, args, cwd) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [join(folder, 'dist', 'cli.cjs'), ...args],
      // Loading extra certificates slows each start of Node.
      { cwd, maxBuffer: 1 << 28, env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } },
      (error, stdout) =>
        resolve({
          status: error ? (error.code ?? error.signal) : 0,
          output: stdout && args.includes('json') ? JSON.parse(stdout) : withoutAdditions(stdout, args),
        }),
    ),
  );

describe.each(releases)('$version', ({ commit, format }) => {
  let folder;
  beforeAll(async () => void (folder = await builtRelease(commit)));
  const both = (args, cwd) => Promise.all([folder, root].map((each) => cliIn(each, args, cwd)));
  const expectNone = (breaches) =>
    expect(breaches.slice(0, MOST_SHOWN), `${breaches.length} differ`).toEqual([]);
  const hasError = (diagnostics) => diagnostics.some(({ severity }) => severity === 'error');

  test('check and fmt, on every file', async () => {
    const { cwd, examples, cases, random } = filesOf(folder, format);
    const files = [...examples, ...cases, ...random];
    const check = (some, ...flags) =>
      both(['check', '--timeout', '60', ...flags, ...some.map(({ name }) => name)], cwd);
    const [was, now] = await check(files, '--format', 'json');
    const foundIn = ({ output }, { name }) => output.filter(({ file }) => file === name);
    const breachesIn = (file) => {
      const [before, after] = [foundIn(was, file), foundIn(now, file)];
      // What was refused may be accepted. A release's own case that is still refused keeps its codes.
      if (hasError(before) && (!hasError(after) || random.includes(file))) return [];
      return changes({ diagnostics: before }, { diagnostics: after }).map((breach) => ({ ...file, breach }));
    };
    expectNone(files.flatMap(breachesIn));

    const accepted = files.filter((file) => !hasError(foundIn(was, file)));
    const clean = accepted.filter((file) =>
      foundIn(was, file).every(({ severity }) => severity !== 'warning'),
    );
    const statuses = async (runs) => (await runs).map(({ status }) => status);
    expect(clean.length).toBeGreaterThan(100);
    expect(await statuses(check(clean, '--strict'))).toEqual([0, 0]);
    const warned = accepted.filter((file) => !clean.includes(file)).slice(0, 5);
    expect(await statuses(check(warned))).toEqual([0, 0]);
    expect(await statuses(check(warned, '--strict'))).toEqual([1, 1]);
    for (const flags of [[], ['--check']]) {
      const [before, after] = await both(['fmt', ...flags, ...accepted.map(({ name }) => name)], cwd);
      expect(after).toEqual(before);
    }
  });

  test('the other commands, on its examples, its cases and random files', async () => {
    const { cwd, examples, cases, random } = filesOf(folder, format);
    const inTurn = (some, files) => files.map((file, i) => [some[i % some.length], file]);
    const runs = [
      ...examples.map((file) => [['solve'], file]),
      ...inTurn(commands, [...examples, ...examples, ...cases, ...random.filter((_, i) => i % 8 === 1)]),
      ...inTurn(laterCommands, format < 2 ? [] : [...examples, ...random.filter((_, i) => i % 8 === 2)]),
    ];
    writeFileSync(join(cwd, 'pins.bool'), 'sum\nnot text\nnot "1"\ntowbar\n');
    const breaches = [];
    let compared = 0;
    for (const [command, file] of runs) {
      const [was, now] = await both([...command, file.name], cwd);
      if (was.status === REFUSED && now.status !== REFUSED) continue;
      // The text of a DIMACS core may show more than its numbers. Its JSON is held.
      if (command.join() === 'explain' && !file.name.endsWith('.bool')) delete was.output;
      // An argument may follow what the release said.
      else if (command.join() === 'explain')
        for (const run of [was, now]) run.output = run.output.replace(/\nWhy:\n[^]*/, '');
      // What follows the verdict of `equiv` is for people. Its JSON is held.
      else if (command.join(' ') === 'equiv -e true')
        for (const run of [was, now]) run.output = run.output.replace(/^(not equivalent\n)[^]*/, '$1');
      if (was.status !== REFUSED) compared++;
      breaches.push(...changes(was, now).map((breach) => ({ command: command.join(' '), ...file, breach })));
    }
    expectNone(breaches);
    expect(compared / runs.length).toBeGreaterThan(0.8);
  });

  test('davis-putnam has the same verdict, and the same steps unless a clause is subsumed', async () => {
    const { cwd, random } = filesOf(folder, format);
    const verdictIn = ({ output }) => /^(?:c )?(Satisfiable|Unsatisfiable):/m.exec(output)?.[1];
    let unchanged = 0;
    for (const { name } of random.slice(0, 24)) {
      const [was, now] = await both(['solve', '--trace', '--solver=davis-putnam', '--timeout=2', name], cwd);
      if (!verdictIn(was)) continue;
      expect([verdictIn(now), now.status], name).toEqual([verdictIn(was), was.status]);
      if (/subsumed|From here on/.test(now.output)) continue;
      expect(now.output, name).toBe(was.output);
      unchanged++;
    }
    expect(unchanged).toBeGreaterThan(0);
  });

  test.each([
    'generate random --seed 7',
    'generate planted --format 3sat',
    'generate pigeonhole --size 3',
    'generate queens --size 4',
    'solve --trace -e let|in;!let',
    'solve --trace --solver davis-putnam -e a|b;!a|c;!b|c;!b|!c',
    'count --assume !in -e let|in',
    'solve no-such-file.cnf',
    'solve --no-such-flag',
  ])('%s', async (command) => {
    const [was, now] = await both(command.split(' '), root);
    expect(now).toEqual(was);
  });
});
