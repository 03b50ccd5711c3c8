/** Every question about numbers and choices, against brute force in plain arithmetic, under each encoding. */
import fc from 'fast-check';
import { expect } from 'vitest';
import {
  count,
  countPerVariable,
  equivalent,
  expand,
  explain,
  models,
  parse,
  prove,
  sample,
  solve,
  table,
  toCnf,
  verify,
} from '../../server/src/index.js';
import { property } from '../support/property.js';
import {
  anyDomains,
  anyEncodings,
  anyNumberTerm,
  anyTermFormula,
  anyTermProblem,
  meets,
  parseWith,
  termProblem,
} from '../support/terms.js';

const keyOf = (model) => JSON.stringify(Object.entries(model).sort());
const keysOf = (all) => all.map(keyOf).sort();

async function listed(iterator) {
  const all = [];
  for await (const model of iterator) all.push(model);
  return all;
}

const anyPins = fc.array(
  fc.tuple(fc.constantFrom('x', 'y', 'v[1]'), fc.constantFrom('=', '!=', '<=', '>='), fc.nat(), fc.boolean()),
  { maxLength: 2 },
);

/** As `assume` takes them, and as a test of models. */
function pinsFor({ domains }, pins) {
  const conditions = pins.map(([name, sign, pick, truth]) => [
    name,
    `${sign} ${domains[name][pick % domains[name].length]}`,
    truth,
  ]);
  const assume = Object.fromEntries(
    conditions.map(([name, condition, truth]) => [`${name} ${condition}`, truth]),
  );
  const allows = (model) =>
    conditions.every(([name, condition]) => meets(model[name], condition) === assume[`${name} ${condition}`]);
  return { assume, allows };
}

/** Checks each step against all assignments that the steps before it leave. */
function expectSound(argument, { assignments, holdsAt }, claim) {
  const cases = [assignments];
  for (const step of argument) {
    const { kind, variable, value, condition, line } = step;
    const says = (model) => (condition ? meets(model[variable], condition) : model[variable] === value);
    if (kind === 'suppose') cases.push(cases.at(-1));
    if (kind === 'otherwise') cases.pop();
    if (kind === 'follows' || kind === 'conflict') {
      const allowed = cases.at(-1).filter(line === claim?.line ? claim.holds : holdsAt(step));
      expect(allowed.filter((model) => kind === 'conflict' || !says(model))).toEqual([]);
    }
    if (kind !== 'conflict') cases.push(cases.pop().filter(says));
  }
}

property(
  'the models, their count and their shares are those of plain arithmetic',
  [anyTermProblem, anyEncodings, anyPins],
  async (given, encodings, pins) => {
    const problem = parseWith(given.text, encodings);
    const { assume, allows } = pinsFor(given, pins);
    const expected = given.models.filter(allows);
    expect(keysOf(await listed(models(problem, { assume })))).toEqual(keysOf(expected));
    const { count: total, perVariable } = await countPerVariable(problem, { assume });
    expect(total).toBe(BigInt(expected.length));
    for (const [key, share] of Object.entries(perVariable)) {
      const [name, value = 'true'] = key.split(' = ');
      expect(share, key).toBe(BigInt(expected.filter((model) => String(model[name]) === value).length));
    }
    const projected = new Set(expected.map(({ x, c }) => `${x} ${c}`));
    expect(await count(problem, { assume, on: ['x', 'c'] })).toBe(BigInt(projected.size));
    const keys = keysOf(expected);
    for (const drawn of await listed(sample(problem, { assume, limit: 3 })))
      expect(keys).toContain(keyOf(drawn));
  },
  400,
);

property(
  'the exported clauses and the expansion have as many models as their source',
  [anyTermProblem, anyEncodings],
  async (given, encodings) => {
    const problem = parseWith(given.text, encodings);
    expect(await count(parse(toCnf(problem).toDimacs()))).toBe(BigInt(given.models.length));
    expect(keysOf(await listed(models(parse(expand(problem)))))).toEqual(keysOf(given.models));
    const { status } = await solve(problem, { verify: true });
    expect(status).toBe(given.models.length > 0 ? 'sat' : 'unsat');
  },
);

