/** The language of numbers and choices. What questions answer about it is in test/analysis/numbers.test.ts. */
import { describe, expect, test } from 'vitest';
import { count, expand, format, parse, solve, toCnf } from '../../server/src/index.js';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

const valueOf = async (term, before = '') =>
  (await solve(parse(`${before}\nvar result in -1000..1000\nresult = ${term}`))).model.result;

describe('values', () =>
  test.each([
    ['max([3, 9, 4])', 9, ''],
    ['M[2, 1]', 3, 'let M = [[1, 2], [3, 4]]'],
    ['sum([i * i for i in 1..3])', 14, ''],
    ['sum(w for w in L)', 11, 'let L = [3, 4, 4]'],
    ['size(L) + 10 * position(L, 4)', 23, 'let L = [3, 4, 4]'],
    ['sum(W[k] for k in W)', 25, 'let W = {tent: 19, stove: 6}'],
    ['D[a, b]', 7, 'let D = {(u, v): d for (u, v, d) in {(a, b, 7), (b, a, 8)}}'],
    ['sum(i * j for i in 1..3, j = 4 - i)', 10, ''],
    ['sum(i for i in 1..3 where Open[i])', 4, 'let Open = [true, false, true]'],
    ['sum(i for i in {})', 0, ''],
    ['(if 1 > 2 then 1 div 0 else 5)', 5, ''],
    ['factorial(5)', 120, 'factorial(n) := if n = 0 then 1 else n * factorial(n - 1)'],
    [
      'fibonacci(70) mod 1000',
      135,
      'fibonacci(n) := if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2)',
    ],
    ['last(L)', 8, 'let L = [2, 8]; last(list) := list[size(list)]'],
  ])('%s is %i', async (term, expected, before) => expect(await valueOf(term, before)).toBe(expected)));

const MODELS = [
  ['var plan in {free, pro, team}; plan >= pro', 2n],
  ['let Days = [tue, mon]; var day in Days; day > tue', 1n],
  ['var a, b in 1..3, on; a < b', 6n],
  ['var x in 0..1000000000; 3 * x > 2100000000', 300_000_000n],
  ['var x in -5000..5000; x mod 1000 = 7', 10n],
  ['var x in 1..3, open[1..3]; open[x]', 12n],
  ['var x in 1..5; x not in {2, 4}', 3n],
  [
    `let W = [-2, -2, -3, 0, 3, 2, 0, -1, 1]; var a[1..9]
exactly(1, a[i] for i in 1..3); atmost(1, a[i] for i in 4..7); sum(W[i] * a[i] for i in 1..9) <= 5`,
    60n,
  ],
  ['var x in 1..3; let W = [5, 6, 9]; -W[x] < -5', 2n],
  ['var x in 1..3\nlet k = 4\n- 2\n-x <= -k', 2n],
  ['var x, y in 1..3\nprofit := x\n  - y\nprofit = 1', 2n],
  ['var a, b in {s, m, l}; (if a = s then m else l) > b', 5n],
  ['var a in {s, m, l}; let up = {s: m, m: l, l: l}; up[a] > a', 2n],
  ['var x in 1..4; if x > 2 then x = 4', 3n],
  ['var a, b, c; 2 * a + 3 * b + 4 * c <= 5', 5n],
  ['var q[1..3] in 1..3; not alldifferent(q)', 21n],
  ['var q[1..3] in 0..1; twice(f) := 2 * sum(f); twice(q) = 4', 3n],
  ['var next[1..6] in 1..6; circuit(next)', 120n],
  ['var next[1..4] in 1..4; not circuit(next)', 250n],
  [
    `let N = 1..4
var link[N, N]
reaches(v, steps) := v = 1 or steps > 0 and exists u in N: link[u, v] and reaches(u, steps - 1)
forall v in N: not link[v, v] and reaches(v, 3)`,
    2432n,
  ],
];

test.each(MODELS)(
  '%s has its count, as have its expansion, its clauses and its formatted text',
  async (text, models) => {
    const problem = parse(text);
    const others = [expand(problem), toCnf(problem).toDimacs(), format(problem)];
    const counts = await Promise.all(
      [problem, ...others.map((other) => parse(other))].map((each) => count(each)),
    );
    expect(counts).toEqual([models, models, models, models]);
  },
);

test('there are 73,682 ways to pay 200 in coins', async () => {
  const text = `let Coins = {1, 2, 5, 10, 20, 50, 100, 200}
var n[Coins] in 0..200
sum(coin * n[coin] for coin in Coins) = 200`;
  expect(await count(parse(text))).toBe(73_682n);
});

