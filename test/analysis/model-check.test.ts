import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, render, solve, UndecidedError, verify } from '../../server/src/index.js';
import { pinsText } from '../../server/src/language/given/pins.js';
import { anyClauseSet, anyProblem, assignments, modelsOf } from '../support/formulas.js';
import { property } from '../support/property.js';

const problemOf = ({ text, clauses }) => parse(text, { from: clauses ? 'dimacs' : 'bool' });
const coins = fc.array(fc.boolean(), { minLength: 16, maxLength: 16 });
const valuesFor = (names, values) => Object.fromEntries(names.map((name, i) => [name, values[i % 16]]));
const agrees = (model, given) => Object.entries(given).every(([name, value]) => model[name] === value);

/** One assignment in every format. */
function spellings(names, model) {
  const literals = names.map((name, i) => (model[name] ? i + 1 : -i - 1));
  return [
    model,
    literals,
    literals.join(' '),
    `c a solver\r\ns SATISFIABLE\r\n${literals.map((literal) => `v ${literal}\r\n`).join('')}v 0\r\n`,
    `SAT\n${literals.join(' ')} 0\n`,
    `o 3\ns OPTIMUM FOUND\nv ${names.map((name) => Number(model[name])).join('')}\n`,
    JSON.stringify({ status: 'sat', models: [model] }),
    pinsText(Object.entries(model)),
  ];
}

property(
  'a whole model is valid if it evaluates to true, in every format',
  [anyProblem, coins, fc.nat()],
  async (input, values, pick) => {
    const problem = problemOf(input);
    fc.pre(input.names.length > 0);
    const right = modelsOf(input)[pick % 4];
    const model = { ...valuesFor(problem.variables, values), ...right };
    for (const written of spellings(problem.variables, model)) {
      const { valid, broken } = await verify(problem, { model: written });
      expect([valid, broken.length === 0]).toEqual([input.value(model), input.value(model)]);
    }
  },
);

property(
  'the broken clauses are the false ones, in CNF and WCNF, and DNF is their opposite',
  [anyClauseSet, coins],
  async (input, values) => {
    const { count, clauses, names, constraints } = input;
    const model = valuesFor(names, values);
    const literals = names.map((name) => (model[name] ? 1 : -1) * Number(name));
    const lines = constraints.flatMap(({ value }, i) => (value(model) ? [] : i + 2));
    const linesIn = async (text, from) =>
      (await verify(parse(text, { from }), { model: literals })).broken.map(({ line }) => line);
    expect(await linesIn(input.text, 'dimacs')).toEqual(lines);
    const hard = clauses.map((clause) => `9 ${[...clause, 0].join(' ')}\n`).join('');
    expect(await linesIn(`p wcnf ${count} ${clauses.length + 1} 9\n${hard}1 1 0\n`, 'wcnf')).toEqual(lines);
    const terms = clauses
      .map((clause) => `${[...clause.map((literal) => -literal), 0].join(' ')}\n`)
      .join('');
    const dnf = parse(`p dnf ${count} ${clauses.length}\n${terms}`, { from: 'dnf' });
    expect((await verify(dnf, { model: literals })).valid).toBe(lines.length > 0);
  },
);

property(
  'a partial model is valid if the truth table has a completion',
  [anyProblem, coins, coins],
  async (input, values, kept) => {
    const names = input.names.filter((_, i) => kept[i % 16]);
    fc.pre(names.length > 0);
    const given = valuesFor(names, values);
    const result = await verify(problemOf(input), { model: given });
    expect(result.valid).toBe(modelsOf(input).some((model) => agrees(model, given)));
    if (result.valid)
      return expect([input.value(result.model), agrees(result.model, given)]).toEqual([true, true]);
    const blamed = result.assumptions ?? given;
    expect(agrees(given, blamed)).toBe(true);
    const cited = input.clauses ? result.broken.map(({ line }) => input.constraints[line - 2]) : [input];
    const escapes = assignments(input.names).filter(
      (model) => agrees(model, blamed) && cited.every(({ value }) => value(model)),
    );
    expect(escapes).toEqual([]);
  },
  1000,
);

test.each([
  ['3sat', '3 2\n1 2 3\n-1 -2 -3\n'],
  ['uvl', 'features\n  Phone\n    alternative\n      Basic\n      Retina\n'],
])('a problem in %s accepts exactly its models', async (from, text) => {
  const problem = parse(text, { from });
  const holds = ([a, b, c]) => (from === 'uvl' ? a && b !== c : a !== b || b !== c);
  for (const model of assignments(problem.variables))
    expect((await verify(problem, { model })).valid).toBe(holds(Object.values(model)));
});

test.each(['json', 'competition', 'maxsat', 'literals'])("solve's %s is read back", async (format) => {
  const problem = parse('var q[1..2]; "a b" and not q[1]; q[2] xor z; not z');
  const text = await render(problem, await solve(problem), { format });
  expect(await verify(problem, { model: text })).toMatchObject({ valid: true, partial: false });
});

test('the argument starts from the given values, though the file has a shorter clash of its own', async () => {
  const problem = parse('p cnf 5 5\n5 0\n-5 0\n-1 2 0\n-2 3 0\n-3 -4 0\n');
  const { broken, assumptions, argument } = await verify(problem, { model: [1, 4] });
  expect(broken.map(({ line }) => line)).toEqual([4, 5, 6]);
  expect(assumptions).toEqual({ 1: true, 4: true });
  expect(argument[0].kind).toBe('given');
});

test('variables that no clause uses keep their values', async () => {
  const problem = parse('p cnf 100000 1\n-7 90000 0\n');
  expect((await verify(problem, { model: [7, 500] })).model).toMatchObject({
    7: true,
    500: true,
    90000: true,
  });
  expect((await verify(problem, { model: [500, 7, -90000] })).broken[0].values).toEqual({
    7: true,
    90000: false,
  });
});

test.each([
  ['', 'no values'],
  ['0\n', 'no values'],
  ['SAT\n', 'no values'],
  ['s SATISFIABLE\n', 'no values'],
  ['c still solving\n', 'no values'],
  ['UNSAT\n', 'is no model'],
  ['s UNSATISFIABLE\nv 1 2 3 0\n', 'is no model'],
  ['{"status": "unsat", "models": []}', 'is no model'],
  ['s UNKNOWN\n', 'gave up'],
  ['s SATISFIABLE\nv 1 2', 'cut off'],
  ['SAT\n1 2 -', 'cut off'],
  ['s OPTIMUM FOUND\nv 11', 'cut off'],
  ['{"models": [{"1": true', 'cut off'],
  ['s SATISFIABLE\nv 1 0\n', 'of another file'],
  ['1 2 3 4 0', 'has 3 variables'],
  ['{"rain": true}', "no variable 'rain'"],
  ['"1"\nrain\n', "no variable 'rain'"],
  ['{"1": 0}', 'is true or false'],
  ['1 2 -1', 'both true and false'],
  ['1 2 3 0\n-1 2 3 0', 'Keep one model'],
  ['{"models": [{"1": true}, {"1": false}]}', '2 models'],
  ['1 2.5 3', 'not a literal'],
  ['1 2\nnot 3', 'not a literal'],
  ['4294967297', 'No variable is above'],
  ['satisfiable\n1 = true\n', '--format json'],
])('%j is refused', (model, message) =>
  expect(verify(parse('p cnf 3 2\n1 2 0\n2 3 0\n'), { model })).rejects.toThrow(message),
);

test('without an answer there is no verdict', () =>
  expect(verify(parse('a or b'), { model: [1], signal: AbortSignal.abort() })).rejects.toThrow(
    UndecidedError,
  ));
