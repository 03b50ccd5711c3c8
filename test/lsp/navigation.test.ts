import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test.each([
  ['¦a or "a" or ab // a', 'test.bool', '«a» or «"a"» or ab // a'],
  ['d or c\nd¦ := a', 'test.bool', '«d» or c\n«d» := a'],
  ['c 1 one\np cnf 11 2\n¦1 11 0 c 1\n-1 0', 'test.cnf', 'c 1 «one»\np cnf 11 2\n«1» 11 0 c 1\n«-1» 0'],
])('references and highlights in %j', async (text, name, marked) => {
  const document = editor.open(text, name);
  const references = await document.ask('references', { context: { includeDeclaration: true } });
  expect(document.marked(references)).toBe(marked);
  expect(document.marked(await document.ask('documentHighlight'))).toBe(marked);
});

test('go to definition, past a line with a mistake', async () => {
  const document = editor.open('¦d or c\nx y\nd := a');
  const [{ targetSelectionRange: range }] = await document.ask('definition');
  expect(document.marked([{ range }])).toBe('d or c\nx y\n«d» := a');
});

test.each([
  ['b', 'b or not b'],
  ['air con', '"air con" or not "air con"'],
  ['or', '"or" or not "or"'],
])('rename to %j', async (newName, renamed) => {
  const document = editor.open('¦a or not "a"');
  expect(document.edited(await document.ask('rename', { newName }))).toBe(renamed);
});

test.each([
  ['phi3', 'reserved'],
  ['b', 'in use'],
  ['', 'not empty'],
])('rename refuses %j', (newName, cause) =>
  expect(editor.open('¦a or b').ask('rename', { newName })).rejects.toThrow(cause),
);

test('the outline lists definitions and constraints', async () => {
  const symbols = await editor.open('d := a or b\nd -> c').ask('documentSymbol');
  expect(symbols.map(({ name }) => name)).toEqual(['d', 'd -> c']);
});

test('folding covers long statements and blocks of comments', async () => {
  const folds = await editor.open('// one\n// two\na or\n  b or\n  c\nd').ask('foldingRange');
  expect(folds).toEqual([
    { startLine: 2, endLine: 4 },
    { startLine: 0, endLine: 1, kind: 'comment' },
  ]);
});

test('semantic tokens tell a definition from a variable', async () => {
  const { data } = await editor.open('d := ab\nd').ask('semanticTokens/full');
  // Each is a line step, a column step, a length, a type and modifiers.
  expect(data).toEqual([0, 0, 1, 1, 1, 0, 5, 2, 0, 0, 1, 0, 1, 1, 0]);
});

async function completions(text) {
  const items = (await editor.open(text).ask('completion'))?.items ?? [];
  return items.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({ label }) => label);
}

test('completion offers first what fits', async () => {
  expect((await completions('"air con" or sun\nwind -> s¦')).slice(0, 3)).toEqual([
    '"air con"',
    'sun',
    'wind',
  ]);
  expect((await completions('a ¦')).slice(0, 5)).toEqual(['and', 'iff', 'implies', 'or', 'xor']);
  expect(await completions('¦')).toContain('exactly');
  expect(await completions('a // ¦')).toEqual([]);
});

test('DIMACS names are inlay hints', async () => {
  const hints = await editor
    .open('c 1 rain\nc 2 wet\np cnf 3 1\n-1 3 2 0', 'test.cnf')
    .askAboutAll('inlayHint');
  expect(hints.map(({ label, position }) => [label, position.character])).toEqual([
    ['‹rain›', 2],
    ['‹wet›', 6],
  ]);
});

test('the hint on a negative literal says which variable is forced', async () => {
  const document = editor.open('p cnf 2 2\n-1 2 0\n1 0', 'test.cnf');
  const labels = async () => (await document.askAboutAll('inlayHint')).map(({ label }) => label);
  await expect.poll(labels).toEqual(['‹1: always true›', '‹always true›']);
});
