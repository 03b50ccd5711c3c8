import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../server/src/cnf/random.js';
import { count, equivalent, models, parse, sample, toCnf } from '../../server/src/index.js';
import { anyFile, anyProblem, assignments, clauseSet, modelsOf } from '../support/formulas.js';
import { property } from '../support/property.js';

const keyOn = (on) => (model) => on.map((name) => Number(model[name])).join('');
const chosenFrom = (names, mask) => names.filter((_, i) => i === mask % names.length || (mask >> i) & 1);
const anyMask = fc.nat(1023);
const read = ({ text, clauses }) => parse(text, { from: clauses ? 'dimacs' : 'bool' });

async function all(iterator) {
  const found = [];
  for await (const item of iterator) found.push(item);
  return found;
}

property(
  'counts, lists and samples on some variables are those of the truth table',
  [anyProblem, anyMask],
  async (input, mask) => {
    fc.pre(input.names.length > 0);
    const on = chosenFrom(input.names, mask);
    const expected = [...new Set(modelsOf(input).map(keyOn(on)))].sort();
    const problem = read(input);
    expect(await count(problem, { on })).toBe(BigInt(expected.length));
    expect((await all(models(problem, { on }))).map(keyOn(on)).sort()).toEqual(expected);
    for (const drawn of await all(sample(problem, { on, limit: 3 }))) {
      expect(Object.keys(drawn).sort()).toEqual(on.toSorted());
      expect(expected).toContain(keyOn(on)(drawn));
    }
  },
);

function expectOthers(others, input, on) {
  const own = on.filter((name) => input.names.includes(name));
  if (own.length === input.names.length) return expect(others).toBeUndefined();
  const keys = modelsOf(input).map(keyOn(own));
  expect(others).toMatchObject({
    count: input.names.length - own.length,
    determined: new Set(keys).size === keys.length,
  });
  if (others.determined) return;
  expect(others.completions[0]).not.toEqual(others.completions[1]);
  for (const rest of others.completions) expect(input.value({ ...others.assignment, ...rest })).toBe(true);
}

async function expectAsByTruthTable(first, second, mask, absent) {
  const names = [...new Set([...first.names, ...second.names])];
  fc.pre(names.length > 0);
  const on = chosenFrom(names, mask);
  const key = keyOn(on);
  const [before, after] = [first, second].map((input) => {
    const lacked = on.filter((name) => !input.names.includes(name));
    const rows = assignments([...input.names, ...lacked]).filter((row) => input.value(row));
    return new Set(rows.filter((row) => absent === 'free' || !lacked.some((name) => row[name])).map(key));
  });
  const lost = [...before].filter((row) => !after.has(row));
  const gained = [...after].filter((row) => !before.has(row));
  const result = await equivalent(read(first), read(second), { on, absent });
  expect(result).toMatchObject({
    relation: ['equivalent', 'stricter', 'looser', 'incomparable'][
      Math.sign(lost.length) + 2 * Math.sign(gained.length)
    ],
    lost: String(lost.length),
    gained: String(gained.length),
  });
  if (lost.length > 0) expect(lost).toContain(key(result.lostExample.assignment));
  if (gained.length > 0) expect(gained).toContain(key(result.gainedExample.assignment));
  for (const name of [...(result.becameDead ?? []), ...(result.becameCore ?? [])]) expect(on).toContain(name);
  expectOthers(result.otherVariables.first, first, on);
  expectOthers(result.otherVariables.second, second, on);
}

const anyAbsent = fc.constantFrom('free', 'off');

property(
  'a comparison on some variables is that of the truth tables',
  [anyProblem, anyProblem, anyMask, anyAbsent],
  expectAsByTruthTable,
);

/** Gates over earlier variables, some with a clause missing or a sign flipped, and a few further clauses. */
const anyEncoding = fc.nat().map((seed) => {
  const random = new Random(seed);
  const literal = (most) => (1 + random.below(most)) * (random.coin() ? 1 : -1);
  const gates = [
    (y, a, b) => [
      [y, -a, -b],
      [-y, a],
      [-y, b],
    ],
    (y, a, b) => [
      [-y, a, b],
      [-y, -a, -b],
      [y, -a, b],
      [y, a, -b],
    ],
    (y, a, b, c) => [
      [-a, -b, y],
      [-a, b, -y],
      [a, -c, y],
      [a, c, -y],
    ],
  ];
  const clauses = [4, 5, 6, 7, 8]
    .flatMap((y) =>
      gates[random.below(3)](random.coin() ? y : -y, literal(y - 1), literal(y - 1), literal(y - 1)),
    )
    .filter(() => random.below(12) > 0)
    .map(([head, ...rest]) => [random.below(20) > 0 ? head : -head, ...rest]);
  return clauseSet(8, [...clauses, [literal(8), literal(8)], [literal(8), literal(8)]]);
});

property(
  'so is one of damaged encodings',
  [anyEncoding, anyEncoding, fc.oneof(fc.constant(7), anyMask), anyAbsent],
  expectAsByTruthTable,
);

property(
  'a formula is equivalent to its CNF, whose helpers are determined',
  [anyFile, fc.constantFrom('classic', 'compact')],
  async (file, encoding) => {
    fc.pre(file.names.length > 0);
    const formula = read(file);
    const result = await equivalent(parse(toCnf(formula, { encoding }).toDimacs()), formula, {
      on: 'shared',
    });
    expect(result.equivalent).toBe(true);
    expect(result.otherVariables.first?.determined ?? true).toBe(true);
  },
);

const names = Array.from({ length: 300 }, (_, i) => `x${i}`);

test.each(['classic', 'compact'])(
  'hundreds of variables under parities and counters are compared with the %s CNF',
  async (encoding) => {
    const text = `${names.join(' xor ')}\natmost(100, ${names.join(', ')})`;
    const cnf = parse(toCnf(parse(text), { encoding }).toDimacs());
    const compared = (formula, on) => equivalent(parse(formula), cnf, { on, countTimeLimit: 0 });
    expect(await compared(text, 'shared')).toMatchObject({ equivalent: true });
    expect(await compared(text, names.slice(100))).toMatchObject({ equivalent: true });
    expect(await compared(`${text}\nx0 or x1`, 'named')).toMatchObject({ relation: 'looser' });
  },
);

test('a sequential counter is an at-most-one, and its helpers are not determined', async () => {
  const steps = names
    .slice(1)
    .flatMap((name, i) => [`x${i} -> s${i}`, `s${i} -> not ${name}`, `s${i} -> s${i + 1}`]);
  const result = await equivalent(parse(`atmost(1, ${names.join(', ')})`), parse(steps.join('\n')), {
    on: 'shared',
  });
  expect(result).toMatchObject({ equivalent: true, otherVariables: { second: { determined: false } } });
});

test('variables that a header only declares can be chosen', async () => {
  const sparse = parse('p cnf 1000000 1\n1 2 0\n');
  expect(await count(sparse, { on: [1, 999_999] })).toBe(4n);
  const on = [...Array.from({ length: 80 }, (_, i) => i + 1), 999_999];
  expect(await equivalent(sparse, sparse, { on })).toMatchObject({
    equivalent: true,
    otherVariables: { first: { determined: false } },
  });
});

test('in the library a keyword is a string, and a list has only variables', async () => {
  const problem = parse('named or b');
  expect(await count(problem, { on: 'named' })).toBe(3n);
  expect(await count(problem, { on: ['named'] })).toBe(2n);
  for (const on of ['b', 'shared', [], [true]])
    await expect(count(problem, { on })).rejects.toThrow("'on' is 'named'");
});
