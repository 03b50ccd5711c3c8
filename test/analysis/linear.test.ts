import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AddingUp } from '../../server/src/analysis/linear/adding-up.js';
import { DualBounds, leastOfBound } from '../../server/src/analysis/linear/dual-bound.js';
import { Random } from '../../server/src/cnf/random.js';
import { hiddenIn } from '../../server/src/library/problem.js';
import { assume } from '../../server/src/questions/subject.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { problemOf } from '../support/engine.js';
import { assignments } from '../support/formulas.js';
import { bestByAddingUp, lyingSolver, openHighs } from '../support/linear.js';
import { property } from '../support/property.js';
import { anyEncodings, anyNumberTerm, anyTermProblem, parseWith } from '../support/terms.js';

const anySolver = fc.oneof(
  { weight: 2, arbitrary: fc.constant(openHighs) },
  { weight: 2, arbitrary: fc.integer({ min: 1 }).map(lyingSolver) },
  { weight: 1, arbitrary: fc.constant(undefined) },
);

/** By brute force. An objective is `[isMaximized, valueOf]`. */
function bestValues(models, objectives) {
  if (models.length === 0) return undefined;
  let left = models;
  return objectives.map(([isMaximized, valueOf]) => {
    const best = left.map(valueOf).reduce((a, b) => (a > b === isMaximized ? a : b));
    left = left.filter((model) => valueOf(model) === best);
    return String(best);
  });
}

const objectiveLine = (isMaximized, text) => `${isMaximized ? 'maximize' : 'minimize'}(${text})`;
const NAMES = Array.from({ length: 9 }, (_, i) => `x${i}`);
const everyAssignment = assignments(NAMES);
const weightsFrom = (weight) => fc.array(weight, { minLength: NAMES.length, maxLength: NAMES.length });
const anyWeights = fc.oneof(
  weightsFrom(fc.integer({ min: 1, max: 40 })),
  weightsFrom(fc.integer({ min: -20, max: 20 })),
  weightsFrom(fc.integer({ min: 0, max: 1 })),
  weightsFrom(fc.integer({ min: -3, max: 3 }).map((little) => 1e9 + little)),
  weightsFrom(
    fc
      .tuple(fc.constantFrom(-1, 0, 1), fc.integer({ min: -3, max: 3 }))
      .map(([sign, little]) => sign * 2 ** 49 + little),
  ),
);
const weighed = (weights) => weights.map((weight, i) => `(${weight}) * ${NAMES[i]}`).join(', ');
const sumOf = (weights) => (model) =>
  weights.reduce((sum, weight, i) => sum + (model[NAMES[i]] ? weight : 0), 0);
const anyRow = fc
  .tuple(
    fc.constantFrom('atmost', 'atmost', 'atleast', 'exactly'),
    anyWeights,
    fc.nat(everyAssignment.length - 1),
    fc.integer({ min: -1, max: 1 }),
  )
  .map(([word, weights, at, shift]) => {
    const sum = sumOf(weights);
    const bound = sum(everyAssignment[at]) + (word === 'exactly' ? 0 : shift);
    const holds = (model) =>
      (word === 'atleast' || sum(model) <= bound) && (word === 'atmost' || sum(model) >= bound);
    return { text: `${word}(${bound}, ${weighed(weights)})`, holds };
  });
const anyPins = fc.dictionary(fc.constantFrom(...NAMES), fc.boolean(), { maxKeys: 2 }).map(Object.entries);
const meetsPins = (pins) => (model) => pins.every(([name, value]) => model[name] === value);

