import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import { compactCnf } from '../../server/src/formula/compact.js';
import { parse, solve } from '../../server/src/index.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { ProofChecker } from '../../server/src/solvers/proof/checker.js';
import { solveWithProof } from '../../server/src/solvers/proof/prove.js';
import { listsOf, pigeonhole, problemOf } from '../support/engine.js';
import { anyClauseSet, anyProblem, clauseSet, modelsOf } from '../support/formulas.js';
import { followsByPropagation, refutes } from '../support/proofs.js';
import { property } from '../support/property.js';

const engine = await CadicalEngine.load();
const verifying = { verify: true, sendsLemmas: false };

function taskOf(text) {
  const { logic } = problemOf(text);
  return { logic, cnf: compactCnf(logic), extra: clausesFrom([]), seed: 0 };
}

function run(text) {
  const task = taskOf(text);
  const found = [...engine.solveWithLemmas(task, new Budget())];
  const { status } = found.pop();
  const { variableCount: count, clauses } = task.cnf;
  return { status, count, clauses: listsOf(clauses), lemmas: found.flatMap(listsOf) };
}

function accepts({ count, clauses }, lemmas) {
  const checker = new ProofChecker(count, [clausesFrom(clauses)], () => {});
  checker.addLemmas(clausesFrom(lemmas));
  return checker.isRefutation();
}

const literalUpTo = (count) => fc.integer({ min: -count, max: count - 1 }).map((n) => (n < 0 ? n : n + 1));
const clausesOf = (count, length, minLength, maxLength) =>
  fc.array(fc.array(literalUpTo(count), { minLength, maxLength }), { minLength: length, maxLength: length });

/** Random 3-SAT near the threshold, where the solver has to learn. */
const hardClauseSet = fc
  .integer({ min: 8, max: 40 })
  .chain((count) => fc.noBias(clausesOf(count, 5 * count, 3, 3)).map((clauses) => clauseSet(count, clauses)));

property('exactly the problems without a model are verified', [anyProblem], async (problem) => {
  const answer = await solve(parse(problem.text, { from: problem.clauses ? 'dimacs' : 'bool' }), {
    verify: true,
  });
  const models = modelsOf(problem);
  if (models.length === 0) return expect(answer).toEqual({ status: 'unsat', verified: true });
  expect(answer).toEqual({ status: 'sat', model: expect.anything() });
  expect(models).toContainEqual(answer.model);
});

property('assumptions count as clauses', [anyClauseSet, fc.boolean()], async (problem, value) => {
  const answer = await solve(parse(problem.text), { verify: true, assume: { 1: value } });
  expect(answer.verified).toBe(modelsOf(problem).some((model) => model[1] === value) ? undefined : true);
});

property("the solver's lemmas pass both checkers", [fc.oneof(hardClauseSet, anyClauseSet)], ({ text }) => {
  const found = run(text);
  expect(refutes(found.clauses, [...found.lemmas, []])).toBe(found.status === 'unsat');
  expect(accepts(found, found.lemmas)).toBe(found.status === 'unsat');
});

property(
  'made-up lemmas refute nothing that has a model, and those that follow are accepted',
  [fc.noBias(clausesOf(6, 22, 2, 4)), fc.noBias(clausesOf(6, 40, 1, 5))],
  (clauses, lemmas) => {
    const problem = clauseSet(6, clauses);
    if (modelsOf(problem).length > 0) expect(accepts(problem, lemmas)).toBe(false);
    const known = [...clauses];
    for (const lemma of lemmas) if (followsByPropagation(known, lemma)) known.push(lemma);
    expect(accepts(problem, known.slice(clauses.length))).toBe(followsByPropagation(known, []));
  },
  1000,
);

/** Without the last clause, the unit 1 would be a RAT, and would need no lemma before it. */
const allOfThree = clauseSet(4, [
  ...[1, -1].flatMap((a) => [2, -2].flatMap((b) => [3, -3].map((c) => [a, b, c]))),
  [-1, 4],
]);
const proofOfThree = [[1, 2], [1], [2]];

test('a proof fails without any one lemma that it needs', () => {
  expect(accepts(allOfThree, proofOfThree)).toBe(true);
  expect(proofOfThree.map((_, i) => accepts(allOfThree, proofOfThree.toSpliced(i, 1)))).toEqual([
    false,
    false,
    false,
  ]);
});

test('a proof fails with a literal flipped', () =>
  expect(accepts(allOfThree, proofOfThree.with(0, [-1, 2]))).toBe(false));

test('the empty clause is checked like any lemma', () => expect(accepts(allOfThree, [[]])).toBe(false));

test('the proof of another file fails', () => {
  const [small, large] = [run(pigeonhole(5)), run(pigeonhole(6))];
  expect([accepts(small, small.lemmas), accepts(large, large.lemmas)]).toEqual([true, true]);
  expect([accepts(small, large.lemmas), accepts(large, small.lemmas)]).toEqual([false, false]);
});

test('a proof fails on its file less any one clause, which has a model', () => {
  const { count, clauses, lemmas } = run(pigeonhole(5));
  expect(clauses.filter((_, i) => accepts({ count, clauses: clauses.toSpliced(i, 1) }, lemmas))).toEqual([]);
});

test('a proof that fails is an error, and no verdict', () => {
  const liar = { name: 'liar', solveWithLemmas: () => [clausesFrom([[1], [-1]]), { status: 'unsat' }] };
  expect(() => [...solveWithProof(liar, taskOf('a or b'), verifying, new Budget())]).toThrow(
    /'liar' answered unsatisfiable, but its proof failed the check/,
  );
});

test('a cancel stops the check', () => {
  const task = taskOf(pigeonhole(7));
  let isCancelled = false;
  function* solveWithLemmas() {
    const found = [...engine.solveWithLemmas(task, new Budget())];
    yield* found.slice(0, -1);
    isCancelled = true;
    yield found.at(-1);
  }
  const budget = new Budget(Infinity, () => isCancelled);
  expect(() => [...solveWithProof({ name: 'slow', solveWithLemmas }, task, verifying, budget)]).toThrow(
    'cancelled',
  );
});

test('only a checked proof is called verified', async () => {
  expect(await solve(parse('a; !a'))).toEqual({ status: 'unsat' });
  await expect(solve(parse('a; !a'), { verify: true, solver: 'dpll' })).rejects.toThrow('gives no proof');
});
