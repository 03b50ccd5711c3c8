/** The counter, its shares and its samples against brute force, on problems that reach each of its paths. */
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { countModels, countShares, sampleModels } from '../../server/src/analysis/counting/count.js';
import { Counter } from '../../server/src/analysis/counting/counter.js';
import { DeadEnds } from '../../server/src/analysis/counting/dead-ends.js';
import { Session } from '../../server/src/analysis/session.js';
import { Random } from '../../server/src/cnf/random.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { problemOf } from '../support/engine.js';
import { property } from '../support/property.js';

const SIZE = 11;
let engine;
beforeAll(async () => void (engine = await CadicalEngine.load()));

const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const variables = range(SIZE, 1);
const holds = (literal, row) => ((row >> Math.abs(literal)) & 1) === Number(literal > 0);
const rowOf = (model) => variables.reduce((row, variable) => row | (model[variable] << variable), 0);
const take = (models, count) => range(count).map(() => rowOf(models.next().value));
const spelled = (literal) => `${literal < 0 ? '!' : ''}x${Math.abs(literal)}`;

function ask(logic, assumptions, question) {
  using session = new Session(engine, logic, assumptions, new Budget());
  return question(session);
}

/** The counter stands still while the clock runs, so listing wins their race. */
function countByListing(session) {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => now);
  vi.spyOn(Counter.prototype, 'advance').mockImplementation(() => void (now += 60_000));
  try {
    return countModels(session);
  } finally {
    vi.restoreAllMocks();
  }
}

const anyLiteral = fc
  .tuple(fc.constantFrom(...variables), fc.constantFrom(1, 1, 1, -1))
  .map(([v, s]) => v * s);
const anyGroup = fc.shuffledSubarray(variables, { minLength: 2 });
const anyClauses = fc.oneof(
  fc.array(anyLiteral, { minLength: 2, maxLength: 4 }).map((clause) => [clause]),
  fc.tuple(anyLiteral, anyLiteral).map(([a, b]) => [[-a, b]]),
  fc.tuple(anyLiteral, anyLiteral).map(([a, b]) => [
    [-a, b],
    [a, -b],
  ]),
  fc.tuple(anyGroup, fc.boolean()).map(([all, needsOne]) => {
    const group = all.slice(0, 6);
    const pairs = group.flatMap((a, i) => group.slice(i + 1).map((b) => [-a, -b]));
    return needsOne ? [group, ...pairs] : pairs;
  }),
);
const clausesRule = (clauses) => ({
  text: clauses.map((clause) => `(${clause.map(spelled).join(' | ')})`).join(' & '),
  value: (row) => clauses.every((clause) => clause.some((literal) => holds(literal, row))),
});

const comparisons = { atmost: (a, b) => a <= b, atleast: (a, b) => a >= b, exactly: (a, b) => a === b };
const anyWeight = fc.constantFrom(1, 1, 2, 2, 3, 5, 0, -1, -2, 2 ** 30, 2 ** 30 + 1, -(2 ** 45));
const anySum = fc
  .tuple(
    fc.constantFrom(...Object.keys(comparisons)),
    fc.oneof(
      anyGroup.map((group) => group.map((variable) => [1, variable])),
      fc.array(fc.tuple(fc.constant(1), anyLiteral), { minLength: 1, maxLength: 9, size: 'max' }),
      fc.array(fc.tuple(anyWeight, anyLiteral), { minLength: 1, maxLength: 9, size: 'max' }),
    ),
    fc.nat(2 ** (SIZE + 1)),
  )
  .map(([word, terms, someRow]) => {
    const sumAt = (row) =>
      terms.reduce((sum, [weight, literal]) => sum + weight * Number(holds(literal, row)), 0);
    const isPlain = terms.every(([weight]) => weight === 1);
    const bound = sumAt(Math.imul(someRow, 0x9e3779b1) >>> 16);
    const items = terms.map(([weight, literal]) =>
      isPlain ? spelled(literal) : `${weight} * (${spelled(literal)})`,
    );
    return {
      text: `${word}(${bound}, ${items.join(', ')})`,
      value: (row) => comparisons[word](sumAt(row), bound),
    };
  });