property(
  'explain has what is left of each domain, or a minimal core with a sound argument',
  [anyTermProblem, anyEncodings, anyPins],
  async (given, encodings, pins) => {
    const { assume, allows } = pinsFor(given, pins);
    const expected = given.models.filter(allows);
    const answer = await explain(parseWith(given.text, encodings), { assume });
    expect(answer.status).toBe(expected.length > 0 ? 'sat' : 'unsat');
    if (answer.status === 'unsat') {
      const hasModel = (core) =>
        given.assignments.some((model) => allows(model) && core.every((part) => given.holdsAt(part)(model)));
      expect(hasModel(answer.core)).toBe(false);
      return expectSound(answer.argument ?? [], given);
    }
    for (const [name, values] of Object.entries(given.domains)) {
      const left = values.filter((value) => expected.some((model) => model[name] === value));
      expect(answer.forced[name], name).toBe(left.length === 1 ? left[0] : undefined);
      const { ranges, values: symbols, exact } = answer.domains[name] ?? {};
      if (left.length === 1 || name.startsWith('on')) continue;
      const isLeft = (value) =>
        symbols?.includes(value) ?? ranges.some(([from, to]) => from <= value && value <= to);
      expect([values.filter(isLeft), exact], name).toEqual([left, true]);
    }
  },
  400,
);

property(
  'why a number is forced, or two models in which it differs',
  [anyTermProblem, anyEncodings, anyPins],
  async (given, encodings, pins) => {
    const { assume, allows } = pinsFor(given, pins);
    const values = new Set(given.models.filter(allows).map(({ x }) => x));
    fc.pre(values.size > 0);
    const answer = await explain(parseWith(given.text, encodings), { assume, why: 'x' });
    if (values.size > 1) return expect(answer.models[0].x).not.toBe(answer.models[1].x);
    expect([answer.value]).toEqual([...values]);
    expectSound(answer.argument ?? [], given);
  },
);

property(
  'a claim holds just if every model has it',
  [anyTermProblem, anyEncodings, anyTermFormula],
  async (given, encodings, claim) => {
    const text = `${given.text}\nprove ${claim.text}`;
    const [{ holds, model, argument = [], line }] = (await prove(parseWith(text, encodings))).claims;
    expect(holds).toBe(given.models.every(claim.value));
    if (model)
      expect([keysOf(given.models).includes(keyOf(model)), claim.value(model)]).toEqual([true, false]);
    expectSound(argument, given, { line, holds: (each) => !claim.value(each) });
  },
);

property(
  'the best value is that of brute force, for ranked objectives too',
  [anyTermProblem, anyEncodings, anyNumberTerm, anyNumberTerm, anyTermFormula],
  async (given, encodings, first, second, wish) => {
    fc.pre(given.models.length > 0);
    const text = `${given.text}\nmaximize(${first.text}, 2 * ${wish.text})\nminimize(${second.text})`;
    const gain = (model) => first.value(model) + 2 * Number(wish.value(model));
    const most = Math.max(...given.models.map(gain));
    const least = Math.min(...given.models.filter((model) => gain(model) === most).map(second.value));
    const problem = parseWith(text, encodings);
    expect(await solve(problem)).toMatchObject({ optimal: true, objectives: [String(most), String(least)] });
    const best = given.models.filter((model) => gain(model) === most && second.value(model) === least);
    expect(keysOf(await listed(models(parse(expand(problem)))))).toEqual(keysOf(best));
  },
);

property(
  'a table has a row for each combination, and verify agrees with it',
  [anyTermProblem, anyEncodings, anyPins, fc.nat()],
  async (given, encodings, pins, pick) => {
    const problem = parseWith(given.text, encodings);
    const { assume, allows } = pinsFor(given, pins);
    const { columns, rows } = await table(problem, { assume });
    const names = Object.keys(given.domains);
    const modelOf = (row) => Object.fromEntries(names.map((name) => [name, row[columns.indexOf(name)]]));
    expect(keysOf(rows.map(modelOf))).toEqual(keysOf(given.assignments.filter(allows)));
    expect(keysOf(rows.filter((row) => row.at(-1)).map(modelOf))).toEqual(
      keysOf(given.models.filter(allows)),
    );
    const model = given.assignments[pick % given.assignments.length];
    expect((await verify(problem, { model })).valid).toBe(given.models.includes(model));
    const partial = await verify(problem, { model: { x: model.x } });
    expect(partial.valid).toBe(given.models.some(({ x }) => x === model.x));
  },
  100,
);

