import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equivalent, parse } from '../../server/src/index.js';
import { featureModels, featuresOf, layouts, productsOf, uvlText } from '../support/feature-models.js';
import { anyClauseSet, anyFormula, assignments, clauseSet } from '../support/formulas.js';
import { property } from '../support/property.js';

/** One rule to a line, and each line one part. */
const fileOf = (rules) => ({
  problem: parse(rules.map(({ text }) => `!!(${text.replace(/# c\n|\n/g, ' ')})`).join('\n'), {
    from: 'bool',
  }),
  names: [...new Set(rules.flatMap(({ names }) => names))],
  lines: rules.map(({ value }, index) => ({ line: index + 1, value })),
});

const dimacsOf = ({ text, names, constraints }, comment = '') => ({
  problem: parse(text + comment),
  names,
  lines: constraints.map(({ value }, index) => ({ line: index + 2, value })),
});

async function expectAsByBruteForce(first, second) {
  const result = await equivalent(first.problem, second.problem);
  const names = [...new Set([...first.names, ...second.names])];
  const brokenIn = ({ lines }, model) => lines.filter(({ value }) => !value(model)).map(({ line }) => line);
  const [before, after] = [first, second].map((version) =>
    assignments(names).filter((model) => brokenIn(version, model).length === 0),
  );
  const lost = before.filter((model) => brokenIn(second, model).length > 0);
  const gained = after.filter((model) => brokenIn(first, model).length > 0);
  const relations = ['equivalent', 'stricter', 'looser', 'incomparable'];
  expect(result).toMatchObject({
    equivalent: lost.length + gained.length === 0,
    relation: relations[Math.sign(lost.length) + 2 * Math.sign(gained.length)],
    lost: String(lost.length),
    gained: String(gained.length),
  });
  const only = (own, other) => own.names.filter((name) => !other.names.includes(name)).sort();
  expect(result.onlyFirst.toSorted()).toEqual(only(first, second));
  expect(result.onlySecond.toSorted()).toEqual(only(second, first));
  if (result.equivalent) return;

  expect(result).toMatchObject({ firstCount: String(before.length), secondCount: String(after.length) });
  expect(result.second).toBe(!result.first);
  expect(result.first ? lost : gained).toContainEqual(result.assignment);
  const became = (value) => {
    const isAlways = (models, name) => models.every((model) => model[name] === value);
    return names
      .filter((name) => after.length > 0 && isAlways(after, name) && !isAlways(before, name))
      .sort();
  };
  expect([result.becameDead.toSorted(), result.becameCore.toSorted()]).toEqual([became(false), became(true)]);

  for (const [example, models, broken] of [
    [result.lostExample, lost, second],
    [result.gainedExample, gained, first],
  ]) {
    expect(example !== undefined).toBe(models.length > 0);
    if (!example) continue;
    const { assignment, breaks, breakCount } = example;
    const noFuller = models.filter((model) => names.every((name) => assignment[name] || !model[name]));
    expect(noFuller).toEqual([assignment]);
    expect(breaks.map(({ line }) => line)).toEqual(brokenIn(broken, assignment));
    expect(breakCount).toBe(breaks.length);
  }
}

const someRules = fc.array(anyFormula, { maxLength: 2 });

property(
  'a change of rules is as truth tables say',
  [someRules, someRules, someRules],
  (kept, removed, added) => expectAsByBruteForce(fileOf([...kept, ...removed]), fileOf([...added, ...kept])),
);

property(
  'a change of clauses is as truth tables say, whatever the comments ask of a count',
  [anyClauseSet, anyClauseSet, fc.nat(8), fc.constantFrom('', 'c p show 1 0\n', 'c MUST MULTIPLY BY 2**3\n')],
  (old, other, cut, comment) => {
    const clauses = [...other.clauses.slice(0, 2), ...old.clauses.slice(0, cut)];
    const changed = clauseSet(Math.max(...clauses.flat().map(Math.abs), other.count), clauses);
    return expectAsByBruteForce(dimacsOf(old, comment), dimacsOf(changed));
  },
);

