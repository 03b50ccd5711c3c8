/** The traces here were worked out from the descriptions in docs/reference/algorithms.md, not from the code. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import { parse, solve } from '../../server/src/index.js';
import { generatedText } from '../../server/src/output/problems/generated.js';
import * as ask from '../../server/src/questions/ask.js';
import { solutionOf } from '../../server/src/questions/search.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { davisPutnam } from '../../server/src/solvers/textbook/davis-putnam.js';
import { traceRun } from '../../server/src/solvers/textbook/trace.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { problemOf } from '../support/engine.js';
import { property } from '../support/property.js';

async function trace(solver, text) {
  const steps = [];
  for await (const progress of ask.solve({ problem: problemOf(text) }, { solver, isTracing: true }).progress)
    steps.push(...(progress.steps ?? []));
  return steps
    .slice(1)
    .map((step) =>
      [
        step.kind,
        step.literal ?? step.literals ?? step.node ?? step.variable ?? step.answer?.status ?? step.clause,
        step.kind === 'eliminate' ? step.derived.map(({ clause }) => clause).join(' / ') : undefined,
        step.examples?.map(({ clause, by }) => `${clause} by ${by}`).join(' / '),
        step.rule,
      ]
        .filter((part) => part !== undefined)
        .join(' '),
    );
}

test('dpll', async () => {
  const steps = await trace('dpll', 'p cnf 4 5\n-1 2 0\n-1 -2 0\n1 3 0\n-3 2 0\n4 -2 0');
  expect(steps).toEqual([
    'pure 4',
    'decide 1',
    'unit 2',
    'conflict -1,-2',
    'backtrack -1',
    'unit 3',
    'unit 2',
    'end sat',
  ]);
});

test('davis-putnam', async () => {
  const steps = await trace('davis-putnam', 'p cnf 3 5\n1 -1 0\n1 2 0\n-1 3 0\n-2 3 0\n-2 -3 0');
  // Eliminating 1 leaves (-2 3) (-2 -3) (2 3). Eliminating 2 gives (3), and a tautology.
  expect(steps).toEqual([
    'tautology 1,-1',
    'eliminate 1 2,3',
    'eliminate 2 3',
    'unit 3',
    'rebuild -2',
    'rebuild 1',
    'end sat',
  ]);
});

test('davis-putnam drops subsumed clauses, given ones and resolvents alike', async () => {
  const steps = await trace(
    'davis-putnam',
    'p cnf 4 6\n1 2 0\n2 1 -4 0\n-1 3 0\n4 3 2 0\n-2 -4 0\n-3 -2 4 0',
  );
  // Eliminating 1 gives (2 3), which subsumes the older (4 3 2). Eliminating 2 then gives (3 -4), and a tautology.
  expect(steps.slice(0, 4)).toEqual([
    'subsume 2,1,-4 by 1,2',
    'eliminate 1 2,3',
    'subsume 4,3,2 by 2,3',
    'eliminate 2 3,-4',
  ]);
});

property(
  'before davis-putnam eliminates, no clause subsumes another, and its answer is that of dpll',
  [fc.integer({ min: 4, max: 9 }), fc.nat()],
  async (variables, seed) => {
    const text = joinChunks(generatedText({ family: 'random', variables, clauses: 4 * variables, seed }));
    const { logic } = problemOf(text);
    const run = traceRun(
      davisPutnam,
      { logic, cnf: davisPutnam.encode(logic), extra: clausesFrom([]) },
      new Budget(),
    );
    const isWithin = (a, b) => a !== b && a.every((literal) => b.includes(literal));
    let before = [];
    for (const step of run.steps()) {
      const { clauses } = run.standing(Infinity);
      const subsumed = before.filter((b) => before.some((a) => isWithin(a, b)));
      if (step.kind === 'eliminate') expect(subsumed).toEqual([]);
      if (step.kind === 'subsume') expect(clauses).toEqual(before.filter((each) => !subsumed.includes(each)));
      if (step.kind === 'end')
        expect(step.answer.status).toBe((await solve(parse(text), { solver: 'dpll' })).status);
      before = clauses;
    }
  },
  50,
);

test.each([
  [0, 'sat'],
  [1, 'unsat'],
])('davis-putnam leaves the order of the clauses once that explodes: parity %i', async (parity, status) => {
  // Two chains add up the same bits, and must start and end alike. Along one, each elimination doubles the clauses.
  const size = 30;
  const xor = (a, b, c) => [
    [a, b, -c],
    [a, -b, c],
    [-a, b, c],
    [-a, -b, -c],
  ];
  const chain = (first, last) =>
    Array.from({ length: size }, (_, i) =>
      xor(i === 0 ? 1 : first + i, 100 + i, i === size - 1 ? last : first + i + 1),
    );
  const clauses = [...chain(2, 2), ...chain(50, parity ? -2 : 2)]
    .flat()
    .map((clause) => clause.toSorted((a, b) => Math.abs(a) - Math.abs(b)));
  const steps = await trace(
    'davis-putnam',
    `p cnf 130 ${clauses.length}\n${clauses.join(' 0\n').replaceAll(',', ' ')} 0`,
  );
  expect(steps.filter((step) => step.startsWith('reorder'))).toHaveLength(1);
  expect(steps.at(-1)).toBe(`end ${status}`);
});

test('branching', async () => {
  const steps = await trace('branching', 'p cnf 3 4\n1 2 3 0\n-1 2 0\n-1 -2 0\n1 -2 0');
  // The first smallest clause is (-1 2). Under -1, (-2) is the smallest, and then (3).
  expect(steps).toEqual(['branch -1', 'branch -2', 'branch 3', 'end sat']);
  const refuted = await trace('branching', 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0');
  expect(refuted).toEqual([
    'branch 1',
    'branch 2',
    'conflict -1,-2',
    'branch -1,2',
    'conflict 1,-2',
    'end unsat',
  ]);
});

test('linear', async () => {
  // The DAG of p ∧ ¬(q → p): n1 = p, n2 = q, n3 = ¬n1, n4 = n2 ∧ n3, n5 = ¬n4, n6 = ¬n5, n7 = n1 ∧ n6.
  const steps = await trace('linear', 'p ∧ ¬(q → p)');
  expect(steps).toEqual([
    'mark 7 root',
    'mark 1 true-and',
    'mark 6 true-and',
    'mark 3 negation-up',
    'mark 5 negation-down',
    'mark 4 false-child',
    'clash 4 negation-down',
    'end unsat',
  ]);
});

test.each([
  ['p ∧ ¬(q ∨ ¬p)', { model: { p: true, q: false } }],
  ['p ∧ ¬(q → ¬p)', { model: { p: true, q: true } }],
  ['p ∧ ¬¬(¬q ∧ ¬¬p)', { model: { p: true, q: false } }],
  ['p ∧ ¬p', { status: 'unsat' }],
  ['¬p ∧ (q ∨ r)', { status: 'sat' }],
  ['¬p ∧ (q ∨ r) ∧ (s ∧ r)', { model: { p: false, s: true, r: true } }],
  ['(p ∨ q) ∧ (p ∨ ¬q) ∧ (¬p ∨ q) ∧ (¬p ∨ ¬q)', { status: 'unknown', reason: 'incomplete' }],
])('linear on %s', async (text, answer) =>
  expect(await solve(parse(text), { solver: 'linear' })).toMatchObject(answer),
);

test('dpll leaves unassigned variables true', async () => {
  expect((await solve(parse('p cnf 3 1\n-1 -2 0'), { solver: 'dpll' })).model).toEqual({
    1: false,
    2: true,
    3: true,
  });
});

const mostCalls = (n) => (n < 0 ? 0 : 1 + mostCalls(n - 1) + mostCalls(n - 2) + mostCalls(n - 3));

property(
  'the calls of branching stay within T(n−1) + T(n−2) + T(n−3)',
  [fc.integer({ min: 3, max: 12 }), fc.nat()],
  async (variables, seed) => {
    const text = joinChunks(generatedText({ family: 'random', variables, clauses: 7 * variables, seed }));
    const search = await solutionOf(ask.solve({ problem: problemOf(text) }, { solver: 'branching' }));
    expect(search.counters.calls).toBeGreaterThan(1);
    expect(search.counters.calls).toBeLessThanOrEqual(mostCalls(variables));
  },
  50,
);
