import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

const car = readFileSync('examples/tour.bool', 'utf8');

test('pins change the count and what is forced', async () => {
  const ask = await editor.openRun(car);
  const pins = [['towbar', true]];
  expect([(await ask('count')).text, (await ask('count', { pins })).text]).toEqual([
    '42 models',
    '12 models',
  ]);
  const { values } = await ask('states', { pins });
  const forced = ask.opened.names.flatMap((name, column) =>
    values[column] === '-' ? [] : name + values[column],
  );
  expect(forced).toEqual(['electric0', 'petrol1', 'towbar1', 'sport0']);
});

test('pins that clash are explained by the lines they break', async () => {
  const clash = Object.entries({ towbar: true, sport: true });
  const insight = await (await editor.openRun(car))('clash', { pins: [['red', true], ...clash] });
  expect(insight.pins).toEqual(clash);
  expect(insight.core.quotes.map(({ text }) => text)).toEqual(['towbar -> petrol && !sport']);
});

test('pages of models add up to all of them', async () => {
  const ask = await editor.openRun(car);
  const pages = [await ask('models', { skip: 0, take: 30 }), await ask('models', { skip: 30, take: 30 })];
  expect(pages.map(({ end }) => end)).toEqual(['more', 'all']);
  expect(new Set(pages.flatMap(({ rows }) => rows)).size).toBe(42);
});

test('helpers come on request', async () => {
  const ask = await editor.openRun('a and not b');
  expect(await ask('models', { helpers: true, skip: 0, take: 9 })).toEqual({
    rows: ['1011'],
    helperNames: ['phi0', 'phi1'],
    end: 'all',
  });
});

test('steps go forward and back', async () => {
  const ask = await editor.openRun('a\nnot a or b');
  const step = (index) => ask('step', { solver: 'dpll', index });
  expect(await step(-1)).toMatchObject({ index: 3, isLast: true });
  expect((await step(1)).clauses).toMatchObject({ shown: ['(b)'], assigned: [['a', true]] });
});

/** Its 512 direct clauses are too many, so that the steps have helpers. */
const PARITY = [...'abcdefghij'].join(' xor ');

test('steps have no helpers where the direct clauses are few', async () => {
  const ask = await editor.openRun('rain and wind or snow');
  const { clauses } = await ask('step', { solver: 'dpll', index: 0 });
  expect(clauses.shown).toEqual(['(rain or snow)', '(wind or snow)']);
});

test('steps call a helper, and a node of the DAG, by its piece of the formula', async () => {
  const ask = await editor.openRun(`rain and wind or snow\n${PARITY}`);
  expect((await ask('step', { solver: 'dpll', index: 0 })).clauses.shown).toContain(
    '(rain or !‹rain and wind›)',
  );
  const askSmall = await editor.openRun('rain and wind or snow');
  const { sentences } = await askSmall('step', { solver: 'linear', index: 3 });
  expect(sentences.join(' ')).toContain('Mark ‹¬(rain ∧ wind) ∧ ¬snow› false');
  expect(sentences.join(' ')).not.toMatch(/\bn\d/);
});

test('a helper whose piece is long keeps its number, and is explained', async () => {
  const long = 'heavy_rain_in_the_morning and strong_wind_at_night';
  const { helpers } = await (
    await editor.openRun(`${long} or snow\n${PARITY}`)
  )('step', { solver: 'dpll', index: 0 });
  expect(helpers).toContain(`phi0 = ${long}  (line 1)`);
});

test('a large count is rounded, and has its digits at hand', async () =>
  expect(await (await editor.openRun('p cnf 70 0', 'test.cnf'))('count')).toEqual({
    text: '1.2 × 10²¹ models',
    exact: (2n ** 70n).toLocaleString('en'),
  }));

test("a solver's failure comes with its cause", async () => {
  await expect((await editor.openRun('a'))('solve', { solver: 'z3' })).rejects.toThrow(
    "There is no solver 'z3'",
  );
});

test('names stay text in the exports', async () => {
  const ask = await editor.openRun('"<img src=x onerror=alert(1)>" and not "=1+1"');
  const folder = folderWith();
  const exported = async (kind, format) => {
    await ask('export', { kind, format, file: uriOf(folder, kind) });
    return readFileSync(join(folder, kind), 'utf8');
  };
  expect(await exported('models', 'csv')).toBe("<img src=x onerror=alert(1)>,'=1+1\n1,0\n");
  expect(JSON.parse(await exported('models', 'json')).models).toEqual([
    { '<img src=x onerror=alert(1)>': true, '=1+1': false },
  ]);
  expect(await exported('report')).toMatch(/^Verdict: +satisfiable$/m);
  const svg = await exported('circuit');
  expect(svg).toContain('&#60;img src=x');
  expect(svg).not.toContain('<img');
});

test('each size says which encoding it is of', async () => {
  const ask = await editor.openRun('a and b or c');
  const size = async (solver) => Object.fromEntries((await ask('solve', { solver })).facts)['Encoded as'];
  expect(await size('cadical')).toMatch(/ in the compact encoding$/);
  expect(await size('dpll')).toBe('7 clauses, 2 helpers, in the classic encoding');
  for (const text of ['a ¦or b', '¦a or b', '¦atmost(1, a, b, c)'])
    expect(await editor.open(text).hover()).toContain('the classic encoding');
});

test('an export under pins says so', async () => {
  const ask = await editor.openRun(car);
  const path = join(folderWith(), 'report.txt');
  const exported = async (pins) => [
    (await ask('export', { kind: 'report', pins, file: uriOf(path) })).note,
    readFileSync(path, 'utf8'),
  ];
  const [note, report] = await exported(Object.entries({ towbar: true, red: false }));
  expect(note).toMatch(/, under 2 pins$/);
  expect(report).toMatch(/^Pins: +towbar = true, red = false\nEncoding: +classic$/m);
  expect(report).toMatch(/^Verdict: +satisfiable under the pins$/m);
  expect((await exported([])).join()).not.toMatch(/^Pins:|under/m);
});

test('a run says which of the pinned names it lacks', async () => {
  const opening = { uri: editor.open('a or b').uri, pinned: ['a', 'gone', '1'] };
  expect((await editor.request('satlens/open', opening)).missing).toEqual(['gone', '1']);
});

test.each([
  ['p cnf 2 2\n1 0\n-1 2 0', 'x1'],
  ['c 2 x1\np cnf 2 2\n1 0\n-1 2 0', '#1'],
])('steps call the unnamed variable of %j %s', async (text, name) => {
  const { sentences, clauses } = await (
    await editor.openRun(text, 'test.cnf')
  )('step', { solver: 'dpll', index: 1 });
  expect([sentences.at(-1), clauses.assigned]).toEqual([
    expect.stringContaining(`${name} = true`),
    [[name, true]],
  ]);
});

test('names that are only for display are shown, and can be pinned', async () => {
  const ask = await editor.openRun('c varname 1 rain\nc varname 2 wet\np cnf 2 2\n-1 2 0\n-2 0', 'test.cnf');
  const { json, model } = await ask('solve');
  expect([json.models[0], model]).toEqual([{ 1: false, 2: false }, '00']);
  expect(ask.opened.names).toEqual(['rain', 'wet']);
  const { pins, core } = await ask('clash', { pins: [['rain', true]] });
  expect([pins, core.quotes.map(({ named }) => named)]).toEqual([
    [['rain', true]],
    ['(!rain or wet)', '(!wet)'],
  ]);
});
