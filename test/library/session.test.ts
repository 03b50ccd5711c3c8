/** A session answers as the whole text would, whatever was added and taken back. */
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  count,
  expand,
  formula,
  fromClauses,
  generate,
  parse,
  session,
  solve,
  toCnf,
  verify,
} from '../../server/src/index.js';
import { assetPath } from '../support/assets.js';

test('any sequence of calls agrees with reading the text anew', async () => {
  const base = 'var plan in {free, pro}, seats in 1..40, x[1..3]\nbig := seats > 20\nplan = free -> not big';
  const additions = [
    'a or b',
    'not a',
    'b -> c and x[1]',
    'not c',
    'atmost(1, x[1], x[2], d)',
    'big',
    'plan = free',
    'seats mod 7 = 3',
    'forall i in 1..3: x[i] -> seats > 10 * i',
    'var k in 0..2\nk * 10 < seats',
    'var y[{p, q}]\ny[p] != y[q] and (y[p] -> a)',
    'false',
  ];
  const assumptions = [{}, { plan: 'pro' }, { seats: 24 }, { 'seats <= 12': true, 'x[2]': true }];
  const step = fc.oneof(fc.constantFrom(...additions), fc.constantFrom('push', 'pop'));
  for (const steps of fc.sample(
    fc.array(fc.tuple(step, fc.constantFrom(...assumptions)), { minLength: 12 }),
    { seed: 29, numRuns: 12 },
  )) {
    const live = await session(parse(base));
    const frames = [[base]];
    for (const [action, assume] of [['push', {}], ...steps]) {
      if (action === 'push') await live.push(frames.push([]));
      else if (action === 'pop' && frames.length > 1) await live.pop(frames.pop());
      else if (action !== 'pop' && !frames.flat().includes(action))
        await live.add(action, frames.at(-1).push(action));
      const whole = parse(frames.flat().join('\n'));
      const answer = await live.solve({ assume });
      const models = await count(whole, { assume });
      expect(answer.status, frames.flat().join('\n')).toBe(models > 0n ? 'sat' : 'unsat');
      expect(await live.count({ assume })).toBe(models);
      if (answer.model)
        expect(await verify(whole, { model: answer.model })).toMatchObject({ valid: true, partial: false });
    }
    await live.close();
  }
});

test('it goes on being right after more pops than one solver is kept for', async () => {
  await using live = await session(parse('a xor b'));
  for (let i = 0; i < 400; i++) {
    const [, , { model }] = await Promise.all([
      live.push(),
      live.add(i % 2 ? 'a and t' : 'b and not t'),
      live.solve(),
      live.pop(),
    ]);
    expect(model).toEqual({ a: i % 2 === 1, b: i % 2 === 0, t: i % 2 === 1 });
  }
});

test('a faulty addition names its place, and changes nothing', async () => {
  await using live = await session(parse('a or b\nlet n = 2'));
  await expect(live.add('c\nd and')).rejects.toMatchObject({
    diagnostics: [{ file: '<addition 1>', line: 2 }],
  });
  await expect(live.add('n')).rejects.toThrow('is a value');
  await expect(live.add('a := c')).rejects.toThrow("'a' is a variable already");
  await expect(live.pop()).rejects.toThrow("no 'push'");
  expect(await live.count()).toBe(3n);
});

test('a clash names the addition, and an objective is pursued', async () => {
  await using live = await session(parse('a -> b', { name: 'rules.bool' }));
  await live.add('maximize(a, -2 * b)');
  expect(await live.solve()).toMatchObject({ objectives: ['0'], optimal: true });
  await live.add('a and not b');
  expect((await live.explain()).core.map(({ file }) => file)).toEqual([
    'rules.bool',
    '<addition 2>',
    '<addition 2>',
  ]);
});

test('a hard question ends at its limit or on closing, and the session goes on', async () => {
  const live = await session(parse('a'));
  await live.push();
  await live.add(expand(parse(generate('pigeonhole', { size: 13 }))));
  expect(await live.solve({ timeLimit: 0.1 })).toEqual({ status: 'unknown', reason: 'timeout' });
  const open = live.solve();
  await live.pop();
  expect((await live.solve()).model).toEqual({ a: true });
  await live.close();
  expect(await open).toEqual({ status: 'unknown', reason: 'cancelled' });
  await expect(live.solve()).rejects.toThrow('closed');
});