const anyPiece = fc.oneof(anySum, anyClauses.map(clausesRule));
const anyRule = fc.oneof(
  { arbitrary: anyPiece, weight: 4 },
  anySum.map((sum) => ({ text: `!${sum.text}`, value: (row) => !sum.value(row) })),
  fc.tuple(anyLiteral, anySum).map(([literal, sum]) => ({
    text: `${spelled(literal)} <-> ${sum.text}`,
    value: (row) => holds(literal, row) === sum.value(row),
  })),
  fc.array(anyPiece, { minLength: 2, maxLength: 3 }).map((pieces) => ({
    text: `exactly(1, ${pieces.map(({ text }) => text).join(', ')})`,
    value: (row) => pieces.filter(({ value }) => value(row)).length === 1,
  })),
);
const anyAssumptions = fc.array(anyLiteral, { maxLength: 2 });
const anyProjection = fc.option(fc.subarray(variables), { nil: undefined, freq: 2 });

function expectBruteForce(logic, rules, assumptions, projection) {
  const shown = projection ?? variables;
  const mask = shown.reduce((all, variable) => all | (1 << variable), 0);
  const isModel = (row) => assumptions.every((a) => holds(a, row)) && rules.every(({ value }) => value(row));
  const rows = range(2 ** SIZE).map((row) => 2 * row);
  const expected = [...new Set(rows.filter(isModel).map((row) => row & mask))];
  const answer = (question) => ask({ ...logic, projection }, assumptions, question);

  expect(answer(countModels)).toBe(BigInt(expected.length));
  expect(answer(countByListing)).toBe(BigInt(expected.length));
  expect(answer(countShares)).toEqual({
    count: BigInt(expected.length),
    perVariable: range(SIZE + 1).map((variable) =>
      shown.includes(variable) ? BigInt(expected.filter((row) => holds(variable, row)).length) : undefined,
    ),
  });
  if (expected.length === 0) return expect(answer((session) => [...sampleModels(session, 1)])).toEqual([]);
  const samples = answer((session) => take(sampleModels(session, 1), 20 * Math.min(expected.length, 30)));
  expect(samples.every(isModel)).toBe(true);
  if (expected.length <= 30) expect(new Set(samples.map((row) => row & mask)).size).toBe(expected.length);
}

property(
  'sums, with weights, nested and beside other rules',
  [fc.array(anyRule, { minLength: 1, maxLength: 4 }), anyAssumptions, anyProjection],
  (rules, assumptions, projection) => {
    const declared = variables.map((variable) => `(x${variable} | true)`);
    const { logic } = problemOf([...declared, ...rules.map(({ text }) => text)].join(';\n'));
    expectBruteForce(logic, rules, assumptions, projection);
  },
  600,
);

property(
  'clauses with groups, equivalences and implied clauses',
  [fc.array(anyClauses, { maxLength: 9, size: 'max' }), anyAssumptions, anyProjection],
  (lists, assumptions, projection) => {
    const clauses = lists.flat();
    const lines = clauses.map((clause) => `${clause.join(' ')} 0`);
    const { logic } = problemOf([`p cnf ${SIZE} ${clauses.length}`, ...lines].join('\n'));
    expectBruteForce(logic, [clausesRule(clauses)], assumptions, projection);
  },
  600,
);

