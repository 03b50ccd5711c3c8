import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, expand, models, parse } from '../../server/src/index.js';
import { property } from '../support/property.js';

const NAMES = ['A', 'B', 'C', 'D'];
const numerals = fc.constantFrom('0', '1', '2', '3', '7', '0.1', '0.2', '2.5', '1e1');
const values = fc.option(
  fc.tuple(fc.constantFrom('', '', '-'), numerals).map((parts) => parts.join('')),
  { freq: 6 },
);

const numbers = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3 },
    numerals.map((numeral) => ['numeral', numeral]),
    fc.constantFrom(...NAMES).map((name) => ['attribute', name]),
    fc.tuple(fc.constantFrom('sum', 'avg'), fc.constantFrom('', 'C')),
    fc.tuple(fc.constantFrom('floor', 'ceil', 'minus'), tie('number')),
    fc.tuple(fc.constantFrom('+', '-', '*', '/'), tie('number'), tie('number')),
    fc.tuple(fc.constantFrom('+', '-', '*', '/'), tie('number'), tie('number')),
  ),
})).number;

const comparisons = {
  '==': (sign) => sign === 0n,
  '!=': (sign) => sign !== 0n,
  '<': (sign) => sign < 0n,
  '<=': (sign) => sign <= 0n,
  '>': (sign) => sign > 0n,
  '>=': (sign) => sign >= 0n,
};
const levels = { '+': 0, '-': 0, '*': 1, '/': 1 };

function textOf([kind, left, right], prices, loosest = 0) {
  if (kind === 'numeral') return left;
  if (kind === 'attribute') return prices[left] === null ? '1' : `${left}.price`;
  if (kind === 'sum' || kind === 'avg') return `${kind}(${left && `${left}, `}price)`;
  if (kind === 'minus') return `-${textOf(left, prices, 2)}`;
  if (!(kind in levels)) return `${kind}(${textOf(left, prices)})`;
  const text = textOf(left, prices, levels[kind]) + kind + textOf(right, prices, levels[kind] + 1);
  return levels[kind] < loosest ? `(${text})` : text;
}

const exact = (numeral) => [BigInt(Math.round(Number(numeral) * 10)), 10n];
const floor = ([a, b]) => a / b - BigInt(a % b < 0n);

/** A fraction with a positive denominator, or nothing if it divides by 0. */
function valueOf([kind, left, right], prices, on) {
  if (kind === 'numeral') return exact(left);
  if (kind === 'attribute') return exact(prices[left] === null ? 1 : on.includes(left) ? prices[left] : 0);
  if (kind === 'sum' || kind === 'avg') {
    const owners = on.filter((name) => prices[name] !== null && (left === '' || name >= 'C'));
    const total = owners.reduce((sum, name) => sum + exact(prices[name])[0], 0n);
    return kind === 'sum'
      ? [total, 10n]
      : owners.length > 0
        ? [total, 10n * BigInt(owners.length)]
        : undefined;
  }
  const [x, y] = [left, right ?? left].map((each) => valueOf(each, prices, on));
  if (!x || !y || (kind === '/' && y[0] === 0n)) return undefined;
  const [[a, b], [c, d]] = [x, y];
  return {
    floor: [floor(x), 1n],
    ceil: [-floor([-a, b]), 1n],
    minus: [-a, b],
    '+': [a * d + c * b, b * d],
    '-': [a * d - c * b, b * d],
    '*': [a * c, b * d],
    '/': c < 0n ? [-a * d, -b * c] : [a * d, b * c],
  }[kind];
}

const products = Array.from({ length: 16 }, (_, row) => NAMES.filter((_, i) => (row >> i) & 1)).filter(
  (on) => on.includes('C') || !on.includes('D'),
);

async function productsOf(problem) {
  const found = [];
  for await (const model of models(problem)) found.push(NAMES.filter((name) => model[name]).join(''));
  return found.sort();
}

property(
  'a comparison holds as it does in exact fractions, also when expanded or imported',
  [
    fc.record({ A: numerals, B: values, C: values, D: values }),
    fc.tuple(numbers, fc.constantFrom(...Object.keys(comparisons)), numbers),
    fc.boolean(),
  ],
  async (prices, [left, sign, right], isNegated) => {
    const line = (name) => name + (prices[name] === null ? '' : ` {price ${prices[name]}}`);
    const text = `features\n R\n  optional\n   ${line('A')}\n   ${line('B')}\n   ${line('C')}\n    optional\n     ${line('D')}
constraints\n ${isNegated ? '!' : ''}${textOf(left, prices)} ${sign} ${textOf(right, prices)}`;
    const expected = products
      .filter((on) => {
        const difference = valueOf(['-', left, right], prices, on);
        return (difference !== undefined && comparisons[sign](difference[0])) !== isNegated;
      })
      .map((on) => on.join(''))
      .sort();
    const problem = parse(text);
    expect(await productsOf(problem)).toEqual(expected);
    expect(await count(problem)).toBe(BigInt(expected.length));
    expect(await productsOf(parse(await expand(problem), { from: 'bool' }))).toEqual(expected);
    expect(await productsOf(parse('import "m.uvl"', { files: { 'm.uvl': text } }))).toEqual(expected);
  },
  200,
);

test('a sum of attributes stays a counting constraint, in the unit of its decimals', async () => {
  const text = 'features\n R\n  or\n   A {price 0.1}\n   B {price 0.25}\nconstraints\n sum(price) <= 0.35';
  expect(await expand(parse(text))).toContain('atmost(35, 10 * A, 25 * B)');
});

test.each([
  ['features\n R\n  optional\n   "a b" {p 2}\n   "c d" {p 1}\nconstraints\n floor(avg(p)) == 1', 2n],
  ['var t[{tent, map}]; sum(0.5 * q, 1.25 * z, t[map]) <= 2.5', 14n],
])('a name in quotes is still a formula in an expanded term: %j', async (text, models) =>
  expect(await count(parse(await expand(parse(text))))).toBe(models),
);