describe('old texts keep their meaning', () =>
  test.each([
    ['if -> then', 3n],
    ['if and not else or sum', 5n],
    ['sum(a, b) := a xor b; sum(p, q)', 2n],
    ['if(a, b) := a and b; if(p, q)', 1n],
    ['alldifferent(a, b) := a or b; alldifferent(p, q)', 3n],
    ['let w = {1, 2}; w[1] or a', 3n],
    ['plan == "free"', 2n],
  ])('%s', async (text, models) => expect(await count(parse(text))).toBe(models)));

const PRELUDE = 'var plan in {free, pro, team}\nvar x in 0..9\n';

const slipsIn = (text) => findingsOf(text).filter(({ code }) => code !== 'unused-definition');

describe('slips', () =>
  test.each([
    ['unknown-name', 'plan = «por»', "'pro'", 'plan = pro'],
    ['never-equal', 'let C = {red, blue}\nplan != «red»', 'never equal'],
    ['wrong-sort', '«x» or a', 'a number', 'x > 0 or a'],
    ['wrong-sort', '«plan»', 'a choice', 'plan = free'],
    ['wrong-sort', '«not x» = 3', 'binds tightly', 'not (x = 3)'],
    ['syntax-error', '«1 <= x <= 5»', 'do not chain', '1 <= x and x <= 5'],
    ['wrong-spelling', '«var 0..9: y»', 'is written', 'var y in 0..9'],
    ['wrong-spelling', '«var y: 0..9»', 'is written', 'var y in 0..9'],
    ['wrong-spelling', '«int y»', 'needs a range', 'var y in 0..100'],
    ['syntax-error', 'let f«(»a) = a + 1', 'parameters', 'f(a) := a + 1'],
    ['wrong-arguments', '«all_different»(x, 3)', "'alldifferent'", 'alldifferent(x, 3)'],
    ['syntax-error', 'x «/» 2 = 1', "'div'", 'x div 2 = 1'],
    ['wrong-arguments', '«sqrt»(x) = 2', 'r * r <= x'],
    ['wrong-arguments', '«sqrt»(x) = 1', 'r * r <= x'],
    ['wrong-arguments', '«sqrt»(x) + x <= 3', 'r * r <= x'],
    ['unknown-name', 'var y in «int»', 'needs a range'],
    ['unknown-name', 'var y in «bool»', "without 'in'"],
    ['unknown-name', 'x in «Sizes»', "'let Sizes = 1..9'"],
    ['unknown-name', 'x in «low»..3', 'is no value'],
    ['syntax-error', '[x, 2]«[»1] = 1', "name it with 'let', or with ':='"],
    ['syntax-error', 'assert «x» > 1', 'An operator is missing'],
    ['wrong-spelling', 'let A = 1..3; let B = {2}\nx in A «\\ »B', 'not in B'],
    ['wrong-spelling', 'let A = 1..3; let B = {2}\nx in A «intersect» B', 'e in B'],
    ['undeclared-choice', '«tier == "gold"»', 'declare them'],
    ['wrong-spelling', 'seats «>=» 10', 'Declare its range', undefined],
    [
      'outside-branch',
      'if a then\n  x = 1\n  «b or c»',
      'always applies',
      'if a then\n  (x = 1\n  and (b or c))',
    ],
    ['syntax-error', 'if a then\n  x = 1\nb\n«else» x = 2', "with 'and'"],
    [
      'wrong-spelling',
      'if a then x = 1\n«elif» b then x = 2',
      "'else if'",
      'if a then x = 1\nelse if b then x = 2',
    ],
    ['syntax-error', 'x = «2x»', "'2 * x'"],
    ['wrong-sort', 'sum(i for i in 1..3 where «x» > i) = 3', 'else 0'],
    ['invalid-value', '7 div «x» = 2', 'can be 0'],
    ['index-out-of-range', 'let L = [3, 4]\n«L[x]» = 3', 'L[0] does not exist'],
    ['index-out-of-range', 'let L = [3, 4]\nforall i in 1..3: x != «L[i]»', 'i = 3'],
    ['invalid-value', 'var y in «{}»', 'is empty'],
    ['invalid-value', 'var y in 0..1000000000\n«y * y» > 3', 'too large'],
  ])('%s in %j', (code, marked, advice, fixed) => {
    const text = PRELUDE + withoutMarks(marked);
    const findings = slipsIn(text);
    expect(findings).toMatchObject([{ code, message: expect.stringContaining(advice) }]);
    expect(withMarks(text, findings)).toBe(PRELUDE + marked);
    if (fixed === undefined) return;
    expect(applyEdits(text, findings[0].fixes[0].edits)).toBe(PRELUDE + fixed);
    expect(slipsIn(PRELUDE + fixed)).toEqual([]);
  }));

test('a key with two values is an error', () =>
  expect(findingsOf('let W = {a: 1, a: 2}\nvar x in 0..W[a]')).toMatchObject([{ code: 'invalid-value' }]));
