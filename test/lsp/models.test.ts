import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();
const head =
  'let n = 3\nlet N = 1..n\nlet C = {red, blue}\nvar q[N, N], p[C]\nf(u, v) := q[u, v] or q[v, u]\n';
const open = (text) => editor.open(head + text);
const below = (text) => text.split('\n').slice(5).join('\n');

test.each([
  ['forall i in ¦N: f(i, 1)', 'let N = 1..3\n```\n\nA set of 3 elements'],
  ['forall i in {1, n} ¦union {2}: f(i, 1)', '{1, 3, 2}'],
  [
    '¦forall i, j in N where i < j: f(i, j)',
    '**3 instances** in all.\n\n```bool\ni = 1, j = 2\ni = 1, j = 3',
  ],
  ['¦forall i, j in N where i < j: q[i, j] -> q[j, i]', 'it costs **3 clauses**'],
  ['a or ¦exists i in N: q[i, i]', 'it would cost **1 clause**'],
  ['forall i in N: (atmost(1, q[i, j] ¦for j in N))', 'the counting around it costs **39 clauses**'],
  ['forall i in N: ¦q[i, 1]', 'var q[N, N]\n```\n\nA family of 9 variables, 3 × 3.'],
  ['forall i in N: q[i, 1]\n¦q[2, 1] or a', 'Forced to be **true** by line 6'],
  ['not ¦p[red]', 'Forced to be **false**'],
  ['a or ¦q[n, 1]', 'q[3,1]'],
  ['p[¦red]', 'A symbol'],
  ['forall i in N: q[¦i, 1]', 'i in N\n```\n\nA bound name'],
  ['g(w) := not ¦w\ng(a)', 'g(w)\n```\n\nA parameter'],
  ['¦f(1, 2)', 'A definition with parameters, used 1 time'],
  ['f(1, 2)\na ¦and b', 'phi1 = a AND b'],
  ['q[¦min(N), 1]', 'the least of'],
  ['let m = n div\n\nlet k = ¦m', 'An error keeps its value'],
  ['var x[1..3000]\nexactly(1500, x[i] for i in 1..3000)\na ¦and b', 'too large to number its gates'],
])('the hover in %j', async (text, expected) => {
  const document = open(text);
  await expect.poll(() => document.hover(), { timeout: 10_000 }).toContain(expected);
});

test.each(['queens', 'map', 'ferry', 'round-trip'])(
  'every place in %s, whole or cut short, gets answers',
  async (name) => {
    const text = readFileSync(`examples/${name}.bool`, 'utf8').replace(/\/\/.*\n/g, '');
    const document = editor.open(text);
    const kinds = [
      'hover',
      'completion',
      'signatureHelp',
      'definition',
      'documentSymbol',
      'semanticTokens/full',
    ];
    for (const { index } of [...text.matchAll(/\w+|\S/g)].reverse()) {
      document.range = { start: document.model.positionAt(index), end: document.model.positionAt(index) };
      const hover = await document.hover();
      if (/^\w+\[/.test(text.slice(index))) expect(hover).toMatch(/family|variable|list/);
      document.change(text.slice(0, index));
      await expect(Promise.all(kinds.map((kind) => document.ask(kind)))).resolves.toHaveLength(kinds.length);
    }
  },
);

test('semantic tokens tell every kind of name', async () => {
  const text = 'let S = {a}\nvar x[S], y[1..1]\nf(u) := u\nforall s in S: f(y[1]) or let';
  const { data } = await editor.open(text).ask('semanticTokens/full');
  const { tokenTypes } = editor.initialized.capabilities.semanticTokensProvider.legend;
  const types = data.flatMap((type, i) =>
    i % 5 === 3 ? tokenTypes[type] + (data[i + 1] & 2 ? '!' : '') : [],
  );
  expect(types.join(' ')).toBe(
    'keyword variable! enumMember keyword struct variable! struct function parameter parameter ' +
      'keyword parameter! keyword variable! function struct variable',
  );
});

async function completions(text) {
  const { items } = await open(text).ask('completion');
  return items.toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1)).map(({ label }) => label);
}

test('completion offers a bounded number of bound names', async () => {
  const names = Array.from({ length: 2000 }, (_, i) => `i${i}`).join(', ');
  const { items } = await open(`forall ${names} in {}: i¦`).ask('completion');
  expect(items.filter(({ detail }) => detail === 'bound here')).toHaveLength(500);
});

test('completion goes by scope, also in a half-typed statement', async () => {
  expect((await completions('forall i, j in N: q[i, ¦')).slice(0, 4)).toEqual(['i', 'j', 'C', 'N']);
  expect((await completions('exactly(1, q[¦] for k in N)'))[0]).toBe('k');
  expect((await completions('forall i in N: ¦')).slice(0, 4)).toEqual(['f', 'p', 'q', 'i']);
  expect(await completions('forall i ¦')).toContain('in');
  expect(await completions('(forall i in N: q[i, i]) or x¦')).not.toContain('i');
  const fresh = await completions('forall i in N: q[i, 1] or q[1, 1]\n¦');
  expect(fresh).toEqual(expect.arrayContaining(['let', 'var', 'forall', 'size']));
  expect(fresh.filter((label) => ['i', 'u', 'q[1,1]'].includes(label))).toEqual([]);
});

