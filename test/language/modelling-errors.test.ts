import { describe, expect, test } from 'vitest';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

const PRELUDE = 'let n = 8\nlet N = 1..n\nlet Items = {tent, stove}\nvar x[N], queen[N, N], take[Items]\n';

function expectFinding(code, marked, advice, fixed) {
  const text = PRELUDE + withoutMarks(marked);
  const findings = findingsOf(text).filter((found) => found.code !== 'unused-definition');
  expect(findings.map((found) => `${found.code}: ${found.message}`)).toEqual([
    expect.stringContaining(advice),
  ]);
  expect([findings[0].code, withMarks(text, findings)]).toEqual([code, PRELUDE + marked]);
  if (fixed === undefined) return;
  expect(applyEdits(text, findings[0].fixes[0].edits)).toBe(PRELUDE + fixed);
  expect(findingsOf(PRELUDE + fixed)).toEqual([]);
}

describe('mistakes that would pass in silence', () =>
  test.each([
    ['comment-looks-like-operator', 'let half = n «//» 2', "'div'", 'let half = n div 2'],
    ['comment-looks-like-operator', 'let k = n«%»7 + 1', "'mod'", 'let k = n mod 7 + 1'],
    ['syntax-error', 'let half = n «/» 2', "'div'", 'let half = n div 2'],
    ['wrong-sort', 'let all = «2 ^ n»', 'no powers'],
    ['wrong-sort', 'let D = «{1..9}»', 'without braces', 'let D = 1..9'],
    ['wrong-sort', 'let D = «{1..3, 7}»', 'without braces', 'let D = 1..3 union {7}'],
    ['wrong-sort', '«tent» -> take[stove]', 'a symbol', 'take[tent] -> take[stove]'],
    ['wrong-sort', 'atmost(1, «queen»)', 'a family'],
    ['mixed-set', 'let Ways = «{n, e, s, w}»', '8 is a number, and e is a symbol'],
    ['repeated-element', 'let P = {(2, 3), «(2,3)»}', 'already', 'let P = {(2, 3)}'],
    [
      'possible-typo',
      'let Off = {(«alcie», 1)}\nlet Staff = {alice, bob}',
      "'alice'",
      'let Off = {(alice, 1)}\nlet Staff = {alice, bob}',
    ],
    ['possible-typo', '«quen»[1, 2]', "'queen'", 'queen[1, 2]'],
    [
      'implication-in-exists',
      'exists i in N: x[i] «->» alarm',
      'parentheses',
      '(exists i in N: x[i]) -> alarm',
    ],
    [
      'implication-in-exists',
      'exists i in N: i > 2 «->» x[i]',
      'parentheses',
      'exists i in N: i > 2 and x[i]',
    ],
    [
      'condition-in-count',
      'atmost(1, «i < j» -> queen[i, j] for i, j in N)',
      "'where'",
      'atmost(1, queen[i, j] for i, j in N where i < j)',
    ],
    ['no-instances', '«forall i in n..1»: x[i]', 'no instance'],
  ])('%s in %j', (...row) => expectFinding(...row)));

