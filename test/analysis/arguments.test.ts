import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain, load, parse } from '../../server/src/index.js';
import { expectSound, isSound } from '../support/arguments.js';
import { satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { anyFormula, clauseSet, modelsOf } from '../support/formulas.js';
import { property } from '../support/property.js';

/** A constraint on each line. The double negation makes each line one part. */
const anyLines = fc.array(anyFormula, { minLength: 2, maxLength: 6 }).map((constraints) => ({
  text: constraints.map(({ text }) => `!!(${text.replace(/# c\n|\n/g, ' ')})`).join('\n'),
  names: [...new Set(constraints.flatMap(({ names }) => names))],
  value: (values) => constraints.every(({ value }) => value(values)),
  holdsAt: ({ line }) => constraints[line - 1].value,
}));

const literal = fc.constantFrom(1, 2, 3, 4, 5, 6, -1, -2, -3, -4, -5, -6);
const anyHardClauses = fc
  .array(fc.uniqueArray(literal, { minLength: 2, maxLength: 3, selector: Math.abs }), {
    minLength: 18,
    maxLength: 40,
  })
  .map((clauses) => clauseSet(6, clauses))
  .map((set) => ({ ...set, holdsAt: ({ line }) => set.constraints[line - 2].value }));

property(
  'each step of an argument is right, for a core, clashing assumptions and a forced value',
  [fc.oneof(anyLines, anyHardClauses), fc.nat(), fc.array(fc.boolean(), { maxLength: 2 })],
  async (problem, pick, pins) => {
    const { names } = problem;
    fc.pre(names.length > pins.length);
    const given = Object.fromEntries(pins.map((value, i) => [names[i], value]));
    const why = names[pick % names.length];
    const models = modelsOf(problem).filter((model) => pins.every((value, i) => model[names[i]] === value));
    const answer = await explain(parse(problem.text), { assume: given, why });
    if (models.length === 0) return expectSound(answer.argument, { ...problem, given });
    if (models.every((model) => model[why] === models[0][why]))
      return expectSound(answer.argument, { ...problem, given, conclusion: `${why} ${models[0][why]}` });
    expect(answer.models.map((model) => [model[why], problem.value(model)])).toEqual([
      [true, true],
      [false, true],
    ]);
  },
  400,
);

property(
  'an argument about clauses has no step to spare',
  [anyHardClauses],
  async (problem) => {
    const { argument = [] } = await explain(parse(problem.text));
    for (const index of argument.keys()) expect(isSound(argument.toSpliced(index, 1), problem)).toBe(false);
  },
  60,
);

const why = (...args) => satlens(['explain', ...args]).stdout.split('Why:\n')[1];

test('an argument reads as a chain, and splits into cases only when it must', () => {
  expect(why('examples/product-rules.bool')).toBe(`  graphics_card is true, by line 18: graphics_card
  so fan is true, by line 9: graphics_card -> fan
  but line 23 says: not fan
`);
  expect(why('-e', 'a xor b\na <-> b')).toBe(`  Suppose a is true:
    so b is false, by line 1: a xor b
    but line 2 says: a <-> b
  So a is false.
  so b is true, by line 1: a xor b
  but line 2 says: a <-> b
`);
});

test('a step has the bindings of its instance, and the names of its clause', async () => {
  const { argument } = await explain(await load('examples/queens-by-hand.bool'), {
    assume: { 'queen[1,1]': true },
    why: 'queen[2,2]',
  });
  expect(argument).toEqual([
    { kind: 'given', depth: 0, variable: 'queen[1,1]', value: true },
    {
      kind: 'follows',
      depth: 0,
      variable: 'queen[2,2]',
      value: false,
      line: 10,
      column: 1,
      bindings: { d: 0 },
    },
  ]);
  const { stdout } = satlens(['explain', '--why', 'wet', '--assume', 'rain'], {
    input: 'c 1 rain\nc 2 wet\np cnf 2 1\n-1 2 0',
  });
  expect(stdout).toContain('so wet is true, by line 4: -1 2 0  (!rain or wet)');
});

test.each([5, 7])('%i pigeonholes give their core, and no argument', async (holes) =>
  expect(await explain(parse(pigeonhole(holes)))).toMatchObject({ minimal: true, argumentTooLong: true }),
);

test('pigeonholes in a few lines give up too', async () => {
  const text =
    'var at[0..7, 1..7]\nforall p in 0..7: exists h in 1..7: at[p, h]\nforall h in 1..7: atmost(1, at[p, h] for p in 0..7)';
  expect(await explain(parse(text))).toMatchObject({ minimal: true, argumentTooLong: true });
});

test.each([
  [{ why: 'd' }, /'d' is a definition.*give 'prove' the claim d/],
  [{ why: 'unused' }, /'unused' is a definition/],
  [{ assume: { d: true } }, /'d' is a definition.*as a constraint/],
  [{ why: 'e' }, /no variable 'e'/],
])('%j names no variable', (options, message) =>
  expect(explain(parse('d := a and b\nunused := a\nd or c'), options)).rejects.toThrow(message),
);
