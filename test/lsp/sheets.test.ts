/** The editor's features on what is pasted from a problem sheet. */
import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test('rename finds each spelling of a subscript', async () => {
  const document = editor.open('{¦p₁, q}\n[p_{1} ∧ q] → r\nq ⊨ p_1');
  expect(document.edited(await document.ask('rename', { newName: 's₂' }))).toBe(
    '{s_2, q}\n[s_2 ∧ q] → r\nq ⊨ s_2',
  );
});

test('the outline has a clause set and a sequent as they are written', async () => {
  const symbols = await editor.open('{{a, b}, {¬a}}\na, b ⊢ a').ask('documentSymbol');
  expect(symbols.map(({ name }) => name)).toEqual(['{{a, b}, {¬a}}', 'a, b ⊢ a']);
});

test.each(['¦{a, ¬b, c}', '{{a¦, ¬b, c}, {d}}', '¦[a ∨ ¬b ∨ c] ∧ d'])(
  'the hover in %s has the truth table',
  async (text) => expect(await editor.open(text).hover()).toContain('True in 7 of 8 cases'),
);

test('no place in them makes a request fail', async () => {
  const text = 'd := [a ∧ b]\n{{d, ¬p₁}, {}}\n[a], d |- c\n⊨ a';
  const document = editor.open(text);
  for (let offset = 0; offset <= text.length; offset++) {
    const position = document.model.positionAt(offset);
    const place = { position, range: { start: position, end: position }, context: { diagnostics: [] } };
    for (const what of ['hover', 'completion', 'codeAction', 'signatureHelp'])
      await expect(document.ask(what, place)).resolves.toBeDefined();
  }
});

test('a refactoring leaves a clause a clause', async () => {
  expect(await editor.open('¦d := a ∧ b\n{d, c}').action('Inline')).toBeUndefined();
  expect(await editor.open('«{a, b}» ∧ c').action('Extract')).toBeUndefined();
  expect(await editor.open('¦d := ¬a\n{d, c}').afterAction('Inline')).toBe('{¬a, c}');
  expect(await editor.open('«[a ∧ b]» → c').afterAction('Extract')).toBe('part := a ∧ b\npart → c');
});
