/** Every analysis, through the library, against truth tables. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constraintCount, constraintSpan, partSpans } from '../../server/src/formula/problem.js';
import { count, equivalent, explain, models, parse } from '../../server/src/index.js';
import { pool } from '../../server/src/jobs/pool.js';
import * as ask from '../../server/src/questions/ask.js';
import { final } from '../../server/src/questions/asking.js';
import { placeOf } from '../../server/src/text/places.js';
import { problemOf, readModels } from '../support/engine.js';
import {
  anyClauseSet,
  anyFile,
  anyFormula,
  anyProblem,
  assignments,
  modelsOf,
  sorted,
} from '../support/formulas.js';
import { property } from '../support/property.js';

const read = ({ text, clauses }) => parse(text, { from: clauses ? 'dimacs' : 'bool' });
const anyPins = fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 2 });
const pinsFor = ({ names }, pins) =>
  Object.fromEntries(
    names.length === 0 ? [] : pins.map(([pick, value]) => [names[pick % names.length], value]),
  );
const agrees = (assume) => (model) => Object.entries(assume).every(([name, value]) => model[name] === value);

async function listed(problem, options) {
  const all = [];
  for await (const model of models(problem, options)) all.push(model);
  return all;
}

property(
  'models and count, under assumptions',
  [anyProblem, anyPins],
  async (problem, pins) => {
    const assume = pinsFor(problem, pins);
    const expected = modelsOf(problem).filter(agrees(assume));
    expect(sorted(await listed(read(problem), { assume }))).toEqual(sorted(expected));
    expect(await count(read(problem), { assume })).toBe(BigInt(expected.length));
  },
  300,
);

property('models and count, projected', [anyClauseSet, fc.nat(127)], async (set, mask) => {
  const shown = set.names.filter((_, i) => (mask >> i) & 1);
  const problem = parse(`c p show ${[...shown, 0].join(' ')}\n${set.text}`);
  const expected = [
    ...new Set(
      sorted(modelsOf(set).map((model) => Object.fromEntries(shown.map((name) => [name, model[name]])))),
    ),
  ];
  expect(sorted(await listed(problem))).toEqual(expected);
  expect(await count(problem)).toBe(BigInt(expected.length));
});

/** Large enough that listing and counting hit many conflicts and turn to the solver. */
property(
  'dense 3-SAT is counted as a truth table does',
  [fc.nat(), fc.integer({ min: 30, max: 75 })],
  async (seed, size) => {
    const clauses = fc.sample(fc.array(fc.integer({ min: 0, max: 35 }), { minLength: 3, maxLength: 3 }), {
      seed,
      numRuns: size,
      unbiased: true,
    });
    const masks = clauses.map((clause) =>
      [0, 1].map((sign) =>
        clause.reduce((mask, pick) => mask | (pick % 2 === sign ? 1 << (pick >> 1) : 0), 0),
      ),
    );
    let expected = 0;
    for (let row = 0; row < 2 ** 18; row++)
      expected += Number(masks.every(([positive, negative]) => row & positive || ~row & negative));
    const problem = parse(
      `p cnf 18 ${size}\n${clauses.map((clause) => `${clause.map((pick) => ((pick >> 1) + 1) * (pick % 2 ? -1 : 1)).join(' ')} 0`).join('\n')}`,
    );
    expect([await count(problem), (await listed(problem)).length]).toEqual([BigInt(expected), expected]);
  },
  20,
);

test('a branch that only the solver can refute is cut off, and the count is still exact', async () => {
  const places = (p) => Array.from({ length: 6 }, (_, h) => `p${p}h${h}`);
  const pigeons = Array.from(
    { length: 7 },
    (_, p) => `${p === 0 ? 'stays_home or ' : ''}exactly(1, ${places(p)})`,
  );
  const holes = Array.from({ length: 6 }, (_, h) => `atmost(1, ${pigeons.map((_, p) => places(p)[h])})`);
  // Whichever of x and y is chosen, pigeon 0 stays home, and the others fill the holes in 6! ways.
  const problem = parse([...pigeons, ...holes, 'stays_home := x xor y'].join('\n'));
  expect([await count(problem), (await listed(problem)).length]).toEqual([1440n, 1440]);
});

/** Whether some pieces of a problem's text can hold together, by truth table. */
function canHold(problem, texts, assume) {
  if (problem.clauses)
    return readModels(`p cnf ${problem.count} ${texts.length}\n${texts.join('\n')}`).some(agrees(assume));
  const pinned = Object.entries(assume).map(([name, value]) => `${value ? '' : '!'}"${name}"`);
  return readModels([problem.definition, ...texts, ...pinned].join(';')).length > 0;
}

