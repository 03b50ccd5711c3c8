import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coversOf } from '../../server/src/analysis/simplifying/cover.js';
import { tabulatedRows } from '../../server/src/analysis/simplifying/tabulated-primes.js';
import { Random } from '../../server/src/cnf/random.js';
import { equivalent, expand, parse, simplify } from '../../server/src/index.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { anyFormula } from '../support/formulas.js';
import { property } from '../support/property.js';

const namesOf = (count) => Array.from({ length: count }, (_, i) => `v${i}`);
const sumOf = (count, points) =>
  points
    .map((point) =>
      namesOf(count)
        .map((name, i) => ((point >> i) & 1 ? name : `not ${name}`))
        .join(' and '),
    )
    .join(' or ') || 'false';
const read = (text) => parse(text, { from: 'bool' });
const isSame = async (a, b) => (await equivalent(read(a), read(b))).equivalent;
const literalsOf = (text) => (text.match(/\bv\d+/g) ?? []).length;

/** The least terms and literals, by trying every term, prime or not, for the first point that is left. */
function exhaustive(count, on, off) {
  const terms = [];
  for (let mask = 0; mask < 1 << count; mask++)
    for (let bits = 0; bits < 1 << count; bits++)
      if ((bits & mask) === bits && off.every((point) => (point & mask) !== bits)) terms.push({ mask, bits });
  const known = new Map([['', 0]]);
  const cheapest = (left) => {
    if (!known.has(left.join())) {
      const costs = terms
        .filter(({ mask, bits }) => (left[0] & mask) === bits)
        .map(
          ({ mask, bits }) =>
            1000 +
            mask.toString(2).replaceAll('0', '').length +
            cheapest(left.filter((point) => (point & mask) !== bits)),
        );
      known.set(left.join(), Math.min(...costs));
    }
    return known.get(left.join());
  };
  return { terms: Math.floor(cheapest(on) / 1000), literals: cheapest(on) % 1000 };
}

/** These change nothing, but with so many variables the solver finds the primes, and no table does. */
const PADDING = Array.from({ length: 13 }, (_, i) => `(pad${i} or not pad${i})`).join(' and ');

async function expectMinimal(values, padding = 'true') {
  const count = Math.log2(values.length);
  const [off, on, free] = [0, 1, 2].map((value) =>
    [...values.keys()].filter((point) => values[point] === value),
  );
  const [text, dontCare] = [`(${sumOf(count, on)}) and ${padding}`, sumOf(count, free)];
  for (const to of ['dnf', 'cnf']) {
    const result = await simplify(read(`var ${namesOf(count).join(', ')}\n${text}`), { to, dontCare });
    const least = to === 'dnf' ? exhaustive(count, on, off) : exhaustive(count, off, on);
    expect(result).toEqual({ formula: result.formula, ...least, minimal: true });
    expect(literalsOf(result.formula)).toBe(least.literals);
    expect(await isSame(`(${result.formula}) or ${dontCare}`, `${text} or ${dontCare}`)).toBe(true);
  }
}

test('all functions of three variables', async () => {
  for (let table = 0; table < 256; table++)
    await expectMinimal(Array.from({ length: 8 }, (_, point) => (table >> point) & 1));
}, 120_000);

property(
  "larger functions with don't-cares, by either source of primes",
  [
    fc
      .constantFrom(8, 16, 32)
      .chain((length) => fc.array(fc.constantFrom(0, 0, 1, 1, 2), { minLength: length, maxLength: length })),
    fc.constantFrom('true', PADDING),
  ],
  expectMinimal,
  80,
);

property(
  'every form means the same, has its shape, and the shortest is no longer than any',
  [anyFormula],
  async ({ text }) => {
    // One by one, since the pool keeps only two workers.
    const forms = [];
    for (const to of [undefined, 'dnf', 'cnf', 'nnf']) forms.push(await simplify(read(text), { to }));
    for (const { formula } of forms) expect(await isSame(formula, text)).toBe(true);
    const [shortest, dnf, cnf, nnf] = forms;
    expect(shortest.literals).toBeLessThanOrEqual(Math.min(dnf.literals, cnf.literals, nnf.literals));
    expect(expand(read(nnf.formula))).not.toMatch(/not \(|not not|->| xor |atmost\(|atleast\(|exactly\(/);
  },
  150,
);

test.each([
  ['a and b or a and not b or b and c', { formula: 'a or b and c', terms: 2, literals: 3, minimal: true }],
  ['(a && c || a && d) || b && c || b && d', { formula: '(a || b) && (c || d)', minimal: true }],
  ['(a ⊕ b) ∧ ⊤ ∧ (a ∨ b)', { formula: 'a ⊕ b', minimal: true }],
  ['p \\to (q \\to p)', { formula: '\\top', literals: 0 }],
  ['~~a & (a | "b c") & "x y"', { formula: 'a & "x y"' }],
  ['a and not b or not a and b', { literals: 4, minimal: false }],
  ['d := a or b\nd and (d or c)', { formula: 'a or b' }],
])('%s', async (text, expected) => expect(await simplify(read(text))).toMatchObject(expected));

test('the work follows the size of the answer', async () => {
  const terms = Array.from({ length: 10 }, (_, t) =>
    namesOf(200)
      .slice(20 * t, 20 * t + 20)
      .join(' and '),
  );
  const text = [...terms, `${terms[0]} and not v77`].join(' or ');
  expect(await simplify(read(text), { to: 'dnf' })).toEqual({
    formula: terms.join(' or '),
    terms: 10,
    literals: 200,
    minimal: true,
  });
});

test('a form that is too large is refused, and the shortest does without it', async () => {
  const parity = namesOf(40).join(' xor ');
  await expect(simplify(read(parity), { to: 'dnf' })).rejects.toThrow(/100,000 literals.*'satlens cnf'/);
  expect((await simplify(read(parity))).formula).toBe(parity);
  await expect(simplify(read(namesOf(5000).join(' -> ')), { to: 'nnf' })).rejects.toThrow(/nested/);
});

test('when time runs out, the result is the best so far', async ({ signal }) => {
  const random = new Random();
  const text = sumOf(
    9,
    [...Array(512).keys()].filter(() => random.below(5) > 0),
  );
  const { library } = outOfTimeOnce((forms) => forms.length === 1);
  const result = await library.simplify(library.parse(text), { to: 'dnf', timeLimit: HOUR, signal });
  expect(result).toMatchObject({ minimal: false, reason: 'timeout' });
  expect(await isSame(result.formula, text)).toBe(true);
});

test('a first cover with no term to spare comes before the long work', () => {
  const rows = tabulatedRows({
    variables: Array.from({ length: 12 }, (_, i) => i + 1),
    valueAt: (point) => Math.abs(point.reduce((sum, bit) => sum + bit) - 6) <= 2,
    goal: { variableCount: 12 },
    budget: new Budget(),
  });
  let polls = 0;
  const [cover] = coversOf(undefined, rows, new Budget(Infinity, () => ++polls > 200));
  const chosen = new Set(cover);
  const covering = rows.map((row) => row.filter((term) => chosen.has(term)));
  expect(covering.filter(({ length }) => length === 0)).toEqual([]);
  expect(new Set(covering.filter(({ length }) => length === 1).flat()).size).toBe(cover.length);
});
