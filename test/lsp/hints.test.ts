import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test('a hint after a negation names the variable that it is about', async () => {
  const document = editor.open('not rain and sun');
  const labels = async () => (await document.askAboutAll('inlayHint')).map(({ label }) => label);
  await expect.poll(labels).toEqual(['‹rain: always false›', '‹always true›']);
});

test('the lens counts the models of declarations alone, as the tutorial says', async () => {
  const [, firstStep] = /```bool\n([^]*?)```/.exec(readFileSync('docs/tutorial.md', 'utf8'));
  const document = editor.open(firstStep);
  await expect.poll(() => document.lens()).toBe('no constraints · 33,554,432 models');
});
