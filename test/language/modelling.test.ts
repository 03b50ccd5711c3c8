import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { count, expand, load, parse, toCnf } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { problemOf, readModels } from '../support/engine.js';
import { anyProblem, modelsOf, sorted } from '../support/formulas.js';
import { anyModel } from '../support/models.js';
import { property } from '../support/property.js';

const countOf = async (text, set) => Number(await count(parse(text, { from: 'bool', set })));

property(
  'a model has the models that a plain evaluator finds',
  [anyModel],
  (model) => {
    expect(parse(model.text).variables).toEqual(model.names);
    expect(sorted(readModels(model.text))).toEqual(sorted(modelsOf(model)));
  },
  400,
);

property('the expansion is flat, and has the same variables and models', [anyModel], (model) => {
  const flat = expand(parse(model.text));
  expect(problemOf(flat).logic.formula.grouping).toBeUndefined();
  expect(parse(flat).variables).toEqual(model.names);
  expect(sorted(readModels(flat))).toEqual(sorted(modelsOf(model)));
});

property('a flat problem expands to itself', [anyProblem], (problem) => {
  const flat = expand(parse(problem.text, { name: problem.clauses ? 'f.cnf' : 'f.bool' }));
  expect(sorted(readModels(flat))).toEqual(sorted(modelsOf(problem)));
});

property(
  'both encodings of a model keep its count',
  [anyModel],
  async (model) => {
    for (const encoding of ['classic', 'compact'])
      expect(await count(parse(toCnf(parse(model.text), { encoding }).toDimacs()))).toBe(
        BigInt(modelsOf(model).length),
      );
  },
  60,
);

describe('known counts', () => {
  test.each([
    [4, 2],
    [5, 10],
    [6, 4],
    [7, 40],
    [8, 92],
    [10, 724],
  ])('%i queens', async (n, expected) =>
    expect(await count(await load('examples/queens-by-hand.bool', { set: { n } }))).toBe(BigInt(expected)),
  );

  const latin = `let n = 1; let N = 1..n; var at[N, N, N]
    forall a, b in N: exactly(1, at[a, b, i] for i in N) and exactly(1, at[a, i, b] for i in N) and exactly(1, at[i, a, b] for i in N)`;
  test.each([
    [3, 12],
    [4, 576],
    [5, 161_280],
  ])('Latin squares of order %i', async (n, expected) => expect(await countOf(latin, { n })).toBe(expected));

  test('the empty Sudoku of 4 by 4', async () =>
    expect(await countOf(readFileSync('test/one-hot/sudoku.bool', 'utf8'), { k: 2, Clues: [] })).toBe(288));

  const petersen = `let k = 1; let R = 0..4
    let Edges = {(i, (i + 1) mod 5) for i in R} union {(i, i + 5) for i in R} union {(i + 5, (i + 2) mod 5 + 5) for i in R}
    var has[0..9, 1..k]
    forall v in 0..9: exactly(1, has[v, c] for c in 1..k)
    forall (u, v) in Edges, c in 1..k: not (has[u, c] and has[v, c])`;
  test.each([
    [2, 0],
    [3, 120],
    [4, 12_960],
  ])('the Petersen graph in %i colours', async (k, expected) =>
    expect(await countOf(petersen, { k })).toBe(expected),
  );

  const schur = `let n = 1; var has[1..n, 1..3]
    forall v in 1..n: exactly(1, has[v, c] for c in 1..3)
    forall x in 1..n, y in x..n - x, c in 1..3: not (has[x, c] and has[y, c] and has[x + y, c])`;
  test.each([
    [13, 18],
    [14, 0],
  ])('Schur colourings of 1..%i', async (n, expected) => expect(await countOf(schur, { n })).toBe(expected));
});

test.each([
  '-1 mod 5 = 4 and -7 div 2 = -4 and 7 mod -2 = -1 and 2 + 3 * 4 = 14',
  '9007199254740991 div -3 = -3002399751580331 and -9007199254740991 mod 9007199254740990 = 9007199254740989',
  'size({1, 2} union 2..4) = 4 and size(3..1) = 0 and min(4..6) = 4 and max(i * i for i in -3..2) = 9',
  '{1, 2} = {2, 1} and (1, {2}) != (1, {3}) and {1, 2} in {(1..2)} and 1 ∉ {}',
  'let S = {red, "New York"}\n"red" == red and red != "New York" and "Paris" not in S',
  'let n = 8\nn == 8\nn != 1',
  'let S = {1} union\n  {2\n  mod 7,\n}\nsize(S) =\n  2',
  'LET n = 2\nFORALL\n i IN 1..n\n WHERE\n i > n: false',
  'let P = {(i, 4000000000 * i, a) for i in 1..70000}\nlet A = {a}\n(69999, 279996000000000, a) in P and max(k for (_, k, _) in P) = 280000000000000',
  'yes := true\nexists i in 1..2 where yes: i<-1 + 3',
  'forall i in {}: false',
  'forall i\n  in 1..2: i < 3',
  'forall i in 1..2, (j, k)\n  in\n  {(1, 2)}: j < k',
  'exists\n  i\n  in 1..2: i = 2',
  'exactly(2, true for i\n  in 1..2)',
  'not exists i in {}: true',
])('%j holds', (text) => expect(readModels(text)).toEqual([{}]));

