/** Short texts that ask for very much. Each ends in an answer, a refusal or a timeout, and soon. */
import { describe, expect, onTestFinished, test } from 'vitest';
import { readInput } from '../../server/src/language/read.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { limits } from '../../server/src/text/limits.js';
import { findingsOf, readModels, sourceOf } from '../support/engine.js';
import { readFormulaFile } from '../../server/src/language/formula-file.js';

const repeated = (length, item, separator = '\n') =>
  Array.from({ length }, (_, i) => item(i)).join(separator);
const errorsOf = (text, name) => findingsOf(text, name).filter(({ severity }) => severity === 'error');

describe('a value that grows inside another', () => {
  test.each([
    ['values inside one', `let t0 = 1\n${repeated(40, (i) => `let t${i + 1} = (t${i}, t${i})`)}`],
    ['values inside one', `${repeated(40, (i) => `f${i}(t) := f${i + 1}((t, t))`)}\nf40(t) := t = t\nf0(2)`],
    ['values inside one', 'let S = {(1..n) for n in 9000000..9000100}'],
    ['inside each other', `let t0 = 1\n${repeated(90, (i) => `let t${i + 1} = {t${i}}`)}`],
  ])('is refused: %s, %#', (message, text) =>
    expect(errorsOf(text)).toMatchObject([
      { code: 'limit-exceeded', message: expect.stringContaining(message) },
    ]),
  );

  test('is cut short in a message', () => {
    const [{ message }] = errorsOf(
      'let S = {(i, {j for j in 1..9}, {k for k in 1..9}, 1..2, {i, 0}) for i in 1..9}\nS + 1 > 0',
    );
    expect(message).toContain("'S' is a set, {(1, {1, 2, 3, 4, …}, {1, 2, 3, 4, …}, 1..2, {1, 0}), (2, ");
    expect(message).toContain('(3, {1, 2, 3, 4, …}, …), …}, but a number');
  });

  test('is compared without being written out', () =>
    expect(
      readModels('1..9000000 = 1..9000000 and 2..1 = 5..0 and (1..9000000) not in {{i} for i in 1..9} -> a'),
    ).toEqual([{ a: true }]));
});

test.each([
  ['compares large sets', 'forall i in 1..2: 1..9000 = 1..9000 -> a'],
  ['goes through a large range', 'alldifferent(1..9000) -> a'],
  ['binds a large set', 'forall S in {{i for i in 1..99}}, i in 1..99: a'],
  ['has a long condition', `forall i in 1..200 where ${repeated(200, () => 'i', ' + ')} < 0: a`],
])('a short loop that %s looks at the time', (_, text) =>
  expect(readInput(sourceOf(text, 'f.bool'), { budget: () => new Budget(0) }).isExpanded).toBe(false),
);

test('a loop has any number of names, and a message shows the first', () => {
  const loop = `forall ${repeated(6000, (i) => `i${i}`, ', ')} in {1}:`;
  expect(readModels(`${loop} i0 = i5999 -> a`)).toEqual([{ a: true }]);
  expect(errorsOf(`${loop} 1 div 0 = i0 -> a`)).toMatchObject([
    { message: expect.stringMatching(/^This divides by 0, with i0 = 1, .{1,300}…\. Leave that case out/) },
  ]);
});

test('a family with an empty index has no elements, however large the others are', () =>
  expect(readModels(`var x[${repeated(50, () => '1..9999999', ', ')}, {}]\na`)).toEqual([{ a: true }]));

test.each([
  ['syntax-error', 'f.uvl', `features\n\tR ${'@ '.repeat(4_000_000)}`],
  ['limit-exceeded', 'f.uvl', `features\n\tR {a '${'x'.repeat(9_000_000)}'}`],
  ['limit-exceeded', 'f.bool', `let n = ${'1'.repeat(10_000_000)}`],
])('a line of millions of characters gets the error %s in %s', (code, name, text) =>
  expect(errorsOf(text, name)).toMatchObject([{ code }]),
);

test.each([
  ['UVL', `${'features\n a {\n'.repeat(500)}${'\n'.repeat(8000)}`],
  ['OPB', `1${' x1111'.repeat(40)}`],
])('a text that is nearly %s is told from it at once', (_, text) =>
  expect(readInput(sourceOf(text)).format).toBe('bool'),
);

test('no two elements of a family have one name', () =>
  expect(errorsOf('var x[{(1, (2, 3)), ((1, 2), 3)}]')).toMatchObject([{ code: 'wrong-sort' }]));

test.each([
  ['listItems', 'atmost(1, 1 < 2 for i in 1..COUNT)'],
  ['listItems', 'maximize(1 < 2 for i in 1..COUNT)'],
  ['innerSets', 'let S = {(i, {i}) for i in 1..COUNT}'],
])('the limit on %s holds in %j', (limit, text) => {
  // To reach the real one takes seconds.
  const real = limits[limit];
  onTestFinished(() => void (limits[limit] = real));
  limits[limit] = 20;
  expect(errorsOf(text.replace('COUNT', '20'))).toEqual([]);
  expect(errorsOf(text.replace('COUNT', '21'))).toMatchObject([{ code: 'limit-exceeded' }]);
});

test('a message that quotes several lines stays on one', () =>
  expect(errorsOf('forall i in (1,\n  2): a')).toMatchObject([
    { message: expect.stringContaining("Write '{1, 2}'.") },
  ]));

test.each([
  'var x[1..3000]; forall i, j in 1..3000: x[i] or not x[j] and x[1]',
  'forall i, j in 1..9000, t in {(i, j)}: a',
])('an expansion whose size can be foreseen is refused before it starts: %s', (text) => {
  let checks = 0;
  const budget = () => Object.assign(new Budget(), { check: () => void checks++ });
  expect(readFormulaFile(text, { budget }).findings).toMatchObject([{ code: 'limit-exceeded' }]);
  expect(checks).toBeLessThan(10);
});