describe('a comment that breaks its statement', () => {
  test.each([
    'forall i in N: x[i «%» 4 + 1]',
    'forall i in N: x[(i + 1) «%» n + 1]\nx[1]',
    'var y[1..n «//» 2]',
    'forall i in 1..n «//» 2: x[i]',
    'forall i in N where i «%» 2 == 0: x[i]',
    'forall i in N where i «%» 2 == 0:\n  x[i]',
    'forall i in N where i «%» 3 in {0, 1} and\n  i > 1: x[i]',
    'let S = {i «%» 3 for i in N}',
    'atmost(n «//» 2, a, b)',
    'atmost(n, i «%» 2 * x[i] for i in N)',
    'f(i) := x[i «%» n + 1]\nf(2)',
  ])('%j', (marked) => {
    const fixed = marked.replace('«%»', 'mod').replace('«//»', 'div');
    expectFinding('comment-looks-like-operator', marked, 'starts a comment', fixed);
    expect(findingsOf(PRELUDE + withoutMarks(marked))).toMatchObject([{ severity: 'error', fixes: [{}] }]);
  });

  test('the error of a flat statement has the same fix', () => {
    const findings = findingsOf(`${PRELUDE}atmost(3, i % 2 * x[i] for i in N)`);
    expect(findings.map(({ code, fixes }) => [code, ...fixes.map(({ title }) => title)])).toEqual([
      ['unclosed-parenthesis', "Replace '%' with 'mod'"],
      ['comment-looks-like-operator', "Replace '%' with 'mod'"],
    ]);
  });

  test.each([
    ['forall i in N: x[i // the first]', ['error unclosed-parenthesis']],
    ['let k = 1 / n // 2', ['error syntax-error', 'warning comment-looks-like-operator']],
    ['atmost(4 // 2, a, b)', ['error syntax-error', 'warning comment-looks-like-operator']],
  ])('%j keeps its own error', (text, expected) =>
    expect(findingsOf(PRELUDE + text).map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected),
  );
});

test.each([
  ['forall (u, v) in E: «on»[u, v]', 'on[E]'],
  ['forall (u, v) in E, i in N: «on»[i, u, v]', 'on[N, E]'],
  ['forall ((u, v), w) in {((1, 2), 3)}: «on»[u, v, w]', 'on[{((1, 2), 3)}]'],
  ['forall (u, _) in E: «on»[u]', 'on[{u for (u, _) in E}]'],
  ['forall (u, v) in E: «on»[v, u]', 'on[{v for (u, v) in E}, {u for (u, v) in E}]'],
])('%j is offered the declaration %s', (marked, family) => {
  const edges = 'let E = {(1, 2), (2, 3)}\n';
  expectFinding('unknown-name', edges + marked, family, `${edges}var ${family}\n${withoutMarks(marked)}`);
});

test('a predicate on numbers is no tuple', () =>
  expect(findingsOf('p(1, 2) == q')).toEqual(findingsOf('p(1, 2) && q')));