describe('the search that adds up agrees with brute force, whatever the LP solver says', () => {
  property(
    'on weighted sums, with ranked objectives and pins',
    [
      fc.array(anyRow, { minLength: 1, maxLength: 4 }),
      fc.array(fc.tuple(fc.boolean(), anyWeights), { minLength: 1, maxLength: 3 }),
      anyPins,
      anySolver,
    ],
    (rows, objectives, pins, openLp) => {
      const lines = objectives.map(([isMaximized, weights]) => objectiveLine(isMaximized, weighed(weights)));
      const { problem, assumptions } = assume(
        problemOf([`var ${NAMES}`, ...rows.map(({ text }) => text), ...lines].join('\n')),
        pins,
      );
      const models = everyAssignment
        .filter(meetsPins(pins))
        .filter((model) => rows.every(({ holds }) => holds(model)));
      expect(bestByAddingUp(problem, assumptions, openLp)).toEqual(
        bestValues(
          models,
          objectives.map(([isMaximized, weights]) => [isMaximized, sumOf(weights)]),
        ),
      );
    },
    600,
  );

  property(
    'on terms of any kind, under each encoding',
    [
      anyTermProblem,
      fc.array(fc.tuple(fc.boolean(), anyNumberTerm), { minLength: 1, maxLength: 2 }),
      anyEncodings,
      fc.nat(),
      fc.nat(3),
      anySolver,
    ],
    ({ text, models, domains }, objectives, encodings, pick, kind, openLp) => {
      const lines = objectives.map(([isMaximized, term]) =>
        objectiveLine(isMaximized, `0 * on[1], 1 * (${term.text})`),
      );
      const value = domains.x[pick % domains.x.length];
      const [pins, meets] = [
        [[], () => true],
        [[['x', value]], ({ x }) => x === value],
        [[[`x >= ${value}`, true]], ({ x }) => x >= value],
        [[[`x != ${value}`, true]], ({ x }) => x !== value],
      ][kind];
      const { problem, assumptions } = assume(
        hiddenIn(parseWith([text, ...lines].join('\n'), encodings)).inner,
        pins,
      );
      expect(bestByAddingUp(problem, assumptions, openLp)).toEqual(
        bestValues(
          models.filter(meets),
          objectives.map(([isMaximized, term]) => [isMaximized, term.value]),
        ),
      );
    },
    250,
  );

  const permutations = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

  property(
    'on tours',
    [fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1 }), fc.boolean(), anySolver],
    (size, seed, isSymmetric, openLp) => {
      const random = new Random(seed);
      const places = [...Array(size).keys()];
      const drawn = places.map(() => places.map(() => random.below(60) - 5));
      const distance = drawn.map((row, a) =>
        row.map((each, b) => (isSymmetric && b < a ? drawn[b][a] : each)),
      );
      const text = `let D = ${JSON.stringify(distance)}; let P = 1..${size}; var next[P] in P; circuit(next); minimize(D[p, next[p]] for p in P)`;
      const lengthOf = (order) =>
        [0, ...order].reduce((sum, from, i) => sum + distance[from][order[i] ?? 0], 0);
      expect(bestByAddingUp(problemOf(text), [], openLp)).toEqual(
        bestValues(permutations(places.slice(1)), [[false, lengthOf]]),
      );
    },
    80,
  );

  property(
    'on one machine, with releases, deadlines and tails',
    [
      fc.array(
        fc.tuple(fc.nat(12), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 5, max: 40 }), fc.nat(12)),
        { minLength: 3, maxLength: 6 },
      ),
    ],
    (tasks) => {
      const text = `let T = ${JSON.stringify(tasks)}; let N = 1..size(T); var start[N] in 0..60
        forall i in N: start[i] >= T[i, 1] and start[i] <= T[i, 1] + T[i, 3]
        forall i, j in N where i < j: start[i] + T[i, 2] <= start[j] or start[j] + T[j, 2] <= start[i]
        minimize(max(start[i] + T[i, 2] + T[i, 4] for i in N))`;
      const ends = permutations(tasks).flatMap((order) => {
        let [time, end] = [0, 0];
        for (const [release, length, patience, tail] of order) {
          if (time > release + patience) return [];
          time = Math.max(time, release) + length;
          end = Math.max(end, time + tail);
        }
        return end;
      });
      expect(bestByAddingUp(problemOf(text), [], undefined)).toEqual(
        bestValues(ends, [[false, (end) => end]]),
      );
    },
  );
});