property(
  'two versions are compared by name, and a value that one lacks is ruled out in it',
  [anyDomains, anyDomains, anyTermFormula, anyTermFormula, anyEncodings, anyEncodings],
  async (domains, changed, shared, added, encodings, others) => {
    const first = termProblem(domains, [shared]);
    const second = termProblem({ ...domains, x: changed.x, v: changed.v }, [shared, added]);
    const [mine, theirs] = [first, second].map((each) => new Set(keysOf(each.models)));
    const onlyIn = (a, b) => [...a].filter((key) => !b.has(key));
    const answer = await equivalent(parseWith(first.text, encodings), parseWith(second.text, others));
    expect([answer.lost, answer.gained]).toEqual(
      [onlyIn(mine, theirs), onlyIn(theirs, mine)].map(({ length }) => String(length)),
    );
    if (answer.lostExample) expect(onlyIn(mine, theirs)).toContain(keyOf(answer.lostExample.assignment));
    if (answer.gainedExample) expect(onlyIn(theirs, mine)).toContain(keyOf(answer.gainedExample.assignment));
  },
  120,
);

const anyWide = fc.integer({ min: -1_000_000, max: 1_000_000 });

property(
  'arithmetic on bits is exact for large numbers',
  [anyWide, anyWide.filter(Boolean)],
  async (x, y) => {
    const text = `var x in -1000000..1000000, y in ${y > 0 ? '1..1000000' : '-1000000..-1'}, p in -1000000000000..1000000000000
    var q, r, m in -2000000..2000000
    p = x * y and q = x div y and r = x mod y and m = max(abs(x - y), min(x, y))`;
    const q = Math.floor(x / y) + 0;
    expect((await solve(parse(text), { assume: { x, y } })).model).toEqual({
      x,
      y,
      p: x * y + 0,
      q,
      r: x - q * y,
      m: Math.max(Math.abs(x - y), Math.min(x, y)),
    });
  },
  30,
);

property(
  'a sum over groups that are written with exactly has the models of its parts',
  [
    fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 9, maxLength: 9 }),
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom('<=', '=', '>='),
  ],
  async (weights, bound, sign) => {
    const rules = `let W = [${weights}]; var a[1..9]; exactly(1, a[1], a[2], a[3]); atmost(1, a[4], a[5], a[6], a[7])`;
    const all = await listed(models(parse(rules)));
    const expected = all.filter((model) =>
      meets(
        weights.reduce((sum, weight, i) => sum + weight * model[`a[${i + 1}]`], 0),
        `${sign} ${bound}`,
      ),
    );
    const problem = parse(`${rules}; sum(W[i] * a[i] for i in 1..9) ${sign} ${bound}`);
    expect(await count(parse(toCnf(problem).toDimacs()))).toBe(BigInt(expected.length));
    expect(await count(problem)).toBe(BigInt(expected.length));
  },
  60,
);

property(
  'a weighted sum of tests on the same variables has the models of plain arithmetic',
  [
    fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 9, maxLength: 9 }),
    fc.integer({ min: -14, max: 14 }),
    fc.constantFrom('<=', '=', '>=', '!='),
  ],
  async (weights, bound, sign) => {
    const sums = Array.from({ length: 27 }, (_, n) =>
      [1, 3, 9].reduce((sum, unit, i) => sum + weights[3 * i + (Math.floor(n / unit) % 3)], 0),
    );
    const text = `let W = [${weights}]; var x[0..2] in 1..3
sum(W[3 * i + v] * (x[i] = v) for i in 0..2, v in 1..3) ${sign} ${bound}`;
    const expected = sums.filter((sum) => meets(sum, `${sign} ${bound}`));
    expect(await count(parse(text))).toBe(BigInt(expected.length));
  },
  150,
);