test('one that is never closed lets the process end', () => {
  const script = `const { session, parse } = require(${JSON.stringify(assetPath('index.cjs'))});
    session(parse('a')).then((live) => live.solve()).then(({ status }) => console.log(status));`;
  expect(spawnSync(process.execPath, ['-e', script], { encoding: 'utf8', timeout: 30_000 })).toMatchObject({
    status: 0,
    stdout: 'sat\n',
  });
});

describe('formula', () => {
  test('a string is a name, whatever is in it', async () => {
    const odd = fc.oneof(
      fc.string({ minLength: 1 }),
      fc.constantFrom('true', 'a" or "b', 'x\ny\r', '\\', '// c', 'import', 'x[1]'),
    );
    for (const name of fc.sample(odd, { seed: 29, numRuns: 60 })) {
      const problem = parse(formula`${name} and not ${`${name}!`}`);
      expect((await solve(problem)).model).toEqual({ [name]: true, [`${name}!`]: false });
      expect(await count(parse(toCnf(problem).toDimacs()))).toBe(1n);
    }
  });

  test('it takes numbers, lists and formulas, and knows a choice from a symbol', async () => {
    await using live = await session(
      parse(formula`var ${'plan'} in {${['free', 'pro']}}\n${'plan'} = ${'pro'} -> ${'a'}`),
    );
    await live.add(
      formula`${'plan'} != ${'free'} and exactly(${1}, ${['a', formula`b or c // either`, false]})`,
    );
    expect((await live.solve()).model).toEqual({ plan: 'pro', a: true, b: false, c: false });
  });

  test.each([
    [() => formula`"a${' or b or '}c"`, 'inside quotes'],
    [() => formula`a // ${'\nb'}`, 'inside quotes or a comment'],
    [() => formula`${''}`, 'empty'],
    [() => formula`${undefined}`, 'undefined'],
    [() => formula`x > ${0.1 + 0.2}`, 'not exact'],
  ])('misuse %#', (make, message) => expect(make).toThrow(message));
});

test('clauses make a problem, and so does a Cnf', async () => {
  await using live = await session(fromClauses([[1, -2], Int32Array.of(2)]));
  await live.add([-1, 5]);
  expect((await live.solve({ assume: { 5: true } })).model).toEqual({ 1: true, 2: true, 5: true });
  expect(await live.count()).toBe(1n);
  expect(await count(fromClauses(toCnf(parse('a xor b'))), { on: ['a', 'b'] })).toBe(2n);
  expect((await solve(fromClauses([[]]))).status).toBe('unsat');
  expect(() => fromClauses([[1, 0]])).toThrow('clauses[0] has 0');
});

test('data is never parsed', async () => {
  const text =
    'let Staff = {}\nlet Price = {}\nvar x[{p for (p, _) in Staff}]\nforall (p, n) in Staff: x[p] == (Price[p] * n > 2)';
  const data = {
    Staff: [
      ['1-2', 2],
      ['a or b', 1],
    ],
    Price: { '1-2': 1.25, 'a or b': 2 },
  };
  expect((await solve(parse(text, { data }))).model).toEqual({ 'x["1-2"]': true, 'x["a or b"]': false });
  expect(() => parse(text, { data: { Staff: [[new Date()]] } })).toThrow('data.Staff[0][0]');
  expect(() => parse(text, { data: { ...data, Crew: [] } })).toThrow("no 'let Crew'");
});

describe('a feature model with an import', () => {
  const phone = parse(
    'imports\n cam\nfeatures\n Phone\n  optional\n   cam.Camera {abstract}\n   GPS {price 3}',
    {
      name: 'phone.uvl',
      files: { 'cam.uvl': 'features\n Camera\n  or\n   Zoom {price 5}\n   Flash {price 1}' },
    },
  );

  test('takes additions, and cites each file', async () => {
    await using live = await session(phone);
    await live.add('var n in 1..2; cam.Camera');
    expect(await live.count()).toBe(12n);
    await live.add('not cam.Zoom and not cam.Flash');
    expect((await live.explain()).core[0]).toMatchObject({ file: 'cam.uvl', line: 3 });
  });

  test('keeps its tree and its attributes', async () => {
    await using live = await session(phone);
    await live.add('var n in 1..2; cam.Camera');
    expect((await live.solve({ minimize: 'price' })).model).toMatchObject({
      'cam.Flash': true,
      'cam.Zoom': false,
      GPS: false,
    });
    expect(await live.count({ ignoreAbstract: true })).toBe(6n);
    expect(await live.explain()).toMatchObject({
      falseOptional: ['cam.Camera'],
      atomicSets: [['Phone', 'cam.Camera']],
      redundant: [],
    });
  });
});
