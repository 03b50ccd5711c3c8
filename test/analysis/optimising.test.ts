import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CoreSearch } from '../../server/src/analysis/optimising/core-search.js';
import { localSearch, linearSearch } from '../../server/src/analysis/optimising/improving.js';
import { heaviestFirst, MaxSatState } from '../../server/src/analysis/optimising/maxsat-state.js';
import { atMostOneGroups } from '../../server/src/analysis/optimising/at-most-one.js';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import { Random } from '../../server/src/cnf/random.js';
import { formulaOfClauses } from '../../server/src/formula/normal-forms.js';
import { count, models, parse, solve } from '../../server/src/index.js';
import { readProblem } from '../../server/src/language/read.js';
import { wcnfLines } from '../../server/src/output/problems/wcnf.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { sourceOf } from '../support/engine.js';
import { anyFormula, assignments, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';
import { anyWeighedList, hardMaxCut } from '../support/weights.js';

/** A text with ranked objectives, and its best models by brute force. */
const anyGoal = fc
  .tuple(anyFormula, fc.array(fc.tuple(fc.boolean(), anyWeighedList), { minLength: 1, maxLength: 3 }))
  .map(([rule, objectives]) => {
    const names = [...new Set([rule, ...objectives.map(([, list]) => list)].flatMap((part) => part.names))];
    const valuesOf = (model) => objectives.map(([, list]) => list.sum(model));
    const bestOf = (candidates) =>
      objectives.reduce((left, [isMaximized, list]) => {
        const [best] = left.map(list.sum).sort((a, b) => Number(isMaximized ? b - a : a - b));
        return left.filter((model) => list.sum(model) === best);
      }, candidates);
    const lines = objectives.map(
      ([isMaximized, { text }]) => `${isMaximized ? 'maximize' : 'minimise'}(${text})`,
    );
    return {
      text: [rule.text, ...lines].join('\n'),
      names,
      all: assignments(names).filter(rule.value),
      valuesOf,
      bestOf,
    };
  });

async function listed(problem, options) {
  const all = [];
  for await (const model of models(problem, options)) all.push(model);
  return sorted(all);
}

property(
  'ranked objectives agree with brute force, under an assumption too',
  [anyGoal, fc.option(fc.boolean())],
  async ({ text, names, all, valuesOf, bestOf }, pin) => {
    const problem = parse(text, { from: 'bool' });
    const assume = pin === null || names.length === 0 ? {} : { [names[0]]: pin };
    const allowed = all.filter((model) => Object.keys(assume).every((name) => model[name] === pin));
    const best = bestOf(allowed);
    const answer = await solve(problem, { assume });
    if (best.length === 0) expect(answer).toEqual({ status: 'unsat' });
    else {
      expect(answer).toEqual({
        status: 'sat',
        model: answer.model,
        objectives: valuesOf(best[0]).map(String),
        optimal: true,
      });
      expect(best).toContainEqual(answer.model);
    }
    expect(await listed(problem, { assume })).toEqual(sorted(best));
    expect(await listed(problem, { assume, ignoreObjectives: true })).toEqual(sorted(allowed));
    expect(await count(problem, { assume })).toBe(BigInt(allowed.length));
  },
  200,
);

property(
  'written as WCNF and read again, a text has the same best models, and its comments give their values',
  [anyGoal],
  async ({ text, names, all, valuesOf, bestOf }) => {
    let lines;
    try {
      lines = [...wcnfLines(readProblem(sourceOf(text, 'f.bool')))];
    } catch (error) {
      return expect([text.split('\n').length > 2, error.message]).toEqual([
        true,
        expect.stringContaining('limit of WCNF'),
      ]);
    }
    const problem = parse(lines.join('\n'), { name: 'f.wcnf' });
    const best = bestOf(all);
    const again = (await listed(problem)).length;
    expect(again).toBe(best.length);
    if (best.length === 0) return;
    const { model, objectives } = await solve(problem);
    expect(best).toContainEqual(Object.fromEntries(names.map((name) => [name, model[name]])));
    const values = [...lines.join('\n').matchAll(/= (-?\d+) ([-+]) cost(?: div (\d+))?(?: mod (\d+))?/g)].map(
      ([, ideal, sign, divisor = 1, modulus]) => {
        const share = BigInt(objectives[0]) / BigInt(divisor);
        return BigInt(ideal) + BigInt(`${sign}1`) * (modulus ? share % BigInt(modulus) : share);
      },
    );
    expect(values).toEqual(valuesOf(best[0]));
  },
  150,
);

const engine = await CadicalEngine.load();
const VARIABLES = 11;
const anyLiteral = fc
  .tuple(fc.integer({ min: 1, max: VARIABLES }), fc.boolean())
  .map(([v, sign]) => (sign ? v : -v));
const everyModel = assignments(Array.from({ length: VARIABLES }, (_, i) => i + 1));
const strategies = {
  cores: (state, oracle, cnf) =>
    new CoreSearch(state, oracle).run(
      atMostOneGroups(
        cnf,
        state.softLiterals.map(({ literal }) => literal),
        new Budget(),
      ),
    ),
  *improving(state, oracle, cnf) {
    yield* localSearch(state, oracle, VARIABLES);
    yield* linearSearch(state, oracle, {
      kind: 'formula',
      formula: formulaOfClauses(cnf.clauses),
      variableCount: VARIABLES,
    });
  },
};

// In a small problem the first strategy is done before the second starts, so each is also tried alone.
for (const [name, strategy] of Object.entries(strategies)) {
  property(
    `the strategy '${name}' ends at the optimum, and no bound on the way is above it`,
    [
      fc.array(fc.uniqueArray(fc.integer({ min: -VARIABLES, max: -1 }), { minLength: 2, maxLength: 4 }), {
        maxLength: 40,
        size: 'max',
      }),
      fc.array(fc.array(anyLiteral, { minLength: 3, maxLength: 3 }), { maxLength: 10 }),
      fc.array(fc.oneof(fc.bigInt(1n, 4n), fc.bigInt(1n, 2n ** 63n)), {
        minLength: VARIABLES,
        maxLength: VARIABLES,
      }),
    ],
    (exclusions, others, weights) => {
      const clauses = [...exclusions, ...others];
      const costs = everyModel
        .filter((model) => clauses.every((clause) => clause.some((l) => model[Math.abs(l)] === l > 0)))
        .map((model) => weights.reduce((sum, weight, i) => sum + (model[i + 1] ? 0n : weight), 0n));
      fc.pre(costs.length > 0);
      const optimum = costs.reduce((a, b) => (a < b ? a : b));
      const cnf = { variableCount: VARIABLES, clauses: clausesFrom(clauses) };
      const state = new MaxSatState(
        weights.map((weight, i) => ({ literal: i + 1, weight })).sort(heaviestFirst),
        VARIABLES,
      );
      using oracle = engine.oracle(VARIABLES, new Budget());
      oracle.addAll(cnf.clauses);
      oracle.solve();
      state.offer(oracle);
      const steps = strategy(state, oracle, cnf);
      while (!steps.next().done) expect(state.lowerBound <= optimum).toBe(true);
      expect(state.upperBound).toBe(optimum);
    },
    300,
  );
}

test('the time limit gives the best model so far, which is not listed as a best one', async ({ signal }) => {
  const { library } = outOfTimeOnce((events) => events.at(-1).model);
  const problem = library.parse(hardMaxCut());
  const limits = { timeLimit: HOUR, signal };
  const answer = await library.solve(problem, limits);
  expect(answer).toMatchObject({ status: 'sat', optimal: false, reason: 'timeout' });
  expect(Number(answer.bounds[0])).toBeGreaterThan(Number(answer.objectives[0]));
  await expect(library.models(problem, limits).next()).rejects.toMatchObject({ reason: 'timeout' });
});

// Values that follow the weights leave the cores little to find, so this one ends by trying every assignment.
test('a hard knapsack has the optimum of dynamic programming, under an assumption', async () => {
  const random = new Random();
  const weights = Array.from({ length: 20 }, () => 1 + random.below(10_000));
  const capacity = weights.reduce((sum, weight) => sum + weight) >> 1;
  const best = new Array(capacity + 1).fill(0);
  for (const weight of weights.slice(1))
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + weight + 1000);
  const list = (extra) => weights.map((weight, i) => `${weight + extra} * x${i}`).join(', ');
  const problem = parse(`atmost(${capacity}, ${list(0)})\nmaximize(${list(1000)}, 7 * y, 9 * not y)`);
  expect(await solve(problem, { assume: { x0: false } })).toMatchObject({
    objectives: [String(best[capacity] + 9)],
    optimal: true,
  });
});

test('costs are exact past 64 bits', async () => {
  const heaviest = 2n ** 63n - 1n;
  const text = `h -1 0\nh -2 0\n${heaviest} 1 0\n${heaviest} 1 0\n${heaviest - 1n} 2 0\n1 0\n0 2 0`;
  expect((await solve(parse(text))).objectives).toEqual([String(3n * heaviest)]);
});

test('of 20,000 soft clauses, those that cannot hold are paid for, and the rest are weighed', async () => {
  // The first is false by a unit, the second only by a conflict, and of the last two the lighter one gives way.
  const blocks = Array.from({ length: 5000 }, (_, i) => {
    const [a, b, c, d, e] = [1, 2, 3, 4, 5].map((offset) => 5 * i + offset);
    return `h -${a} 0\nh -${b} ${c} 0\nh -${b} -${c} 0\nh -${d} -${e} 0\n1 ${a} 0\n2 ${b} 0\n4 ${d} 0\n8 ${e} 0\n`;
  });
  expect(await solve(parse(blocks.join(''), { from: 'wcnf' }))).toMatchObject({
    optimal: true,
    objectives: [String(5000 * 7)],
  });
});