test.each([
  ['atmost(¦', 'atmost(k, formulas…)', 0],
  ['exactly(1, a, q[i, j] for i, j in ¦N)', 'exactly(k, formulas…)', 1],
  ['q[size(¦', 'size(set)', 0],
  ['f(q[1, n], (¦', 'f(u, v)', 1],
  ['forall i in N: q[i, ¦', 'q[N, N]', 1],
  ['q[1, ¦2]', 'q[N, N]', 1],
  ['f(1, 2) ¦', undefined, undefined],
])('signature help in %j', async (text, label, active) => {
  const help = await open(text).ask('signatureHelp');
  expect([help?.signatures[0].label, help?.activeParameter]).toEqual([label, active]);
});

test.each([
  ['¦q[1,2]', 'var «q»[N, N]'],
  ['p[¦blue]', '{red, «blue»}'],
  ['forall i in N: q[i, 1]\nexists i in N: q[¦i, 1]', 'exists «i» in'],
  ['q[¦n, 1]', 'let «n» ='],
])('go to definition in %j', async (text, expected) => {
  const document = open(text);
  const [{ targetSelectionRange: range }] = await document.ask('definition');
  expect(document.marked([{ range }])).toContain(expected);
});

test.each([
  [
    '¦q[1,2] or "q[2,1]" or q[n, 1]',
    'z',
    '«q»[1,2] or «"q[2,1]"» or «q»[n, 1]',
    'z[1,2] or "z[2,1]" or z[n, 1]',
  ],
  ['p[¦red] or "p[red]"', 'a b', 'p[«red»] or «"p[red]"»', 'p["a b"] or "p[\\"a b\\"]"'],
  ['q[¦n, 1] or "n" = red', 'm', 'q[«n», 1] or "n" = red', 'q[m, 1] or "n" = red'],
  [
    'forall ¦i in N: f(i, 1)\nforall i in N: a',
    'u',
    'forall «i» in N: f(«i», 1)\nforall i in N: a',
    'forall u in N: f(u, 1)\nforall i in N: a',
  ],
])('references and rename in %j', async (text, newName, marked, renamed) => {
  const document = open(text);
  expect(below(document.marked(await document.ask('documentHighlight')))).toBe(marked);
  const result = document.edited(await document.ask('rename', { newName }));
  expect(below(result)).toBe(renamed);
  expect((await editor.open(result).diagnostics()).filter(({ severity }) => severity === 1)).toEqual([]);
});

test.each([
  ['forall ¦i in N: exists j in N: q[i, j]', 'j', 'binder or a parameter'],
  ['forall ¦i in N: q[i, 1]', 'red', 'in use'],
  ['forall ¦i in N: q[i, 1]', '_', 'skips a part'],
  ['q[¦n, 1]', 'u', 'binder or a parameter'],
  ['q[¦n, 1]', 'a b', 'need quotes'],
  ['¦q[1,1] or x[1]', 'x', 'in use'],
  ['¦a', 'q[1,1]', 'in use'],
  ['¦f(1, 2)', 'min', "'min'"],
  ['¦f(1, 2)', 'atmost', 'keyword'],
])('in %j, rename refuses %j', (text, newName, cause) =>
  expect(open(text).ask('rename', { newName })).rejects.toThrow(cause),
);

test('the outline names values, families and definitions', async () => {
  const symbols = await open('show q').ask('documentSymbol');
  expect(symbols.map(({ name, detail = '' }) => `${name} ${detail}`.trim())).toEqual([
    'n 3',
    'N 1..n',
    'C {red, blue}',
    'q [N, N]',
    'p [C]',
    'f (u, v) := q[u, v] or q[v, u]',
    'show q',
  ]);
});

test('a set folds inside its statement', async () =>
  expect(await editor.open('forall i in\n{\n1,\n2\n}: a').ask('foldingRange')).toContainEqual({
    startLine: 1,
    endLine: 3,
  }));

test('a forced element has a hint where it is first written', async () => {
  const document = open('forall c in C: p[c]\np[red] -> a');
  const hints = async () =>
    (await document.askAboutAll('inlayHint')).map(({ position }) => [position.line, position.character]);
  await expect.poll(hints).toEqual([
    [6, 6],
    [6, 11],
  ]);
});

test.each([
  ['false\n«f(1, 1)»', 'sat'],
  ['forall i in N: a or «(q[i, 1] and i < 3)»', 'unsat'],
])('the selection in %j is %s', async (text, status) => {
  const document = open(text);
  expect((await document.execute('satlens.solve', { range: document.range })).status).toBe(status);
});

test.each([
  [
    'forall i in N: a -> «exists j in N: q[i, j]»',
    'Extract',
    'part(i) := exists j in N: q[i, j]\nforall i in N: a -> part(i)',
  ],
  ['atmost(1, «not q[j, j]» for j in N)', 'Extract', 'part(j) := not q[j, j]\natmost(1, part(j) for j in N)'],
  ['¦d := exists i in N: q[i, i]\nd and a', 'Inline', '(exists i in N: q[i, i]) and a'],
])('%j: %s', async (text, title, expected) =>
  expect(below(await open(text).afterAction(title))).toBe(expected),
);

test.each(['q[«n - 1», 1]', '¦f(1, 2)', 'q[¦n, 1]', '¦d := a or b\ng(a) := d and a\ng(c)'])(
  '%j has no refactoring',
  async (text) => expect(await open(text).actions({ only: ['refactor'] })).toEqual([]),
);

test("a model's lens shows its expansion", async () => {
  const lens = (await open('forall i in 1..2: f(i, 3)').ask('codeLens')).at(-1);
  expect(await editor.request('workspace/executeCommand', lens.command)).toMatch(/q\[2,3\] or q\[3,2\]/);
  await expect.poll(() => editor.shown.at(-1)).toMatch(/test-expansion\.txt$/);
});