property(
  'a formula against clauses is as truth tables say',
  [someRules, anyClauseSet],
  (rules, set) => expectAsByBruteForce(fileOf(rules), dimacsOf(set)),
  30,
);

property(
  'a change of a feature model loses and gains the products that the definition says',
  [featureModels, featureModels, fc.boolean(), layouts],
  async (old, other, keepsTree, layout) => {
    const changed = keepsTree ? { ...old, constraints: old.constraints.slice(1) } : other;
    const namesOf = ({ root }) => featuresOf(root).map(({ name }) => name);
    const names = [...new Set([old, changed].flatMap(namesOf))];
    const shared = names.filter((name) => namesOf(old).includes(name) && namesOf(changed).includes(name));
    const [before, after] = [old, changed].map((model) =>
      productsOf(model).map((product) => shared.map((name) => product.includes(name)).join()),
    );
    // Two products that agree on the shared features make one assignment that both versions allow.
    const common = before.reduce((sum, key) => sum + after.filter((each) => each === key).length, 0);
    const countOf = (model, products) => products.length * 2 ** (names.length - namesOf(model).length);
    const [first, second] = [old, changed].map((model) => parse(uvlText(model, layout), { from: 'uvl' }));
    expect(await equivalent(first, second, { absent: 'free' })).toMatchObject({
      lost: String(countOf(old, before) - common),
      gained: String(countOf(changed, after) - common),
    });
    const [had, has] = [old, changed].map((model) =>
      productsOf(model).map((product) => JSON.stringify(product.toSorted())),
    );
    const { lost = '0', gained = '0' } = await equivalent(first, second);
    expect([Number(lost), Number(gained)]).toEqual([
      had.filter((product) => !has.includes(product)).length,
      has.filter((product) => !had.includes(product)).length,
    ]);
  },
  40,
);

test.each([
  [100_000, 100_000],
  [100_000, 100_007],
  [100_007, 100_000],
  [100_000, 900],
  [60_000, 100_000],
])('unused variables are counted once, with %i and %i declared', async (oldTotal, newTotal) => {
  const result = await equivalent(
    parse(`p cnf ${oldTotal} 1\n5 50000 0\n`),
    parse(`p cnf ${newTotal} 2\n5 700 0\n-800 0\n`),
  );
  const sixteenth = 1n << BigInt(Math.max(oldTotal, newTotal) - 4);
  const counts = [result.firstCount, result.secondCount, result.lost, result.gained];
  expect(counts.map((count) => BigInt(count) / sixteenth)).toEqual([12n, 6n, 7n, 1n]);
  expect(result.onlySecond).not.toContain('700');
});

test.each([
  ['air_con -> a', 'a; AirCon', [['air_con', 'AirCon']]],
  ['radio or x', 'x -> y; y -> dab_radio', [['radio', 'dab_radio']]],
  [
    'p -> a; q -> b; a or b',
    'v -> b; u -> a; a or b',
    [
      ['p', 'u'],
      ['q', 'v'],
    ],
  ],
  ['exactly(1, a, b, van)', 'exactly(1, a, bus, b)', [['van', 'bus']]],
  ['c 1 a\nc 2 van\np cnf 2 1\n1 -2 0', 'bus -> a', [['van', 'bus']]],
  ['van -> a; b', 'bus -> b; a', []],
  ['van -> a', 'bus -> a; cab -> a', []],
  ['seat1 -> a; b', 'seat2 -> b; a', []],
])('from %j to %j, the likely renames are %j', async (old, changed, expected) => {
  const { renames } = await equivalent(parse(old), parse(changed));
  expect(renames.map(({ from, to }) => [from, to])).toEqual(expected);
});

test('a limit of 0 skips the counts, and a wrong one is refused', async () => {
  const versions = [parse('a or b'), parse('a')];
  const result = await equivalent(...versions, { countTimeLimit: 0 });
  expect([result.relation, result.lost, result.reason]).toEqual(['stricter', undefined, undefined]);
  await expect(equivalent(...versions, { countTimeLimit: -1 })).rejects.toThrow('from 0 up');
});