test.each([
  ['a\nvar q[1..2, {b, "c d"}], s\nt or s', ['a', 'q[1,b]', 'q[1,"c d"]', 'q[2,b]', 'q[2,"c d"]', 's', 't']],
  ['s or t\nvar s', ['t', 's']],
  ['let E = {(a, b)}\nvar on[E]\nforall e in E: on[e] and on[a, b] and "on[a,b]"', ['on[a,b]']],
  ['x[3] or x[1, 02] or x[-1] or "x[3]"', ['x[3]', 'x[1,2]', 'x[-1]']],
  ['false and a; 0 == 1 and b; 1 > 2 and c or d', ['a', 'b', 'd']],
  ['f(a, b) := a\nf(b, c) or a', ['b', 'a']],
  ['let big = 1\nd := big > 5\nd -> a\nb', ['b']],
  ['(exists i in {}: a) and b', ['b']],
  ['forall\ni\nin\nN', ['forall', 'i', 'in', 'N']],
  ['exists i in 1..2: a\nin\natmost(1, b for j in 1..2)\nin', ['a', 'in', 'b']],
  ['same(a, b) := a == b\nsame("p", "q")', ['p', 'q']],
  [
    'let and var; show -> in; exists; min or max\nfor := mod\nfor\nforall\nwhere',
    ['let', 'var', 'show', 'in', 'exists', 'min', 'max', 'mod', 'forall', 'where'],
  ],
])('the variables of %j', (text, names) => expect(parse(text, { from: 'bool' }).variables).toEqual(names));

test.each([
  ['var x[1..3]\natmost(-1, x[i] for i in 1..3)', 0],
  ['var x[1..3]\natleast(-1, x[i] for i in 1..3)', 8],
  ['var a[1..2], b[1..2]\natmost(1, spare, (a[i] for i in 1..2), b[j] for j in 1..2)', 6],
  ['var x[0..1]\nboth(b) := x[b] and b\nboth(1)', 2],
  ['var x[1..3], y[1..2], z\nshow x, z\nshow y[1]', 32],
])('%j has %i models', async (text, expected) => expect(await countOf(text)).toBe(expected));

test('equal uses are expanded once', () => {
  const chain = Array.from({ length: 60 }, (_, i) => `f${i + 1}(a) := f${i}(not a) and f${i}(not a)`);
  const text = `f0(a) := a\n${chain.join('\n')}\nf60(b)`;
  expect(readModels(text)).toEqual([{ b: true }]);
  expect(readModels(expand(parse(text)))).toEqual([{ b: true }]);
});

test('show is written to CNF, and kept by expand', async () => {
  const problem = parse('var x[1..2]\nx[1] or y\nshow x');
  expect(toCnf(problem, { encoding: 'compact' }).toDimacs()).toContain('c p show 1 2 0\n');
  for (const copy of [toCnf(problem).toDimacs(), expand(problem)]) expect(await count(parse(copy))).toBe(4n);
});

describe('on the command line', () => {
  const queens = (...args) => satlens([args[0], 'examples/queens-by-hand.bool', ...args.slice(1)]);

  test('values are set, and elements assumed without quotes', () => {
    expect(queens('count', '--set', 'n=6', '--assume', 'queen[1,2],!queen[2, 3]').stdout).toBe('1\n');
    expect(queens('count', '--set', 'n=9', '--set', 'N=1..n - 5').stdout).toBe('2\n');
    expect(queens('fmt', '--set', 'n=4').stdout).toBe(readFileSync('examples/queens-by-hand.bool', 'utf8'));
  });

  test.each([
    ['m=3', "There is no 'let m' to set. These can be set: n, N."],
    ['n=', 'NAME=VALUE'],
    ['n=1 +', "In the value '1 +' for 'n': A value is missing"],
    ['n=4; false', 'one value'],
    ['n=eight', "'eight' is no value"],
  ])('--set %s is a usage error', (setting, message) =>
    expect(queens('count', '--set', setting)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    }),
  );

  test('a model is equivalent to its expansion', () => {
    const input = queens('expand', '--set', 'n=5').stdout;
    expect(satlens(['equiv', '-', 'examples/queens-by-hand.bool', '--set', 'n=5'], { input }).stdout).toBe(
      'equivalent\n',
    );
  });

  test.each(['solve', 'cnf', 'expand', 'tree'])('the expansion of %s stops at the time limit', (command) => {
    const slow = 'forall i, j in 1..14000 where i * j mod 7 = 9: a';
    expect(satlens([command, '--timeout', '0.2', '-e', slow])).toMatchObject({
      status: 4,
      stderr: expect.stringContaining('--timeout'),
    });
  });
});
