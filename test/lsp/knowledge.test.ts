/** One text has one verdict, whichever search found it. */
import { expect, test } from 'vitest';
import { Store } from '../../server/src/lsp/knowledge/store.js';
import { clashUnder } from '../../server/src/lsp/panel/consequences.js';
import { OpenRun } from '../../server/src/lsp/panel/runs.js';
import { useEditor } from '../support/editor.js';
import { pigeonhole, problemOf } from '../support/engine.js';

const editor = useEditor();
/** Too small to move the deadline. A longer limit lasts until the clock's next tick, which a warm worker can beat. */
const NO_TIME = 1e-12;

async function undecided(text) {
  await editor.configure({ analysis: { timeLimit: NO_TIME } });
  const document = editor.open(text);
  await expect.poll(() => document.lens()).toMatch(/^undecided/);
  return document;
}

test("the panel's verdict and count reach a lens that ran out of time, until the next edit", async () => {
  const document = await undecided('a or b');
  const ask = await editor.runOf(document);
  await ask('solve');
  expect(await document.lens()).toBe('satisfiable');
  await ask('count');
  expect(await document.lens()).toBe('satisfiable · 3 models');
  document.change('a or c');
  await expect.poll(() => document.lens()).toMatch(/^undecided/);
});

test("a command's verdict reaches the lens, and the panel's core the marks", async () => {
  const document = await undecided('a\nb\nnot a');
  await document.execute('satlens.solve');
  expect(await document.lens()).toBe('unsatisfiable');
  await (
    await editor.runOf(document)
  )('clash');
  expect(await document.markedWith('unsatisfiable')).toBe('«a»\nb\n«not a»');
});

test('what holds under pins, or of a selection, is not the verdict of the text', async () => {
  const document = await undecided('«a and not a» or b\nc');
  const ask = await editor.runOf(document);
  for (const what of ['clash', 'count', 'models'])
    await ask(what, { pins: [['c', false]], skip: 0, take: 9 });
  await (
    await editor.runOf(document, document.range)
  )('solve');
  expect(await document.lens()).toMatch(/^undecided/);
});

test("the lens's verdict reaches a panel that has no time of its own", async () => {
  await editor.configure({ timeLimit: NO_TIME });
  const document = editor.open(pigeonhole(4));
  const ask = await editor.runOf(document);
  expect((await ask('solve')).status).toBe('unknown');
  await expect.poll(() => document.lens()).toBe('unsatisfiable');
  expect([(await ask('states')).status, (await ask('solve', { occasion: 'pinned' })).status]).toEqual([
    'unsat',
    'unsat',
  ]);
});

test('with the analyses off, a verdict that was asked for is shown, and nothing is marked', async () => {
  await editor.configure({ analysis: { run: 'off' } });
  const document = editor.open('a and not a');
  await document.execute('satlens.solve');
  expect([await document.lens(), await document.diagnostics()]).toEqual(['unsatisfiable', []]);
});

test("a checked model outweighs a program's 'unsatisfiable'", async () => {
  await editor.configure({ solverCommand: `"${process.execPath}" -p "'s UNSATISFIABLE'"` });
  const document = editor.open('a');
  await expect.poll(() => document.lens()).toBe('satisfiable · 1 model');
  const ask = await editor.runOf(document);
  expect((await ask('solve')).json.status).toBe('unsat');
  expect([(await ask('states')).status, await document.lens()]).toEqual(['sat', 'satisfiable · 1 model']);
});

test('a core that time cut short is not headed as if all of it clashed, and gives way to a minimal one', async () => {
  const problem = problemOf('a\nb\nnot a');
  const store = new Store();
  using run = new OpenRun(1, '', { problem, store });
  const heading = async (limits) => (await clashUnder(run, [], limits)).heading;
  store.learn({ status: 'unsat', core: { parts: [0, 1, 2], minimal: false } });
  expect(await heading({ timeLimit: NO_TIME })).toBe('Time ran out. The clash is somewhere among these 3');
  expect(await heading({})).toBe('These cannot hold together');
});
