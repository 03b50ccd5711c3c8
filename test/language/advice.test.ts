/** Each piece of advice is followed to its end: fix after fix, until the text has no error. */
import { expect, test } from 'vitest';
import { applyEdits, findingsOf, readModels } from '../support/engine.js';

function followed(text) {
  for (let step = 0; step < 10; step++) {
    const error = findingsOf(text).find(({ severity }) => severity === 'error');
    if (!error) return text;
    expect(error.fixes?.length, error.message).toBeGreaterThan(0);
    text = applyEdits(text, error.fixes[0].edits);
  }
  throw new Error(`The fixes go on for ever: ${text}`);
}

const expectLeadsTo = (text, meant) => expect(readModels(followed(text))).toEqual(readModels(meant));

test.each([
  ["a'b + ab'", 'a xor b'],
  ["ab' + a'b", 'a xor b'],
  ["f = (A + B)'C + AB", 'f <-> (not (A or B) and C or A and B)'],
  ['xy + yz', 'x and y or y and z'],
  ["x1'x2 + x1x2", 'not x1 and x2 or x1 and x2'],
  ["hot' + cold", 'not hot or cold'],
  ["wet_1'sun_1", 'not wet_1 and sun_1'],
])('products of letters: %s', expectLeadsTo);

test.each([
  ['forall i in A \\ {2}: x[i]', 'x[1]; x[3]'],
  ['let B = 1..3 ∖ {1, 2}; forall i in B: x[i]', 'x[3]'],
  ['let B = {2}; exactly(2, x[i] for i in A \\setminus B)', 'x[1]; x[3]'],
  ['forall i in A ∩ 2..5 where i > 2: x[i]', 'x[3]'],
])('operators on sets: %s', (text, meant) =>
  expectLeadsTo(...[text, meant].map((each) => `let A = 1..3; var x[A]; ${each}`)),
);

test.each(['A \\ {2}', 'let A = 1..3; forall i in A\\{2}: b'])('%s is called a difference of sets', (text) =>
  expect(findingsOf(text)).toMatchObject([{ message: expect.stringContaining('difference of sets') }]),
);

test.each([
  ['forall i in 1..n: x[i + 1] or i = n', 'x[2]; x[3]'],
  ['forall i in 1..n: x[i] -> x[i - 1] or not x[i] or i = 1', 'x[2] -> x[1]; x[3] -> x[2]'],
  ['exists i in 0..n: x[n div i] and i > 0', 'x[3] or x[1]'],
])('a guard that comes too late: %s', (text, meant) =>
  expectLeadsTo(...[text, meant].map((each) => `let n = 3; var x[1..n]; ${each}`)),
);

test.each(['let k = sqrt(4)', 'atmost(sqrt(4), a)', 'var x[1..2]; x[sqrt(4)]', 'sqrt(4) = 2'])(
  '%s names the functions',
  (text) =>
    expect(findingsOf(text)).toMatchObject([
      {
        message: expect.stringMatching(
          /^There is no function 'sqrt'\..* The functions are abs, min, max, size/,
        ),
      },
    ]),
);

test("another language's function is put right in a flat file too", () =>
  expectLeadsTo('count(a, b, c) <= 1', 'atmost(1, a, b, c)'));

test('a definition that uses itself is advised an equivalence only where that works', () => {
  expect(findingsOf('d := a and not d')[0].message).toContain("write 'iff' in place of ':='");
  expect(readModels('d iff a and not d')).toHaveLength(1);
  expect(findingsOf('n := n + 1')[0].message).toMatch(/give the new one another name\.$/);
});

test('a definition that uses itself without end is advised a condition, which works', () => {
  const [{ message }] = findingsOf('var x; f(n) := x and f(n); f(2)');
  const [, example] = /as in '(.*)'/.exec(message);
  expect(readModels(`var x; f(n) := x and (${example}); f(2)`)).toHaveLength(1);
});

test.each([
  ['forall i in 1..2:\n  x[i]\n  not y[i]', 'forall i in 1..2: x[i] and not y[i]'],
  ['forall i in 1..2: x[i] or y[i]\n  x[i] -> y[i]\n  not x[i]\nc', 'forall i in 1..2: y[i] and not x[i]\nc'],
  ['forall i in 1..2: forall j in 1..2:\n  x[i]\n  y[j] or not x[i]', 'x[1]; x[2]; y[1]; y[2]'],
])('a body that goes on over further lines: %j', (text, meant) => {
  const [given, expected] = [text, meant].map((each) => `var x[1..2], y[1..2]\n${each}`);
  expect(findingsOf(given)).toMatchObject([
    { message: expect.stringContaining("The 'forall' above ended with its line") },
  ]);
  expectLeadsTo(given, expected);
});
