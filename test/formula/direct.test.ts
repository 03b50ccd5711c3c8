import { expect, test } from 'vitest';
import { parse, toCnf } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { anyFile, assignments } from '../support/formulas.js';
import { property } from '../support/property.js';
import fc from 'fast-check';

const direct = (text) => toCnf(parse(text, { from: 'bool' }), { encoding: 'direct' });

function expectTruthTable(text, names, value) {
  const { clauses, names: nameOf, variableCount } = direct(text);
  expect(variableCount).toBe(names.length);
  for (const values of assignments(names))
    expect(
      clauses.every((clause) =>
        clause.some((literal) => values[nameOf.get(Math.abs(literal))] === literal > 0),
      ),
    ).toBe(value(values));
}

property(
  'the clauses have no helper, and the truth table of the formula',
  [anyFile],
  ({ text, names, value }) => expectTruthTable(text, names, value),
);

property(
  'so have those of a count with weights, and of its negation',
  [
    fc.array(fc.integer({ min: -4, max: 5 }), { minLength: 1, maxLength: 5 }),
    fc.integer({ min: -5, max: 9 }),
    fc.constantFrom('atmost', 'atleast', 'exactly'),
    fc.boolean(),
  ],
  (weights, bound, word, isNegated) => {
    const names = weights.map((_, i) => `x${i}`);
    const items = names.map((name, i) => `${weights[i]} * ${name}`).join(', ');
    expectTruthTable(
      `var ${names}\n${isNegated ? 'not ' : ''}${word}(${bound}, ${items})`,
      names,
      (values) => {
        const sum = names.reduce((total, name, i) => total + weights[i] * values[name], 0);
        return { atmost: sum <= bound, atleast: sum >= bound, exactly: sum === bound }[word] !== isNegated;
      },
    );
  },
);

test.each([
  ['a -> b; a', '(!a or b) (a)'],
  ['atmost(1, a, b, c)', '(!a or !b) (!a or !c) (!b or !c)'],
  ['exactly(1, a, b)', '(a or b) (!a or !b)'],
  ['(a <-> b) or c', '(!a or b or c) (a or !b or c)'],
  ['{{c, ¬a}, {a, ¬a}, {c, ¬a}}', '(c or !a) (a or !a) (c or !a)'],
])('%s is %s', (text, clauses) =>
  expect(String(direct(text)).trim().replaceAll(' and\n', ' ')).toBe(clauses),
);

test('a long chain is one clause, and takes no stack', () =>
  expect(direct(Array.from({ length: 50_000 }, (_, i) => `x${i}`).join(' -> ')).clauses).toHaveLength(1));

test.each([
  [
    Array.from({ length: 17 }, (_, i) => `(a${i} and b${i})`).join(' or '),
    "more than 100,000 clauses, or as many on the way. Choose 'classic' or 'compact'",
  ],
  ['var x in 1..3; x > 1', "Choose 'compact'"],
])('what has no such clauses is refused: %#', (text, words) =>
  expect(satlens(['cnf', '--encoding', 'direct', '-e', text])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(words),
  }),
);
