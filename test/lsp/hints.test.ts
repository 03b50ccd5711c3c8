import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test('a hint after a negation names the variable that it is about', async () => {
  const document = editor.open('not rain and sun');
  const labels = async () => (await document.askAboutAll('inlayHint')).map(({ label }) => label);
  await expect.poll(labels).toEqual(['‹rain: always false›', '‹always true›']);
});