property(
  'no multipliers give a bound above the cost of a solution, or refute one',
  [
    fc.array(anyWeights, { minLength: 1, maxLength: 4 }),
    anyWeights,
    fc.nat(everyAssignment.length - 1),
    fc.array(fc.oneof(fc.double(), fc.double({ min: -50, max: 50 })), { minLength: 4, maxLength: 4 }),
  ],
  (matrix, weights, at, multipliers) => {
    const small = (each) => (Math.abs(each) > 2 ** 40 ? each % 2 ** 40 : each);
    const solution = everyAssignment[at];
    const point = NAMES.map((name) => Number(solution[name]));
    const duals = new DualBounds(
      { lower: NAMES.map(() => 0), upper: NAMES.map(() => 1) },
      Float64Array.from(weights, small),
    );
    duals.addRows(
      matrix.map((row, i) => {
        const value = sumOf(row.map(small))(solution);
        return {
          columns: [...NAMES.keys()],
          weights: row.map(small),
          lower: i % 3 === 1 ? -Infinity : value,
          upper: i % 3 === 2 ? Infinity : value,
        };
      }),
    );
    // With every column fixed, the bound of an equation is tight, so the least error in rounding would show.
    const fixed = { lower: point, upper: point };
    const bound = duals.onCost(multipliers);
    if (bound)
      expect(leastOfBound(bound, fixed) / bound.scale).toBeLessThanOrEqual(
        sumOf(weights.map(small))(solution),
      );
    expect(duals.refute(multipliers, fixed)).toBe(false);
  },
  2000,
);

describe('a shortage', () => {
  const shortageOf = async (problem, assumptions, openLp) => {
    const addingUp = new AddingUp(
      { logic: problem.logic, assumptions, budget: new Budget() },
      async () => openLp,
    );
    await addingUp.decide(() => undefined);
    return addingUp.shortage;
  };

  property(
    'is only found where its own lines and pins have no model',
    [fc.array(anyRow, { minLength: 2, maxLength: 6 }), anyPins, anySolver],
    async (rows, pins, openLp) => {
      const { problem, assumptions } = assume(
        problemOf([`var ${NAMES}`, ...rows.map(({ text }) => text)].join('\n')),
        pins,
      );
      const shortage = await shortageOf(problem, assumptions, openLp);
      if (!shortage) return;
      const blamed = pins.filter((_, i) => shortage.assumptions.includes(assumptions[i]));
      const holds = (model) =>
        [...shortage.needs, ...shortage.limits].every((part) => rows[part].holds(model));
      expect(everyAssignment.filter(meetsPins(blamed)).filter(holds)).toEqual([]);
      expect(shortage.needed).toBeGreaterThan(shortage.allowed);
    },
    600,
  );

  const PIGEONS = 'var at[1..8, 1..7]\nforall p in 1..8: exactly(1, at[p, h] for h in 1..7)\n';
  const flat = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1)).join('\n');

  test.each([
    ['limits', `${PIGEONS}forall h in 1..7: atmost(1, at[p, h] for p in 1..8)`, 8n, 7n],
    ['equations', `${PIGEONS}forall h in 1..7: exactly(1, at[p, h] for p in 1..8)`, 8n, 7n],
    [
      'lines of their own',
      `var at[1..8, 1..7]\n${flat(8, (p) => `exists h in 1..7: at[${p}, h]`)}\n${flat(7, (h) => `atmost(1, at[p, ${h}] for p in 1..8)`)}`,
      8n,
      7n,
    ],
    ['alldifferent', 'var hole[1..8] in 1..7\nalldifferent(hole)', 8n, 7n],
    [
      'choices',
      'var s[1..4, 1..5] in {off, on}\nforall d in 1..5: atleast(3, s[p, d] = on for p in 1..4)\nforall p in 1..4: sum(s[p, d] != off for d in 1..5) <= 3',
      15n,
      12n,
    ],
    [
      'numbers',
      'var n[1..3, 1..3] in 0..1000000\nforall i in 1..3: sum(n[i, j] for j in 1..3) >= 500\nforall j in 1..3: 499 >= sum(n[i, j] for i in 1..3)',
      1500n,
      1497n,
    ],
  ])('with %s is found without the LP solver', async (_, text, needed, allowed) => {
    expect(await shortageOf(problemOf(text), [], undefined)).toMatchObject({
      needed,
      allowed,
      isWeighted: false,
    });
  });

  test('among some of the instances takes the LP solver', async () => {
    const problem = problemOf(`var at[1..8, 1..8]
      forall p in 1..8: exactly(1, at[p, h] for h in 1..8)
      forall h in 1..8: atmost(1, at[p, h] for p in 1..8)
      forall p in 1..5, h in 5..8: not at[p, h]`);
    expect(await shortageOf(problem, [], undefined)).toBeUndefined();
    const { needed, allowed } = await shortageOf(problem, [], openHighs);
    expect(needed - allowed).toBe(1n);
  });
});
