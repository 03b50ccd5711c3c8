import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';

const editor = useEditor();

test('satlens.solve returns the JSON of the command line, and tells a plain client', async () => {
  expect(await editor.open('a and not b').execute('satlens.solve')).toMatchObject({
    status: 'sat',
    solver: 'cadical',
    models: [{ a: true, b: false }],
    stats: { variables: 2 },
  });
  expect(editor.messages.at(-1)).toBe('satisfiable\na = true and b = false');
});

test('the code actions run the solver', async () => {
  const document = editor.open('d := not b\n«a and d»\nnot a');
  const run = async (title) =>
    editor.request('workspace/executeCommand', (await document.action(title)).command);
  expect((await run('Solve formula')).status).toBe('unsat');
  expect((await run('Solve the selection')).models).toEqual([{ a: true, b: false }]);
  expect(await run('List all models')).toMatchObject({ models: [], complete: true });
  expect(await run('Show CNF')).toContain('(!a or !phi0 or phi1) and');
});

test('the light bulb is only where something can be changed, and the solver comes when asked for', async () => {
  const titles = async (text, triggerKind) =>
    (await editor.open(text).actions({ triggerKind })).map(({ title }) => title);
  expect(await titles('a o¦r b', 2)).toEqual([]);
  expect(await titles('¦a or b', 2)).toEqual([]);
  expect(await titles('ph¦i0 or b', 2)).toEqual([expect.stringMatching(/^Rename/)]);
  expect(await titles('a o¦r b', 1)).toEqual(['Solve formula', 'List all models', 'Show CNF']);
});

const lastShown = async (ending) => {
  await expect.poll(() => editor.shown.at(-1)).toMatch(ending);
  return readFileSync(fileURLToPath(editor.shown.at(-1)), 'utf8');
};

test('Show CNF gives a plain client all the clauses, as a document', async () => {
  const text = await editor.open(pigeonhole(6), 'holes.bool').execute('satlens.showCnf');
  expect(text.length).toBeGreaterThan(2000);
  expect(await lastShown(/holes-cnf\.txt$/)).toBe(text);
});

test('so does a list of models that is too long for a message', async () => {
  await editor.open('a or b or c or d', 'four.bool').execute('satlens.allModels');
  expect((await lastShown(/four-models\.txt$/)).match(/^a = /gm)).toHaveLength(15);
});

test('the list of all models is capped by their width, unused variables included', async () => {
  const { models } = await editor.open('p cnf 100000 1\n7 0', 'test.cnf').execute('satlens.allModels');
  expect([models.length, Object.keys(models[0]).length]).toEqual([10, 100_000]);
});

test('a file that is not open is read from disk', async () => {
  const uri = uriOf(folderWith({ 'big.cnf': 'p cnf 1 1\n-1 0' }), 'big.cnf');
  const solve = (target) =>
    editor.request('workspace/executeCommand', { command: 'satlens.solve', arguments: [target] });
  expect((await solve(uri)).models).toEqual([{ 1: false }]);
  await expect(solve(`${uri}.gone`)).rejects.toThrow('there is no such file');
});

test('the CNF view has a legend: first if it is short, and else last', async () => {
  const view = (text, format) =>
    editor.request('satlens/cnf', { uri: editor.open(text).uri, encoding: 'classic', format });
  expect(await view('a or b', 'text')).toMatch(/^\/\/ What the helpers stand for:\n\/\/ +phi0 = a or b /);
  expect(await view('a or b\n'.repeat(30), 'dimacs')).toMatch(
    /^c .* listed at the end\.\n.*\nc +phi29 = a or b +\(line 30\)\n$/s,
  );
});

test('Show CNF and Export CNF, which never writes over the source', async () => {
  const folder = folderWith({ 'f.bool': 'a or b' });
  const { uri } = editor.open('a or b', 'f.bool', uriOf(folder, 'f.bool'));
  const style = { uri, encoding: 'compact', format: 'dimacs' };
  expect(await editor.request('satlens/cnf', style)).toBe('c 1 a\nc 2 b\np cnf 2 1\n1 2 0\n');
  await editor.request('satlens/exportCnf', { ...style, file: uriOf(folder, 'f.cnf') });
  expect(readFileSync(join(folder, 'f.cnf'), 'utf8')).toBe('c 1 a\nc 2 b\np cnf 2 1\n1 2 0\n');
  await expect(
    editor.request('satlens/exportCnf', { ...style, file: uriOf(folder, 'f.bool') }),
  ).rejects.toThrow('it is the input');
});

test('Generate problem, and the list of solvers', async () => {
  expect(await editor.request('satlens/generate', { family: 'pigeonhole', size: 2 })).toContain('p cnf 6 9');
  const names = (await editor.request('satlens/solvers', null)).map(({ name }) => name);
  expect(names.slice(0, 5)).toEqual(['cadical', 'dpll', 'davis-putnam', 'branching', 'linear']);
});