property(
  'cores and repairs are minimal; forced and redundant are exact',
  [anyProblem, anyPins],
  async (problem, pins) => {
    const assume = pinsFor(problem, pins);
    const result = await explain(read(problem), { assume });
    const expected = modelsOf(problem).filter(agrees(assume));
    const without = (all, removed) =>
      all.filter((each) => !removed.some(({ line, column }) => line === each.line && column === each.column));
    const holds = (excerpts, given = assume) =>
      canHold(
        problem,
        excerpts.map(({ text }) => `${problem.clauses ? text : `(${text})`}`),
        given,
      );
    const { parts, constraints } = piecesOf(problem);
    expect(result.status).toBe(expected.length > 0 ? 'sat' : 'unsat');

    if (result.status === 'unsat') {
      const blamed = result.assumptions ?? {};
      expect([result.minimal, holds(result.core, blamed), holds(without(parts, result.repair))]).toEqual([
        true,
        false,
        true,
      ]);
      for (const member of result.core) expect(holds(without(result.core, [member]), blamed)).toBe(true);
      for (const member of result.repair)
        expect(holds(without(parts, without(result.repair, [member])))).toBe(false);
      return;
    }
    const forced = problem.names.filter((name) =>
      expected.every((model) => model[name] === expected[0][name]),
    );
    expect(result.forced).toEqual(Object.fromEntries(forced.map((name) => [name, expected[0][name]])));
    const countWith = (kept) =>
      assignments(problem.names)
        .filter(agrees(assume))
        .filter((values) => kept.every(({ index }) => problem.constraints[index].value(values))).length;
    const kept = without(constraints, result.redundant);
    expect([result.complete, countWith(kept)]).toEqual([true, expected.length]);
    for (const member of kept) expect(countWith(without(kept, [member]))).toBeGreaterThan(expected.length);
  },
  300,
);

property(
  'the assumptions that are blamed have no model, and without any one of them there is one',
  [anyProblem, fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 3, maxLength: 8 })],
  async (problem, pins) => {
    const assume = pinsFor(problem, pins);
    const { status, assumptions = {} } = await explain(read(problem), { assume });
    const hasModel = (settings) => modelsOf(problem).some(agrees(Object.fromEntries(settings)));
    const blamed = Object.entries(assumptions);
    expect(assume).toMatchObject(assumptions);
    expect(hasModel(status === 'sat' ? Object.entries(assume) : blamed)).toBe(status === 'sat');
    for (const setting of blamed) expect(hasModel(blamed.filter((other) => other !== setting))).toBe(true);
  },
  500,
);

function piecesOf({ text }) {
  const problem = problemOf(text);
  const excerpt = (span, index) => ({
    ...placeOf(problem.source, span.start),
    text: text.slice(span.start, span.end),
    index,
  });
  const constraints = Array.from({ length: constraintCount(problem.logic) }, (_, i) =>
    constraintSpan(problem, i),
  );
  return { parts: partSpans(problem).map(excerpt), constraints: constraints.map(excerpt) };
}

property('the lines that force a variable do, and all are needed', [anyClauseSet], async (set) => {
  const { logic } = problemOf(set.text);
  const { forced } = await final(ask.survey({ problem: problemOf(set.text) }, ['forced'], {}));
  for (const literal of forced?.literals.slice(0, 2) ?? []) {
    const { parts } = await pool.result('whyForced', { logic, assumptions: [], literal }, {});
    const forces = (kept) =>
      assignments(set.names).every(
        (values) =>
          values[Math.abs(literal)] === literal > 0 ||
          !kept.every((part) => set.constraints[part].value(values)),
      );
    expect([forces(parts), ...parts.map((part) => forces(parts.filter((other) => other !== part)))]).toEqual([
      true,
      ...parts.map(() => false),
    ]);
  }
});

property(
  'what is called constant is, and a constant constraint is found',
  [anyFormula],
  async (formula) => {
    const problem = problemOf(formula.text);
    const { constant, valid } = await final(ask.survey({ problem }, ['constant'], {}));
    const { starts, ends, roots } = problem.logic.formula;
    for (const { node, value } of constant.nodes)
      expect(readModels(`(${formula.text.slice(starts[node], ends[node])}) != ${value}`)).toEqual([]);
    const values = new Set(assignments([...new Set(formula.names)]).map(formula.value));
    if (formula.names.length > 0)
      expect(constant.nodes.some(({ node }) => node === roots[0])).toBe(values.size === 1);
    expect(valid === true).toBe(!values.has(false));
  },
  300,
);

property(
  'equivalence, with variables matched by name',
  [fc.oneof(fc.tuple(anyFile, anyFile), fc.tuple(anyClauseSet, anyClauseSet))],
  async ([first, second]) => {
    const result = await equivalent(read(first), read(second));
    const rows = assignments([...new Set([...first.names, ...second.names])]);
    expect(result.equivalent).toBe(rows.every((values) => first.value(values) === second.value(values)));
    if (!result.equivalent)
      expect([first.value(result.assignment), second.value(result.assignment)]).toEqual([
        result.first,
        result.second,
      ]);
  },
);

test('a formula and its clauses are equivalent', async () => {
  expect(
    await equivalent(parse('not (a and not b)'), parse('c 1 b\nc 2 a\np cnf 2 1\n1 -2 0')),
  ).toMatchObject({
    equivalent: true,
  });
});

test('variables that are declared and never used can be counted and assumed', async () => {
  const problem = parse('p cnf 100000 1\n99999 0');
  expect(await count(problem, { assume: { 50000: true } })).toBe(2n ** 99_998n);
  expect(
    (await listed(problem, { limit: 5, assume: { 50000: true } })).map((model) => [
      model[50000],
      model[99999],
    ]),
  ).toEqual(Array(5).fill([true, true]));
});
