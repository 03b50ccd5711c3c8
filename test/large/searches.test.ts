/** Searches that take seconds. */
import { expect, test } from 'vitest';
import { count, load, parse, slice, solve } from '../../server/src/index.js';
import { satlensProcess } from '../support/cli.js';
import { tightKnapsack } from '../support/weights.js';

test('there are 7,040 magic squares of order 4', async () => {
  const problem = await load('examples/magic-square.bool', { set: { n: 4 } });
  expect(await count(problem)).toBe(7040n);
});

test('the shortest ruler with 8 marks has the length 34', async () =>
  expect(await solve(await load('examples/ruler.bool', { set: { n: 8 } }))).toMatchObject({
    objectives: ['34'],
    optimal: true,
  }));

test('a linear problem has the same best model in every run, and every run ends', () => {
  const { text, best } = tightKnapsack();
  const runs = Array.from({ length: 6 }, () => satlensProcess(['solve', '-e', text], { timeout: 60_000 }));
  expect(runs[0].stdout).toContain(`optimal\nmaximize (line 2) = ${best}\n`);
  for (const each of runs) expect(each).toEqual({ ...runs[0], status: 0 });
});

test('a definition follows a path through a board of 15 by 15', async () => {
  const text = `let N = 1..15
var open[N, N]
reaches(r, c, steps) := open[r, c] and (r = 1 and c = 1 or steps > 0 and
  exists (i, j) in {(r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)} where i in N and j in N: reaches(i, j, steps - 1))
reaches(15, 15, 224)`;
  expect((await solve(parse(text))).status).toBe('sat');
  expect((await solve(parse(`${text}\nforall c in N: not open[8, c]`))).status).toBe('unsat');
});

test('a few features of a model that divides are sliced in time', async () => {
  const main = `imports
 sub as m
features
 R {p -0.25}
  optional
   F1 {p 1}
    optional
     F2 {p 3}
     F3 {p -1}
    mandatory
     m.R
constraints
 ((sum(p) / 0.5) / floor(avg(F1, p))) < sum(p)`;
  const sub = `features
 R {p 7}
  optional
   "f 1" {p -2}
   F2 {p 7}
constraints
 ((avg(F2, p) - F2.p) + 1) != (sum(p) + sum("f 1", p))
 "f 1"`;
  const model = parse(main, { name: 'main.uvl', files: { 'sub.uvl': sub } });
  const keep = ['F1', 'F2', 'm.F2'];
  const sliced = await slice(model, { keep, timeLimit: 10 });
  expect(await count(parse(sliced))).toBe(await count(model, { on: keep }));
});
