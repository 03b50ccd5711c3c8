/** Covering arrays, against the combinations in a list of all models. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cover, models, parse } from '../../server/src/index.js';
import { pigeonhole } from '../support/engine.js';
import { property } from '../support/property.js';
import { anyEncodings, anyTermProblem, parseWith } from '../support/terms.js';

function subsetsOf(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsetsOf(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

const keyOf = (model, names) => names.map((name) => `${name}=${model[name]}`).join(' ');

/** A number that has `boundaries` counts only with those values. */
function combinationsIn(rows, names, strength, boundaries = {}) {
  const subsets = subsetsOf(names, Math.min(strength, names.length));
  const counts = (row) => (name) => boundaries[name]?.includes(row[name]) ?? true;
  return new Set(
    rows.flatMap((row) =>
      subsets.filter((subset) => subset.every(counts(row))).map((subset) => keyOf(row, subset)),
    ),
  );
}

function expectPlan(plan, all, names, strength) {
  const valid = new Set(all.map((model) => keyOf(model, names)));
  expect(plan.models.filter((row) => !valid.has(keyOf(row, names)))).toEqual([]);
  const [possible, covered] = [all, plan.models].map(
    (rows) => combinationsIn(rows, names, strength, plan.boundaries).size,
  );
  expect(plan).toMatchObject({
    status: all.length > 0 ? 'sat' : 'unsat',
    combinations: possible,
    covered,
    complete: covered === possible,
  });
}

async function allModels(problem) {
  const all = [];
  for await (const model of models(problem)) all.push(model);
  return all;
}

const NAMES = ['x', 'y', 'v[1]', 'v[2]', 'c', 'on[1]', 'on[2]'];
const anyStrength = fc.integer({ min: 1, max: 3 });
const anyAssumption = fc.constantFrom(
  [{}, () => true],
  [{ 'on[1]': true }, (model) => model['on[1]']],
  [{ 'c != red': true }, (model) => model.c !== 'red'],
  [{ 'x >= 0': true, 'on[2]': false }, (model) => model.x >= 0 && !model['on[2]']],
);

property(
  'the rows are models, and have every possible combination',
  [anyTermProblem, anyEncodings, anyStrength, anyAssumption, fc.subarray(NAMES, { minLength: 1 }), fc.nat()],
  async (problem, encodings, strength, [assume, isAssumed], on, seed) => {
    const plan = await cover(parseWith(problem.text, encodings), { strength, assume, on, seed });
    expectPlan(plan, problem.models.filter(isAssumed), on, strength);
    expect(plan.complete).toBe(true);
  },
  60,
);

property(
  'under a limit, the share that is covered is exact',
  [anyTermProblem, anyStrength, fc.integer({ min: 1, max: 12 })],
  async (problem, strength, limit) => {
    const plan = await cover(parse(problem.text), { strength, limit });
    expectPlan(plan, problem.models, NAMES, strength);
    expect(plan.models.length).toBeLessThanOrEqual(limit);
    if (!plan.complete) expect(plan.models).toHaveLength(limit);
  },
  16,
);

property(
  'just the valid rows to start from are kept, in their order, and a new column is filled',
  [
    anyTermProblem,
    anyEncodings,
    fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
    fc.subarray(NAMES, { minLength: 5 }),
  ],
  async (problem, encodings, picks, columns) => {
    const start = picks
      .map((pick) => problem.assignments[pick % problem.assignments.length])
      .map((row) => Object.fromEntries(columns.map((name) => [name, row[name]])));
    const valid = new Set(problem.models.map((model) => keyOf(model, columns)));
    const isValid = (row) => valid.has(keyOf(row, columns));
    const plan = await cover(parseWith(problem.text, encodings), { start });
    expectPlan(plan, problem.models, NAMES, 2);
    expect(plan.complete).toBe(true);
    expect(plan.models.slice(0, plan.kept)).toMatchObject(start.filter(isValid));
    expect(plan.dropped.map(({ row }) => row)).toEqual(
      start.flatMap((row, i) => (isValid(row) ? [] : i + 1)),
    );
  },
  16,
);

test.each(['direct', 'order', 'binary'])(
  'a number with many values is covered at its possible ends and around its constants, in the %s encoding',
  async (encoding) => {
    const text = `let Most = {s: 30, l: 45}
      var size in {s, l}, n in -5..50, few in 1..3, a
      n + few >= 0; n <= Most[size]; a <-> n in 10..12; 20 != n`;
    const problem = parseWith(text, [encoding]);
    const plan = await cover(problem);
    expect(plan.boundaries).toEqual({ n: [-3, 9, 10, 11, 12, 13, 19, 20, 21, 29, 30, 31, 44, 45] });
    expectPlan(plan, await allModels(problem), problem.variables, 2);
    expect(plan.complete).toBe(true);
  },
);

test('a number with 20 values is covered at each, and one with 21 is not', async () => {
  const plan = await cover(parse('var x in 1..20, y in 1..21'), { strength: 1 });
  expect([plan.combinations, plan.boundaries]).toEqual([22, { y: [1, 21] }]);
});

test.each([4, 5, 6])('strength %i', async (strength) => {
  const problem = parse('var x[1..7]\natmost(2, x[1], x[2], x[3], x[4]); x[6] -> x[7]');
  const plan = await cover(problem, { strength });
  expectPlan(plan, await allModels(problem), problem.variables, strength);
  expect(plan.complete).toBe(true);
});

test('a pair that only a long search refutes is not counted', async () => {
  const crowded = pigeonhole(7).replace(/^.+$/gm, 'a and b -> ($&)');
  const plan = await cover(parse(crowded), { on: ['a', 'b', 'p0h0'] });
  expect(plan).toMatchObject({ combinations: 11, covered: 11, complete: true });
  expect(plan.models.filter(({ a, b }) => a && b)).toEqual([]);
});

test('13 variables of 3 values take fewer rows than a greedy construction gives', async () => {
  const plan = await cover(parse('var x[1..13] in 1..3'));
  expect(combinationsIn(plan.models, Object.keys(plan.models[0]), 2).size).toBe(702);
  expect(plan.models.length).toBeLessThanOrEqual(17);
});
