import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan } from '../../server/src/language/syntax/scanner.js';
import { Editor, useEditor } from '../support/editor.js';
import { pigeonhole, problemOf, readModels } from '../support/engine.js';
import { anyFile, anyFormula, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

const GIVEN = 'Simplify, given the other rules';
const titles = ['Simplify', GIVEN, 'Convert to DNF', 'Convert to CNF', 'Convert to NNF'];
const applied = [];
const editor = useEditor(
  { analysis: { run: 'off' } },
  {
    capabilities: {
      workspace: { configuration: true, applyEdit: true, workspaceEdit: { documentChanges: true } },
      textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
    },
    handlers: { 'workspace/applyEdit': ({ edit }) => ({ applied: applied.push(edit) > 0 }) },
  },
);

const offered = (document, context) => document.actions({ only: ['refactor.rewrite'], ...context });
const commandOf = async (document, title) =>
  (await offered(document)).find((each) => each.title === title).command;

/** The text afterwards, or else what the user is told. */
async function outcome(document, command) {
  applied.length = editor.messages.length = 0;
  await editor.request('workspace/executeCommand', command);
  if (applied.length === 0) return { message: editor.messages.join() };
  const [{ textDocument, edits }] = applied[0].documentChanges;
  expect(textDocument).toEqual({ uri: document.uri, version: document.model.version });
  return { text: document.edited(edits) };
}

async function after(title, marked) {
  const document = editor.open(marked);
  return outcome(document, await commandOf(document, title));
}

test.each([
  ['Simplify', 'a and b or a and not b or¦ b and c', 'a or b and c'],
  ['Simplify', '«a && b || a && !b» -> c', 'var b\na -> c'],
  ['Simplify', 'show b\nc; ¦a or a and b', 'show b\nc; var b\na'],
  ['Simplify', '¦unused := a and a and b\nc', 'unused := a and b\nc'],
  ['Simplify', 'd := a or b or c\n¦d and e or d', 'd := a or b or c\nvar e\nd'],
  ['Simplify', 'd := a or b\n¦d and a', 'd := a or b\nvar b\na'],
  ['Simplify', 'not«(a and a)»', 'not a'],
  ['Simplify', '«((a -> b) and true)» -> c', '(a -> b) -> c'],
  [
    'Simplify',
    'd := ¦a and // why\r\n  a /* twice */ // stays\r\nd',
    '// why\r\nd := a /* twice */ // stays\r\nd',
  ],
  ['Convert to CNF', '¦a ∨ b ∧ c', '(a ∨ b) ∧ (a ∨ c)'],
  ['Convert to DNF', 'c and «(a -> b)»', 'c and (not a or b)'],
  ['Convert to DNF', 'c or «(a -> b)»', 'c or not a or b'],
  ['Convert to NNF', 'atmost(1, 2 * «not (a and b)», c)', 'atmost(1, 2 * (not a or not b), c)'],
  ['Convert to NNF', 'd := a and b\n¦not d', 'd := a and b\nnot a or not b'],
  [GIVEN, 'a -> b\n¦a and b or c', 'a -> b\na or c'],
  [GIVEN, 'a or b\n¦a or b', 'a or b\ntrue'],
  [GIVEN, 'a -> b\n¦d := a and b\ne := d\ne', 'a -> b\nd := a\ne := d\ne'],
])('%s: %j', async (title, before, text) => expect(await after(title, before)).toEqual({ text }));

test.each([
  ['var take[{tent, "a b"}]', 'take[tent] -> take["a b"]', 'not take[tent] or take["a b"]'],
  ['var q[1..2, 1..2]', 'forall i in 1..2: q[1, i]', 'q[1, 1] and q[1, 2]'],
  ['let n = 2\nvar x[{"n", m}]', 'x["n"] -> x[m]', 'not x["n"] or x[m]'],
  ['var on[{(a, b), (b, a)}]', 'on[a, b] -> on[b, a]', 'not on[a, b] or on[b, a]'],
])('elements stay elements: %j', async (head, before, formula) =>
  expect(await after('Convert to CNF', `${head}\n¦${before}`)).toEqual({ text: `${head}\n${formula}` }),
);

test.each([
  ['Simplify', '¦(a -> b)', 'Nothing shorter'],
  ['Convert to DNF', '¦a or b and c', 'already in DNF'],
  [
    'Convert to NNF',
    `¦${Array.from({ length: 900 }, (_, i) => `x${i}`).join(' xor ')}`,
    'more than 100,000 literals',
  ],
  [GIVEN, '¦d := a or b\nf(p) := p and d\nf(c)', 'Nothing shorter'],
  [GIVEN, 'a\nnot a\n¦b or c', 'The other rules have no model'],
  ['Simplify', 'var x[1..2]\n1 > 2 -> «x[1 + 2] and x[1 + 2]»', 'depends on the text around it'],
])('%s says why it leaves a text alone (%#)', async (title, text, message) =>
  expect((await after(title, text)).message).toContain(message),
);

test.each([
  'var x[1..2]\nforall i in 1..2: «x[i] and x[i]»',
  'forall a in 1..2: «d and d»\nd := a',
  'f(p) := ¦p and p\nf(a)',
  'a\nprove ¦a or a',
  'var ¦a',
  '«a and» b',
  '¦a and a\nb or',
])('is not offered at %j', async (text) => expect(await offered(editor.open(text))).toEqual([]));

test('only a selection lights the bulb', async () => {
  expect(await offered(editor.open('a ¦and a'), { triggerKind: 2 })).toEqual([]);
  expect((await offered(editor.open('«a and a»'), { triggerKind: 2 })).map(({ title }) => title)).toEqual([
    ...titles,
    'Show the steps to DNF',
    'Show the steps to CNF',
    'Show the steps to NNF',
  ]);
});

test('a text that changes before or during the search is left alone', async () => {
  const document = editor.open(`¦x and x\n${pigeonhole(12)}`);
  const command = await commandOf(document, GIVEN);
  const running = outcome(document, command);
  await offered(document);
  document.change('y and y');
  expect((await running).message).toContain('The text has changed');
  expect((await outcome(document, command)).message).toContain('The text has changed');
});

test('an editor that cannot apply an edit is not offered one', async () => {
  const plain = await new Editor().start();
  expect(await offered(plain.open('¦a and a'))).toEqual([]);
  await plain.stop();
});

function commentsOf(text) {
  const { starts, ends } = scan(text).comments;
  return Array.from(starts, (start, i) => text.slice(start, ends[i])).sort();
}

const places = [
  '«#»',
  'not«(#)»',
  '«(#)» -> a',
  'b == «(#)» and c',
  'e := «#»\ne xor a',
  'atmost(1, «(#)», b)',
];

property(
  'a rewriting keeps the models, the variables and the comments',
  [anyFile, anyFormula, fc.constantFrom('definition', ...places), fc.constantFrom(...titles)],
  async (file, formula, place, title) => {
    const marked =
      place === 'definition'
        ? file.text.replace('d :=', '¦d :=')
        : `${file.text}\n${place.replace('#', () => formula.text)}`;
    const before = marked.replace(/[«»¦]/g, '');
    const { text = before, message = 'Nothing shorter' } = await after(title, marked);
    expect(message).toMatch(/Nothing shorter|already in|no model/);
    const variablesOf = (each) => problemOf(each).variables.names.values();
    expect([...variablesOf(text)].sort()).toEqual([...variablesOf(before)].sort());
    expect(sorted(readModels(text))).toEqual(sorted(readModels(before)));
    expect(commentsOf(text)).toEqual(commentsOf(before));
  },
  150,
);

test.each([
  ['¦a -> b', 'a -> b', false],
  ['c\n¦a -> b\ne', 'a -> b', true],
  ['d := a or b\nc and «not d»', 'not (a or b)', true],
  ['d := ¦a -> b\nc or d', 'a -> b', true],
])('the steps at %j start from %j, and change no text', async (text, start, isSelection) => {
  const command = await commandOf(editor.open(text), 'Show the steps to NNF');
  applied.length = 0;
  expect(await editor.request('workspace/executeCommand', command)).toMatchObject({ start });
  expect([applied, 'range' in command.arguments[1]]).toEqual([[], isSelection]);
});
