import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutFlippable } from '../../server/src/analysis/consequences/flipping.js';
import { Session, upTo } from '../../server/src/analysis/session.js';
import { literalIn } from '../../server/src/cnf/clauses.js';
import { labelOf } from '../../server/src/cnf/variables.js';
import { count, explain, parse } from '../../server/src/index.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { problemOf } from '../support/engine.js';
import { anyFormula, assignments } from '../support/formulas.js';
import { property } from '../support/property.js';
import { anyWeighedList } from '../support/weights.js';

const engine = await CadicalEngine.load();

/** The names of the variables that flipping shows to have both values. */
function flippable({ logic, variables }, assumptions = []) {
  using session = new Session(engine, logic, assumptions, new Budget());
  const model = session.findModel();
  if (!model) return [];
  const all = upTo(logic.variableCount, 1).map((variable) => literalIn(model, variable));
  const left = new Set(withoutFlippable(session, model, all));
  return all.filter((literal) => !left.has(literal)).map((literal) => labelOf(variables, Math.abs(literal)));
}

const anyWeighedRule = fc
  .tuple(fc.constantFrom('', 'not '), fc.nat(12), anyWeighedList)
  .map(([not, bound, { text, names, sum }]) => ({
    text: `${not}atmost(${bound}, ${text})`,
    names,
    value: (values) => sum(values) <= bound === (not === ''),
  }));

property(
  'a variable that can be flipped has both values in the truth table',
  [fc.array(fc.oneof(anyFormula, anyWeighedRule), { minLength: 1, maxLength: 3 }), fc.boolean()],
  (rules, isAssuming) => {
    const problem = problemOf(rules.map(({ text }) => `(${text})`).join('\n'));
    const names = [...new Set(rules.flatMap((rule) => rule.names))];
    const assumed = isAssuming && names.length > 0 ? labelOf(problem.variables, 1) : undefined;
    const models = assignments(names).filter(
      (model) => rules.every(({ value }) => value(model)) && model[assumed] !== false,
    );
    for (const name of flippable(problem, assumed ? [1] : []))
      expect(new Set(models.map((model) => model[name])).size).toBe(2);
  },
  1000,
);

test.each([
  'exactly(1, x[i] for i in 1..100)',
  'exactly(50, x[i] for i in 1..100)',
  'atmost(1, x[i] for i in 1..100); exists i in 1..100: x[i]',
  'exactly(1, not x[i] for i in 1..100)',
])('flipping alone settles %s', (rule) =>
  expect(flippable(problemOf(`var x[1..100]; ${rule}`))).toHaveLength(100),
);

test('in a wide count, what is forced stays forced', async () => {
  const problem = parse('var x[1..8000]; exactly(1, x[i] for i in 1..8000); x[7] -> x[9]; x[20] <-> x[21]');
  expect((await explain(problem)).forced).toEqual({ 'x[7]': false, 'x[20]': false, 'x[21]': false });
  expect(await count(problem)).toBe(7997n);
});