test('branches that the solver cuts off had no model', () => {
  const size = 70;
  using questions = vi.spyOn(DeadEnds.prototype, 'firstAmong');
  for (const seed of range(12, 1)) {
    const random = new Random(seed);
    const literal = () => (1 + random.below(size)) * (random.coin() ? 1 : -1);
    const clauses = range(3.9 * size).map(() => range(3).map(literal));
    const lines = clauses.map((clause) => `${clause.join(' ')} 0`);
    const { logic } = problemOf([`p cnf ${size} ${clauses.length}`, ...lines].join('\n'));
    const [projection, assumptions] = [range(24, 1), [literal()]];

    using oracle = engine.oracle(size, new Budget());
    for (const clause of clauses) oracle.add(clause);
    const models = [];
    while (oracle.solve(assumptions)) {
      const model = oracle.model(size).slice();
      models.push(model);
      oracle.add(projection.map((variable) => (model[variable] ? -variable : variable)));
    }
    const { count, perVariable } = ask({ ...logic, projection }, assumptions, countShares);
    expect([count, ...projection.map((variable) => perVariable[variable])].map(Number)).toEqual([
      models.length,
      ...projection.map((variable) => models.filter((model) => model[variable]).length),
    ]);
  }
  expect(questions.mock.results.filter(({ value }) => value !== undefined).length).toBeGreaterThan(5);
});

describe('counts that are known by construction', () => {
  const factorial = (n) => range(n, 1).reduce((product, k) => product * BigInt(k), 1n);
  const choose = (n, k) => factorial(n) / factorial(k) / factorial(n - k);
  const over = (n, ...rules) => [`let N = 1..${n}`, 'var x[N]', ...rules].join('\n');
  const square = (n, k, ...rules) =>
    [
      `let N = 1..${n}`,
      'var x[N, N]',
      `forall r in N: exactly(${k}, x[r, c] for c in N)`,
      `forall c in N: exactly(${k}, x[r, c] for r in N)`,
      ...rules,
    ].join('\n');
  const cases = {
    'half of 1,000': [over(1000, 'exactly(500, x[i] for i in N)'), choose(1000, 500)],
    'half of 1,000, with a rule': [
      over(1000, 'exactly(500, x[i] for i in N)', 'x[3] -> x[700]'),
      choose(1000, 500) - choose(998, 499),
    ],
    'at most 20 of 60': [
      over(60, 'atmost(20, x[i] for i in N)'),
      range(21).reduce((sum, k) => sum + choose(60, k), 0n),
    ],
    '20 of 80, no two of them neighbours': [
      over(80, 'exactly(20, x[i] for i in N)', 'forall i in 1..79: x[i] -> not x[i + 1]'),
      choose(61, 20),
    ],
    permutations: [square(12, 1), factorial(12)],
    derangements: [square(10, 1, 'forall i in N: not x[i, i]'), 1_334_961n],
    'matrices with two in each line': [square(7, 2), 3_110_940n],
  };
  test.each(Object.keys(cases))('%s', (name) => {
    const [text, expected] = cases[name];
    expect(ask(problemOf(text).logic, [], countModels)).toBe(expected);
  });
});

test.each([
  'x1 | x2 | x3 & (x4 xor x5); x6 -> x1 & x7; x8 <-> x2; x9 & !x10; x11 -> x6',
  'atmost(2, x1, x2, x3, x4, x5, x6, x7, x8, x9); x10 -> x1 | x2; x11 <-> !x3',
  'exactly(6, 3 * x1, 2 * x2, 2 * x3, 2 * x4, x5, x6, x7, x8, x9) <-> x10; x11 & x10 | x1 & x2 & x3 & x4 & x5',
])('samples are uniform: %s', (text) => {
  const { logic } = problemOf(text);
  const count = Number(ask(logic, [], countModels));
  const EACH = 300;
  const tally = new Map();
  for (const row of ask(logic, [], (session) => take(sampleModels(session, 7), EACH * count)))
    tally.set(row, (tally.get(row) ?? 0) + 1);
  const chiSquared = [...tally.values()].reduce((sum, seen) => sum + (seen - EACH) ** 2 / EACH, 0);
  expect(tally.size).toBe(count);
  // Within four standard deviations of its mean, on either side.
  expect(Math.abs(chiSquared - (count - 1))).toBeLessThan(4 * Math.sqrt(2 * (count - 1)));
});
