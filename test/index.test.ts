import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  check,
  count,
  countPerVariable,
  equivalent,
  explain,
  format,
  generate,
  load,
  models,
  parse,
  prove,
  render,
  report,
  sample,
  SatlensError,
  simplify,
  solve,
  table,
  toCnf,
  tree,
  UndecidedError,
} from '../server/src/index.js';
import { argumentsIn, folderWith, satlens } from './support/cli.js';
import { pigeonhole } from './support/engine.js';

test('a model has the declared variables that no clause uses', async () => {
  const problem = parse('p cnf 100000 1\n7 0');
  const { model } = await solve(problem);
  expect([problem.variables.length, Object.keys(model).length, model[7]]).toEqual([100_000, 100_000, true]);
});

test.each(['a', ['a'], new Map([['a', true]]), { a: undefined }, { a: 'false' }])(
  'to assume %o is an error',
  (assume) => expect(count(parse('a or b'), { assume })).rejects.toThrow(SatlensError),
);

test('load takes a URL', async () => {
  expect(await count(await load(pathToFileURL('examples/tour.bool')))).toBe(42n);
});

test('a signal or a time limit ends the work, with its reason', async () => {
  const hard = parse(pigeonhole(12));
  expect(await solve(hard, { signal: AbortSignal.timeout(50) })).toEqual({
    status: 'unknown',
    reason: 'cancelled',
  });
  await expect(models(hard, { timeLimit: 0.05 }).next()).rejects.toEqual(new UndecidedError('timeout'));
});

test.each([
  [{ assumptions: { a: true } }, "Did you mean 'assume'?"],
  [{ timeout: 1 }, "Did you mean 'timeLimit', in seconds?"],
  [{ singal: undefined }, "Did you mean 'signal'?"],
  [{ colour: 'red' }, 'Its options are assume, signal, timeLimit, on, ignoreAbstract.'],
])('the unknown option in %j gets one warning, and no error', async (options, advice) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (let i = 0; i < 2; i++) expect(await count(parse('a or b'), options)).toBe(3n);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringContaining(advice)]);
});

test('an unknown option does not reach the engine', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { claims } = await prove(parse('a; prove a; prove a or b'), { only: 0 });
  expect(claims.map(({ holds }) => holds)).toEqual([true, true]);
});

const rules =
  'var q[1..2, 1..2]\nforall r in 1..2: q[r,1]xor q[r,2]\nq[1,1]\nprove q[2,1]\nmaximize(q[2,2])\n';
/** It has all the variables, since the advice on a missing one names a flag or an option. */
const other = 'q[1,1] or q[2,2] or q[1,2] and q[2,1]';
const shown = (work, style) => async (problem) => render(problem, await work(problem), style);

test.each([
  ['solve --format maxsat', shown(solve, { format: 'maxsat' })],
  ['solve --all --ignore-objectives', shown((problem) => models(problem, { ignoreObjectives: true }))],
  [
    'sample --aux --limit 4 --format csv',
    shown((problem) => sample(problem, { aux: true, limit: 4 }), { format: 'csv' }),
  ],
  ['count --per-variable', shown(countPerVariable)],
  ['prove', shown(prove)],
  ["explain --assume 'q[1,2]'", shown((problem) => explain(problem, { assume: { 'q[1,2]': true } }))],
  ["explain --why 'q[1,2]'", shown((problem) => explain(problem, { why: 'q[1,2]' }))],
  ['simplify --format latex', shown(simplify, { format: 'latex' })],
  ['cnf --format wcnf --aux', shown(toCnf, { format: 'wcnf', aux: true })],
  ['table --letters --format markdown', shown(table, { format: 'markdown', letters: true })],
  [`equiv -e '${other}' -`, shown((problem) => equivalent(parse(other, { name: '<formula>' }), problem))],
  ['check --format json', async (problem) => `${JSON.stringify(await check(problem), undefined, 2)}\n`],
  ['fmt', format],
  ['tree --format svg', (problem) => tree(problem, { format: 'svg' })],
  [
    'generate planted --variables 5 --format 3sat',
    () => generate('planted', { variables: 5, format: '3sat' }),
  ],
])('the library writes what `%s` does', async (line, write) => {
  expect(await write(parse(rules, { name: '<stdin>' }))).toBe(
    satlens(argumentsIn(`satlens ${line}`), { input: rules }).stdout,
  );
});

test('render does not pass a list that was cut short for all of it', async () => {
  const hard = parse(pigeonhole(12));
  await expect(render(hard, models(hard, { timeLimit: 0.05 }), { format: 'csv' })).rejects.toThrow(
    UndecidedError,
  );
});

test('check returns the errors that format throws, and keeps the values that were set', async () => {
  expect(await check('a and')).toMatchObject([{ severity: 'error', code: 'syntax-error' }]);
  expect(() => format('a and')).toThrow(SatlensError);
  const problem = parse('let n = 1; atleast(n, a, b); not a', { set: { n: 2 } });
  expect(await check(problem)).toMatchObject([{ code: 'unsatisfiable' }, { code: 'unsatisfiable' }]);
  expect(await check(pigeonhole(12), { timeLimit: 0.05 })).toMatchObject([
    { code: 'undecided', message: expect.stringContaining("'timeLimit'") },
  ]);
});

test('a proof is written only of unsat, and never over the input', async () => {
  const folder = folderWith({ 'in.cnf': pigeonhole(3) });
  const [input, proof] = ['in.cnf', 'proof.drat'].map((name) => join(folder, name));
  await solve(parse('a'), { proof });
  expect(existsSync(proof)).toBe(false);
  const problem = await load(input);
  expect(await models(problem, { proof, verify: true }).next()).toMatchObject({ done: true });
  expect(readFileSync(proof, 'utf8')).toMatch(/(^|\n)0\n$/);
  await expect(solve(problem, { proof: input })).rejects.toThrow('it is the input');
});

test('a problem tells what its counts are counts of', () => {
  expect(parse('c ind 2 0\nc MUST MULTIPLY BY 2**3\np cnf 2 1\n1 2 0')).toMatchObject({
    projection: ['2'],
    multipliedBy: '8',
  });
});

test.each([
  ["'trace' is true, or a function", (problem) => solve(problem, { trace: 1 })],
  ["'proof' is the path", (problem) => solve(problem, { proof: true })],
  ["Leave out 'assume'", (problem) => solve(problem, { proof: 'unwritten.drat', assume: { a: true } })],
  ["'why' is the name", (problem) => explain(problem, { why: 1 })],
  ["'limit' is a whole number", (problem) => report(problem, { limit: 0 })],
  ["'format' is one of text, latex, json", shown(simplify, { format: 'csv' })],
  [
    "in the encoding 'compact'",
    shown((problem) => toCnf(problem, { encoding: 'classic' }), { format: 'wcnf' }),
  ],
  ["'render' takes a problem and a result", shown(async (problem) => ({ ...(await solve(problem)) }))],
  ["'family' is one of", async () => generate()],
  ["'size' is a whole number", async () => generate('queens', { size: 2.5 })],
  ["There is no 'let n'", () => check('a', { set: { n: 1 } })],
])('a wrong call is told: %s', (message, call) => expect(call(parse('a'))).rejects.toThrow(message));