describe('one error, at its place', () =>
  test.each([
    [
      'index-out-of-range',
      'forall r, c in N: «queen[r + 1, c]»',
      'queen[9,1] does not exist, with r = 8, c = 1. The first index is in 1..8.',
    ],
    ['index-out-of-range', 'a or «queen[1, 9]»', 'queen[1,9] does not exist. The second index is in 1..8.'],
    ['index-out-of-range', '«"take[pot]"»', 'The index is in {tent, stove}.'],
    ['index-out-of-range', 'forall i in N: «queen[i]»', 'It takes 2 indices'],
    ['index-out-of-range', 'next(i) := «x[i + 1]»\nforall j in N: next(j)\nnext(n)', 'with j = 8, i = 8.'],
    ['unknown-name', 'forall i in N: «y»[i] or y[i]', "'var y[N]'", 'var y[N]\nforall i in N: y[i] or y[i]'],
    ['unknown-name', 'take[«stoev»]', "Did you mean 'stove'?", 'take[stove]'],
    ['unknown-name', 'forall i in «M»: x[i]', "no set 'M'"],
    ['unknown-name', 'touch(i) := x[i]\n«tuoch»(n)', "'touch'", 'touch(i) := x[i]\ntouch(n)'],
    ['unknown-name', 'show «y»', 'no variable'],
    ['wrong-arguments', 'f(i) := x[i]\n«f(1, 2)»', 'takes 1 argument, but has 2'],
    ['wrong-arguments', 'f(i) := x[i]\na or «f»', 'takes 1 argument, but has 0'],
    ['wrong-arguments', '«x(3)»', 'square brackets', 'x[3]'],
    ['wrong-sort', 'var «y[3]»', 'a set', 'var y[1..3]'],
    ['wrong-sort', 'var y[«n»]', 'a set', 'var y[1..n]'],
    ['wrong-sort', 'a -> «n»', 'a value, but a formula'],
    ['wrong-sort', 'let v = «a and b»', 'a formula, but a value'],
    ['wrong-sort', 'f(i) := «i» and a\nf(3)', 'a number, but a formula belongs here, with i = 3'],
    ['wrong-sort', 'f(i) := x[i]\nf(«a or b»)', 'a formula, but a value'],
    ['wrong-sort', 'forall i in N where «x[i]»: a', "'where' is decided before solving"],
    ['wrong-sort', 'd := «a»\nforall i in N where d: x[i]', "'where' is decided before solving"],
    ['wrong-sort', '«tent = 1»', 'one sort'],
    ['wrong-sort', '«tent in N»', 'one sort'],
    ['wrong-sort', '«(1, 2) = (1, 2, n)»', 'one sort'],
    ['wrong-sort', '«(1, 2) = (1, 2, 3)»', 'one sort'],
    ['wrong-sort', '«2 != (2, -3)»', 'one sort'],
    ['wrong-sort', '«(1, 2)» < (1, 3)', 'Only numbers have an order'],
    ['wrong-sort', '«tent» < stove', 'Only numbers have an order'],
    [
      'wrong-sort',
      'forall «(i, j)» in N: queen[i, j]',
      'leave out the parentheses',
      'forall i, j in N: queen[i, j]',
    ],
    [
      'wrong-sort',
      'forall i in N: «not i» < n or x[i]',
      'binds tightly',
      'forall i in N: not (i < n) or x[i]',
    ],
    ['wrong-spelling', 'forall i in N: «x[i] + a» <= 1', 'atmost', 'forall i in N: atmost(1, x[i], a)'],
    ['wrong-spelling', 'forall i in N: x[i] «=» a', "'<->'", 'forall i in N: x[i] <-> a'],
    ['wrong-spelling', 'forall i in N: «-»x[i]', "'!'", 'forall i in N: !x[i]'],
    ['wrong-spelling', 'a «+» b <= 1', 'atmost', 'atmost(1, a, b)'],
    ['invalid-value', 'forall i in N: x[n mod «(i - 1)»]', 'divides by 0, with i = 1'],
    ['wrong-spelling', 'let S = {1}\n«union» {2}', 'at the end of that line'],
    ['syntax-error', 'atmost(«,» a)', 'a number, as in'],
    ['wrong-sort', 'atmost(5, «a * 3»)', 'weight comes first', 'atmost(5, 3 * a)'],
    ['wrong-sort', 'atmost(5, «3 * a or b»)', 'parentheses', 'atmost(5, 3 * (a or b))'],
    ['wrong-sort', 'atmost(5, «n + 1 * a»)', "'(w + 1) * a'"],
    ['wrong-spelling', 'atmost(5, «2 * a + b»)', 'commas', 'atmost(5, 2 * a, b)'],
    ['wrong-spelling', '«n * x[1] + a» <= 4', 'atmost', 'atmost(4, n * x[1], a)'],
    ['invalid-value', '«atmost(5, 9007199254740991 * a, -1 * b)»', 'too large'],
    ['syntax-error', 'minimize «a», 2 * b', 'parentheses', 'minimize(a, 2 * b)'],
    ['syntax-error', 'maximise(a) «and» b', 'of its own'],
    ['invalid-value', 'let big = «9007199254740991 + 1»', 'too large'],
    ['invalid-value', 'let least = «min({})»', 'empty set'],
    ['name-clash', 'forall «n» in N: x[n]', 'a value'],
    ['name-clash', 'forall i in N: exists «i» in N: x[i]', 'already bound'],
    ['name-clash', 'a\nforall «a» in N: x[a]', 'a variable'],
    ['name-clash', '«max»(a, b) := a or b', 'built in'],
    ['name-clash', '«atmost»(a) := a', 'built in'],
    ['name-clash', '«exactly»(a, b) := a', 'built in'],
    ['name-clash', '«prove»(a) := a', 'built in'],
    ['name-clash', '«possible»(a, b) := a', 'built in'],
    ['name-clash', '«show»(a) := a', 'built in'],
    ['duplicate-definition', 'let «n» = 9', 'already defined'],
    ['duplicate-definition', 'var «x»[N]', 'already declared'],
    ['definition-cycle', 'let a = b\nlet b = «a» + 1\nx[a]', 'itself'],
    ['definition-cycle', 'f(i) := «f(i)»\nf(2)', 'itself'],
    [
      'syntax-error',
      'forall i in N where «1 <= i <= n»: x[i]',
      'do not chain',
      'forall i in N where 1 <= i and i <= n: x[i]',
    ],
    ['syntax-error', 'forall i in N «x»[i]', "':'", 'forall i in N: x[i]'],
    ['syntax-error', 'forall i «=» N: x[i]', "'in'", 'forall i in N: x[i]'],
    ['syntax-error', 'forall i in N «if» i > 1: x[i]', "'where'", 'forall i in N where i > 1: x[i]'],
    ['syntax-error', 'forall i in «N»\nx[1]', "':' and a formula"],
    ['syntax-error', 'let m «:=» 3', "'let n = 8'", 'let m = 3'],
    ['syntax-error', 'let m «=»\nlet k = m\nx[k]', 'A value is missing'],
    ['syntax-error', 'let S = {1 «2»}', 'comma', 'let S = {1, 2}'],

    ['syntax-error', 'forall i in N: queen[i]«[»i]', 'one pair', 'forall i in N: queen[i, i]'],
    ['syntax-error', 'atmost(1, x[i] for i in N, a«)»', 'in parentheses'],
    [
      'syntax-error',
      'atmost(1, «x[i] for i in N where i > 1», a)',
      'in parentheses',
      'atmost(1, (x[i] for i in N where i > 1), a)',
    ],
    ['unclosed-parenthesis', 'atmost(1, x«[»i for i in N)\nx[1]', "']'"],
    ['unclosed-parenthesis', 'let S = «{»a, b\nx[1]', "'}'", 'let S = {a, b}\nx[1]'],
  ])('%s in %j', (...row) => expectFinding(...row)));

