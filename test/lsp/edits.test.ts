import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';
import { readModels } from '../support/engine.js';
import { anyFile, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

const editor = useEditor({ analysis: { run: 'off' } });

async function formatted(text, name) {
  const document = editor.open(text, name);
  return document.edited(await document.ask('formatting', { options: { tabSize: 2, insertSpaces: true } }));
}

test.each([
  ['a&&( b||! c )// why', 'test.bool', 'a && (b || !c) // why\n'],
  ['c keep\np  cnf 2 2\n1\n2 0 -1   0', 'test.cnf', 'c keep\np cnf 2 2\n1 2 0\n-1 0\n'],
  ['a  and', 'test.bool', 'a  and'],
])('formatting %j', async (text, name, expected) => expect(await formatted(text, name)).toBe(expected));

test.each([
  ['a -> «b and c»', 'Extract', 'part := b and c\na -> part'],
  ['part or not«(b or c)»', 'Extract', 'part_2 := b or c\npart or not part_2'],
  ['¦d := b or c\na and d\nd', 'Inline', 'a and (b or c)\nb or c'],
])('%j: %s', async (text, title, expected) =>
  expect(await editor.open(text).afterAction(title)).toBe(expected),
);

test('what is no subformula cannot be extracted', async () => {
  expect(await editor.open('«a or b» and c').action('Extract')).toBeUndefined();
});

const expectSameModels = (text, file) => expect(sorted(readModels(text))).toEqual(sorted(modelsOf(file)));

property('formatting keeps the models, and twice changes nothing', [anyFile], async (file) => {
  const once = await formatted(file.text);
  expectSameModels(once, file);
  expect(await formatted(once)).toBe(once);
});

property(
  'extracting keeps the models',
  [anyFile, fc.nat()],
  async (file, pick) => {
    const document = editor.open(file.text);
    const words = [...file.text.matchAll(/[()]|[^\s()]+/g)];
    const start = document.model.positionAt(words[pick % words.length].index);
    for (const word of words.slice(pick % words.length).slice(0, 12)) {
      document.range = { start, end: document.model.positionAt(word.index + word[0].length) };
      const action = await document.action('Extract');
      if (action) expectSameModels(document.edited(action.edit), file);
    }
  },
  100,
);

const fileWithUse = anyFile.filter(({ constraints }) => constraints.some(({ text }) => /\bd\b/.test(text)));

property('inlining keeps the models', [fileWithUse], async (file) => {
  const inlined = await editor.open(file.text.replace('d := ', '¦d := ')).afterAction('Inline');
  expect(inlined).not.toContain(':=');
  expectSameModels(inlined, file);
});
