/** The requests of the Explore tab, against truth tables. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { anyProblem, modelsOf } from '../support/formulas.js';
import { property } from '../support/property.js';
import { hardMaxCut } from '../support/weights.js';

const editor = useEditor({ analysis: { run: 'off' } });

const anyPinned = anyProblem.chain((problem) =>
  fc
    .tuple(fc.shuffledSubarray(problem.names, { maxLength: Math.min(3, problem.names.length) }), fc.nat(7))
    .map(([names, signs]) => ({ problem, pins: names.map((name, i) => [name, ((signs >> i) & 1) === 1]) })),
);

async function configured({ problem, pins }) {
  const ask = await editor.openRun(problem.text, problem.clauses ? 'test.cnf' : 'test.bool');
  const { names } = ask.opened;
  const rows = modelsOf(problem)
    .filter((model) => pins.every(([name, value]) => model[name] === value))
    .map((model) => names.map((name) => Number(model[name])).join(''));
  const shares = names.map((_, column) => rows.filter((row) => row[column] === '1').length / rows.length);
  return { ask: (what, params) => ask(what, { pins, ...params }), rows, shares };
}

property(
  'the states and the shares are those of the models under the pins',
  [anyPinned],
  async (pinned) => {
    const { ask, rows, shares } = await configured(pinned);
    const states = await ask('states');
    if (rows.length === 0) return expect(states.status).toBe('unsat');
    const values = shares.map((share) => (Number.isInteger(share) ? share : '-')).join('');
    expect(states).toEqual({ status: 'sat', values, isComplete: true });
    expect(await ask('shares')).toEqual(shares.map((share) => expect.closeTo(share, 3)));
  },
  60,
);

property(
  'Complete has the fewest true, and Random is a model under the pins',
  [anyPinned],
  async (pinned) => {
    const { ask, rows } = await configured(pinned);
    if (rows.length === 0) return expect(ask('complete')).rejects.toThrow('No model has these pins');
    const trueIn = (row) => row.replaceAll('0', '').length;
    const fewest = Math.min(...rows.map(trueIn));
    const { model: row, note } = await ask('complete');
    expect(rows.filter((each) => trueIn(each) === fewest)).toContain(row);
    expect(note).toContain(`with ${fewest} on in all, which is the fewest`);
    expect(rows).toContain((await ask('random', { seed: rows.length })).model);
  },
  60,
);

test('under a projection, the shares are of the projected models', async () => {
  const ask = await editor.openRun('c p show 2 3 0\np cnf 3 2\n1 0\n2 3 0\n', 'test.cnf');
  expect((await ask('states', { pins: [['2', false]] })).values).toBe('101');
  expect([ask.opened.projection, (await ask('shares')).slice(1)]).toEqual([
    [1, 2],
    [0.6666, 0.6666],
  ]);
});

test('a share is 0 or 1 only if it is exactly that, however many models there are', async () => {
  const others = Array.from({ length: 1100 }, (_, i) => `x${i}`).join(' and ');
  const ask = await editor.openRun(`not never\nalways\nrare <-> not common\nrare -> ${others}`);
  expect((await ask('shares')).slice(0, 5)).toEqual([0, 1, 0.0001, 0.9999, 0.5]);
});

test('Random reaches every model, whatever the objectives', async () => {
  const ask = await editor.openRun('a or b\nminimize(a, b)');
  const rows = new Set();
  for (let seed = 0; seed < 30; seed++) rows.add((await ask('random', { seed })).model);
  expect(rows).toEqual(new Set(['01', '10', '11']));
});

test('Complete says when its model is not proven best, and a second try is no worse', async () => {
  const edges = hardMaxCut().match(/x\d+ xor x\d+/g);
  const ask = await editor.openRun(edges.map((edge) => edge.replace('xor', 'or')).join('\n'));
  const stopped = async () => {
    editor.connection.onNotification('satlens/progress', () => void ask('stop', { searcher: 'complete' }));
    const { note } = await ask('complete');
    expect(note).toContain('stopped early');
    return parseInt(/\d+/.exec(note));
  };
  const first = await stopped();
  expect(await stopped()).toBeLessThanOrEqual(first);
});

test("a feature model's groups come in words", async () => {
  const text = `features
  R
    mandatory
      A
        alternative
          A1
          A2
    [2..3]
      B
      C
      D
      E
    or
      F
`;
  expect((await editor.openRun(text, 'test.uvl')).opened.groups).toEqual([
    { parent: 0, children: [1], rule: 'mandatory' },
    { parent: 1, children: [2, 3], rule: 'choose exactly one' },
    { parent: 0, children: [4, 5, 6, 7], rule: 'choose 2 to 3' },
    { parent: 0, children: [8], rule: 'choose at least one' },
  ]);
});

test('saved pins load into a later version, which reports those that are gone', async () => {
  const path = join(folderWith(), 'pins.bool');
  const pins = Object.entries({ 'air con': true, gone: true, b: false });
  await (
    await editor.openRun('"air con" or gone or b')
  )('export', { kind: 'pins', pins, file: uriOf(path) });
  expect(readFileSync(path, 'utf8')).toMatch(/^\/\/ .*\n"air con"\ngone\nnot b\n$/);
  expect(await (await editor.openRun('b or "air con"'))('loadPins', { file: uriOf(path) })).toEqual({
    pins: [pins[0], pins[2]],
    note: 'Loaded 2 pins from pins.bool.',
    warning: 'Left out, as there is no such variable: gone.',
  });
});

test('loaded pins get the names that the panel shows, and a rule among them is refused', async () => {
  const folder = folderWith({ 'numbers.bool': '"1"\nnot "2"', 'rules.bool': 'rain\nrain -> "2"' });
  const ask = await editor.openRun('c varname 1 rain\np cnf 2 1\n1 2 0', 'test.cnf');
  expect((await ask('loadPins', { file: uriOf(folder, 'numbers.bool') })).pins).toEqual([
    ['rain', true],
    ['2', false],
  ]);
  await expect(ask('loadPins', { file: uriOf(folder, 'rules.bool') })).rejects.toThrow('rules.bool, line 2');
});

test('Random refuses a file with weights, as sample does', async () => {
  const ask = await editor.openRun('p cnf 2 1\nc p weight 1 0.9 0\n1 2 0\n', 'weighted.cnf');
  await expect(ask('random', { seed: 1 })).rejects.toThrow('weights for counting');
});