describe('limits', () => {
  test.each([
    ['let Huge = {i for i in «1..1000000000000»}', 'elements of a set'],
    ['f(i) := «f(i - 1)»\nf(2)', 'uses inside each other'],
    ['let Huge = «{(i, j) for i, j in 1..5000}»', 'elements of a set'],
    ['var «y[1..1000, 1..1000, 1..1000]»', 'variables'],
    ['«forall a, b, c, d, e in 1..1000 where a = 0: y»', 'bindings'],
    ['«forall a in 1..1000: forall b in 1..1000: exists c in 1..1000: y»', 'bindings'],
    ['«forall a, b in 1..9000: y»', 'formula nodes'],
  ])('%j is refused before any work', (marked, what) => expectFinding('limit-exceeded', marked, what));

  test('40 levels of quantifiers are read, and far more are refused', () => {
    const nested = (depth) =>
      `${Array.from({ length: depth }, (_, i) => `not (forall i${i} in {1}: `).join('')}a${')'.repeat(depth)}`;
    expect(findingsOf(nested(40))).toEqual([]);
    expect(findingsOf(`var x[{1}]\nx[${'('.repeat(75)}1${')'.repeat(75)}]`)).toEqual([]);
    expect(findingsOf(nested(5000))).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  test('a long chain of definitions is refused, not crashed on', () => {
    const chain = Array.from({ length: 2000 }, (_, i) => `f${i}(a) := f${i + 1}(a)`);
    expect(findingsOf(`${chain.join('\n')}\nf2000(a) := a\nf0(b)`)).toMatchObject([
      { code: 'limit-exceeded' },
    ]);
  });
});

test.each([
  'let k = n // 2 is too few',
  'let k = n // rows',
  'let k = n // 8 queens',
  'x[1] // 2',
  'exists i in N: (x[i] -> a)',
  'atmost(1, x[i] -> a for i in N)',
  'var tent\ntent -> take[tent]',
  'let T = 3\nlet F = 2',
])('%j is left alone', (text) => expect(findingsOf(PRELUDE + text)).toEqual([]));
