import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Session } from '../../server/src/analysis/session.js';
import { implies, isCompletable } from '../../server/src/analysis/slicing/checking.js';
import { eliminateHidden } from '../../server/src/analysis/slicing/elimination.js';
import { closeGaps, hiddenIn } from '../../server/src/analysis/slicing/gaps.js';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import type { Logic } from '../../server/src/formula/problem.js';
import { parse, slice, UndecidedError, type SliceOptions } from '../../server/src/index.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { satlens } from '../support/cli.js';
import { pigeonhole, readModels } from '../support/engine.js';
import { featureModels, featuresOf, layouts, productsOf, uvlText } from '../support/feature-models.js';
import { anyClauseSet, anyProblem, clauseSet, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

type Row = Record<string, boolean>;

const engine = await CadicalEngine.load();
const picks = fc.array(fc.constantFrom(true, true, false), { minLength: 10, maxLength: 10 });

function onlyOn(names: readonly string[], rows: readonly Row[]): string[] {
  return [
    ...new Set<string>(sorted(rows.map((row) => Object.fromEntries(names.map((name) => [name, row[name]]))))),
  ];
}

/** The slice has the rows of the truth table on the kept variables, and would have more without any one rule. */
async function expectSlice(
  text: string,
  name: string | undefined,
  rows: readonly Row[],
  isKept: readonly boolean[],
): Promise<void> {
  const problem = parse(text, { name });
  const keep = problem.variables.filter((_, i) => isKept[i]);
  if (problem.variables.length === 0) return;
  const sliced = await slice(problem, keep.length > 0 ? { keep } : { drop: problem.variables });
  const expected = onlyOn(keep, rows);
  expect(sorted(readModels(sliced, 'slice.bool'))).toEqual(expected);
  const lines = sliced.split('\n');
  lines.forEach((line, index) => {
    if (/^(\/\/|var | {2}|$)| := /.test(line)) return;
    expect(readModels(lines.toSpliced(index, 1).join('\n'), 'slice.bool').length).toBeGreaterThan(
      expected.length,
    );
  });
}

property(
  'a slice has the models of the truth table, and no redundant rule',
  [anyProblem, picks],
  (problem, isKept) =>
    expectSlice(problem.text, problem.clauses ? 'input.cnf' : 'input.bool', modelsOf(problem), isKept),
  300,
);

property(
  'so has the slice of a feature model',
  [featureModels, layouts, picks],
  (model, layout, isKept) =>
    expectSlice(
      uvlText(model, layout),
      'input.uvl',
      productsOf(model).map((product) =>
        Object.fromEntries(featuresOf(model.root).map(({ name }) => [name, product.includes(name)])),
      ),
      isKept,
    ),
  120,
);

property('search alone forgets variables too', [anyClauseSet, picks], (problem, isKept) => {
  const { count: variableCount, clauses, names } = problem;
  const logicOf = (lists: readonly (readonly number[])[]): Logic => ({
    kind: 'clauses',
    variableCount,
    clauses: clausesFrom(lists),
  });
  const keep: string[] = names.filter((_, i) => isKept[i]);
  const kept = new Set(keep.map(Number));
  const rules = clauses.filter((clause) => hiddenIn(clause, kept).length === 0);
  using session = new Session(engine, logicOf(clauses), [], new Budget());
  closeGaps(
    session,
    () => logicOf(rules),
    { variableCount, clauses },
    kept,
    (gap) => (rules.push(gap), gap),
  );
  expect(onlyOn(keep, modelsOf(clauseSet(variableCount, rules)))).toEqual(onlyOn(keep, modelsOf(problem)));
});

test('the checks refuse a rule too few, a rule too many and an eliminated variable that is kept', () => {
  const cnf = {
    variableCount: 3,
    clauses: clausesFrom([
      [-1, 2],
      [-2, 3],
    ]),
  };
  const [kept, budget] = [new Set([1, 3]), new Budget()];
  const elimination = eliminateHidden(cnf, kept, budget);
  expect(isCompletable(cnf, elimination, kept, budget)).toBe(true);
  expect(isCompletable(cnf, { ...elimination, remainder: [] }, kept, budget)).toBe(false);
  expect(isCompletable(cnf, { ...elimination, steps: [] }, kept, budget)).toBe(false);
  expect(isCompletable(cnf, elimination, new Set([1, 2, 3]), budget)).toBe(false);
  using session = new Session(engine, { kind: 'clauses', ...cnf }, [], budget);
  const follows = (clause: number[]): boolean =>
    implies(session, session.logic, { kind: 'clauses', ...cnf, clauses: clausesFrom([clause]) });
  expect([follows([-1, 3]), follows([1, -3])]).toEqual([true, false]);
});

async function rulesOf(text: string, options?: SliceOptions): Promise<string[]> {
  return (await slice(parse(text), options)).split('\n').filter((line) => !/^(\/\/|var |$)/.test(line));
}

test.each([
  ['a and b -> h; h -> c', ['a and b -> c']],
  ['a or b -> h; h -> c and not d', ['a or b -> c and not d']],
  ['a <-> h; h <-> b; h <-> c', ['a <-> b', 'a <-> c']],
  ['p <-> h; h <-> a or b', ['p <-> a or b']],
  ['h; h -> exactly(1, a, b, c)', ['exactly(1, a, b, c)']],
  ['exactly(1, a, b, c, h)', ['atmost(1, a, b, c)']],
  ['a xor h; h <-> b', ['a xor b']],
  ['atmost(2, a, b, c, d); a -> h', ['atmost(2, a, b, c, d)']],
  ['both := a and b; both -> c; both xor d; a or h', ['both := a and b', 'both -> c', 'both xor d']],
  ['var h in 0..9; a <-> h > 6; b <-> h > 3', ['a -> b']],
  ['var h in {red, green, blue}; a <-> h = red; b -> h = blue', ['a -> not b']],
  ['sum(2 * a, 3 * b, c) <= 4; a -> h', ['sum(2 * a, 3 * b, c) <= 4']],
  ['var t[{x, y}]; sum(0.5 * t[x], 1.5 * t[y]) <= 1.5; h', ['"t[x]" -> not "t[y]"']],
  ['h; not h; a', ['false']],
])('%s without h', async (text, rules) => expect(await rulesOf(text, { drop: ['h'] })).toEqual(rules));

test('dropped arithmetic leaves what it implies', async () => {
  const text = 'var n, m in 0..9; a <-> n * m = 35; b <-> n > 6; c <-> m > 6; d <-> n * m > 50';
  const rows: Row[] = [];
  for (let n = 0; n <= 9; n++)
    for (let m = 0; m <= 9; m++) rows.push({ a: n * m === 35, b: n > 6, c: m > 6, d: n * m > 50 });
  const sliced = await slice(parse(text), { drop: ['n', 'm'] });
  expect(sorted(readModels(sliced, 'slice.bool'))).toEqual(onlyOn(['a', 'b', 'c', 'd'], rows));
});

test('names stay as they are, and a free variable is declared', async () => {
  const problem = parse(
    'var x[1..2], t[{tent}], free; "a b" -> h; h -> x[1] and t[tent]; "show"; "let" or "prove" or h',
  );
  const keep = problem.variables.filter((name) => name !== 'h');
  const sliced = parse(await slice(problem, { keep }));
  expect(sliced.variables).toEqual(keep);
});

test("the default is the file's show", async () => {
  expect(await rulesOf('a -> h; h -> b; show a, b')).toEqual(['a -> b']);
  expect(await rulesOf('p cnf 3 2\nc p show 1 3 0\n-1 2 0\n-2 3 0\n')).toEqual(['"1" -> "3"']);
});

test.each<[string, SliceOptions, string]>([
  ['a or b', {}, "Name them in 'keep', or the others in 'drop'."],
  ['a or b', { keep: ['a'], drop: ['b'] }, 'not both'],
  ['a or b', { drop: ['c'] }, "There is no variable 'c' to drop."],
  ['var n in 0..9; a -> n > 3', { keep: ['n'] }, "'n' is a number or a choice. Leave it out."],
  ['var n in 0..9; a -> n > 3', { drop: ['a'] }, "'n' is a number or a choice. Drop it too."],
])('%s with %j is refused', (text, options, message) =>
  expect(slice(parse(text), options)).rejects.toThrow(message),
);

test('it can be cancelled', async () => {
  const work = slice(parse(pigeonhole(14)), { keep: ['p0h0'], signal: AbortSignal.timeout(50) });
  await expect(work).rejects.toThrow(UndecidedError);
});

test('the command names its flags when there is nothing to keep', () => {
  const { status, stderr } = satlens(['slice', '-e', 'a or b']);
  expect([status, stderr]).toEqual([2, expect.stringContaining("'--keep a,b'")]);
});
