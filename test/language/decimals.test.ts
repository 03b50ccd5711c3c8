/** Decimals are exact: the answers are held to arithmetic in whole cents. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, count, expand, parse, solve } from '../../dist/index.js';
import { decimalText, parseDecimal } from '../../server/src/text/decimal.js';

const holds = async (text) => (await solve(parse(text))).status === 'sat';
const errorOf = async (text) => (await check(text)).find(({ severity }) => severity === 'error')?.message;

test.each([
  '0.1 + 0.2 = 0.3',
  '1.10 = 1.1 and 2.0 = 2 and 2.5 != 2',
  '0.000000001 < 9007199254740991',
  '-0.5 * 0.5 = -0.25',
  '7.5 div 2 = 3 and 7.5 mod 2 = 1.5 and -7.5 div 1 = -8',
  'abs(-1.25) = max(1, 1.25, 0.5) and min({3, 2.5}) = 2.5',
  'sum([0.1, 0.2, 1]) = 1.3',
  'size({1.5, 1.50, 2, 2.0}) = 2 and size({i * 0.5 for i in 1..40} union 1..20) = 40',
  '2.0 in 1..3 and 2.5 not in 1..3',
  '0.50000 * 0.200000 = 0.1',
  'not alldifferent(1.5, 1.50)',
])('%s', async (condition) => expect(await holds(condition)).toBe(true));

test('a text and its units are each other', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 0, max: 9 }), (units, places) => {
      expect(parseDecimal(decimalText(units, places))).toEqual({ units: units + 0, places });
    }),
    { seed: 29 },
  );
});

describe('with variables', () => {
  const cents = fc.integer({ min: -300, max: 300 });
  const written = (amount) => `(${decimalText(amount, 2).replace(/\.?0+$/, '') || 0})`;
  const forms = [
    [(p, q) => `${p} * x + ${q} * y`, (p, q, x, y) => p * x + q * y],
    [(p, q) => `sum(${p} * (x > 0), ${q} * y)`, (p, q, x, y) => p * (x > 0) + q * y],
    [(p, q) => `(if x < y then ${p} else ${q}) - x`, (p, q, x, y) => (x < y ? p : q) - 100 * x],
    [(p, q) => `max(${p} * x, y, ${q})`, (p, q, x, y) => Math.max(p * x, 100 * y, q)],
    [(p) => `abs(${p} - x) + L[y]`, (p, q, x, y) => Math.abs(p - 100 * x) + [p, q, 700][y - 1]],
  ];
  const signs = {
    '<=': (a, b) => a <= b,
    '=': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '>': (a, b) => a > b,
  };
  const pairs = [-2, -1, 0, 1, 2].flatMap((x) => [1, 2, 3].map((y) => [x, y]));

  test('counts and best values are those of arithmetic in cents', async () => {
    const cases = fc.tuple(
      fc.constantFrom(...forms),
      cents,
      cents,
      fc.constantFrom(...Object.keys(signs)),
      fc.nat(14),
    );
    for (const [[write, value], p, q, sign, pick] of fc.sample(cases, { seed: 29, numRuns: 60 })) {
      const values = pairs.map(([x, y]) => value(p, q, x, y));
      const term = write(written(p), written(q));
      const head = `let L = [${written(p)}, ${written(q)}, 7]\nvar x in -2..2, y in 1..3\n`;
      const text = `${head}${term} ${sign} ${written(values[pick])}`;
      expect(await count(parse(text)), text).toBe(
        BigInt(values.filter((each) => signs[sign](each, values[pick])).length),
      );
      const { objectives } = await solve(parse(`${head}maximize(${term})`));
      expect(Math.round(100 * objectives[0]) + 0, text).toBe(Math.max(...values) + 0);
    }
  });

  test.each([
    ['atmost(1.5, a, b, c)', 4n],
    ['exactly(1.5, a, b)', 0n],
    ['exactly(0.3, 0.1 * a, 0.2 * b, 0.3 * c)', 2n],
    ['atleast(2, 1.5 * a, b, 0.25 * c)', 2n],
  ])('%s', async (text, models) => expect(await count(parse(text))).toBe(models));

  test("an objective's value has its decimals, and so has its expansion's", async () => {
    const problem = parse('var n in 0..3\nmaximize(12.50 * a, 0.5 * n, -1 * b)\na -> b');
    expect((await solve(problem)).objectives).toEqual(['13.00']);
    expect((await solve(parse(expand(problem)))).objectives).toEqual(['13.00']);
  });
});

test.each([
  ['var x in {1, 1.5}', '1.5 cannot be in a domain'],
  ['var x in 0..2.5', '2.5 cannot be the end of a range'],
  ['var x[{(a, 1), (b, 1.10)}]', '1.1 cannot be an index'],
  ['var x[1..3]\nx[1.5]', 'x[1.5] has a decimal as an index'],
  ['let L = [1, 2]\nL[1.5] = 1', 'L[1.5] does not exist'],
])('%s points at text', async (text, fact) => {
  expect(await errorOf(text)).toContain(fact);
  expect(await errorOf(text)).toContain("write 'text(…)'");
});

test.each([
  ['0.0000000001 > 0', 'too many decimal places'],
  ['0.00001 * 0.00001 > 0', 'more than 9 decimal places'],
  ['9007199254740991 + 0.5 > 0', 'too large'],
  ['let p = .5', "as in '0.5'"],
])('%s is refused', async (text, cause) => expect(await errorOf(text)).toContain(cause));
