import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../server/src/cnf/random.js';
import { count, expand, parse, prove, solve, toCnf } from '../../server/src/index.js';
import { readModels } from '../support/engine.js';
import { assignments, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';
import { anyWeighedList } from '../support/weights.js';

const comparisons = {
  atmost: (sum, bound) => sum <= bound,
  atleast: (sum, bound) => sum >= bound,
  exactly: (sum, bound) => sum === bound,
};
const countsIn = (problem) =>
  Promise.all(
    ['classic', 'compact'].map((encoding) => count(parse(toCnf(problem, { encoding }).toDimacs()))),
  );

property(
  'a weighted constraint has its models, its count in both encodings, and its expansion',
  [anyWeighedList, fc.constantFrom(...Object.keys(comparisons)), fc.nat(), fc.bigInt(-1n, 1n), fc.boolean()],
  async (list, word, pick, shift, isNegated) => {
    const names = [...new Set(list.names)];
    // A bound next to a sum that occurs is where a mistake shows.
    const bound = list.sum(assignments(names)[pick % 2 ** names.length]) + shift;
    const text = `${isNegated ? 'not ' : ''}${word}(${bound}, ${list.text})`;
    const expected = modelsOf({
      names,
      value: (values) => comparisons[word](list.sum(values), bound) !== isNegated,
    });
    const problem = parse(text, { from: 'bool' });
    for (const same of [text, expand(problem)]) expect(sorted(readModels(same))).toEqual(sorted(expected));
    expect(await countsIn(problem)).toEqual([expected.length, expected.length].map(BigInt));
    expect((await prove(parse(`possible ${text}`))).claims[0].holds).toBe(expected.length > 0);
  },
  150,
);

function randomWeights(length, least, spread) {
  const random = new Random();
  return Array.from({ length }, () => least + random.below(spread));
}

test('where a diagram would be too large, adders agree with brute force', async () => {
  const weights = randomWeights(24, 1e9, 1e9).map((weight, i) => (i % 5 === 0 ? -weight : weight));
  const bound = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
  const problem = parse(`atmost(${bound}, ${weights.map((weight, i) => `${weight} * x${i}`).join(', ')})`);
  expect(toCnf(problem, { encoding: 'compact' }).toString()).toMatch(
    /\(!?phi\d+ or !?phi\d+ or !?phi\d+\) and\n(\(!?phi\d+ or !?phi\d+ or !?phi\d+\) and\n){3}/,
  );
  const random = new Random();
  for (let trial = 0; trial < 5; trial++) {
    const fixed = weights.slice(8).map(() => random.coin());
    const base = fixed.reduce((sum, isTrue, i) => sum + (isTrue ? weights[8 + i] : 0), 0);
    const expected = assignments([...Array(8).keys()]).filter(
      (free) => weights.slice(0, 8).reduce((sum, weight, i) => sum + (free[i] ? weight : 0), base) <= bound,
    );
    const assume = Object.fromEntries(fixed.map((value, i) => [`x${8 + i}`, value]));
    expect(await count(problem, { assume })).toBe(BigInt(expected.length));
  }
});

test('the size does not follow the size of the numbers', async () => {
  const problem = parse(
    `atmost(30000000000, ${randomWeights(60, 9e8, 2e8)
      .map((weight, i) => `${weight} * x${i}`)
      .join(', ')})`,
  );
  for (const encoding of ['classic', 'compact'])
    expect(toCnf(problem, { encoding }).clauses.length).toBeLessThan(100_000);
  expect((await solve(problem)).status).toBe('sat');
});

test('weights nest, and come from values', async () => {
  const text =
    'let Items = {(a, 2), (b, 3)}\nvar take[{a, b}]\natleast(2, (1 + 1) * atmost(2, price * take[item] for (item, price) in Items), 2 * (1 > 2))';
  expect(await count(parse(text))).toBe(2n);
});
