import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';

const editor = useEditor();

test('a hint after a negation names the variable that it is about', async () => {
  const document = editor.open('not rain and sun');
  const labels = async () => (await document.askAboutAll('inlayHint')).map(({ label }) => label);
  await expect.poll(labels).toEqual(['‹rain: always false›', '‹always true›']);
});

test('the lens counts the models of declarations alone, as the guide says', async () => {
  const [, firstStep] = /```bool.*\n([^]*?)```/.exec(readFileSync('docs/guide/puzzles.md', 'utf8'));
  const document = editor.open(firstStep);
  await expect.poll(() => document.lens()).toBe('no constraints · 3,125 models');
});

describe('an editor that cannot be told to ask again', () => {
  const plain = useEditor({ analysis: { timeLimit: 1 } }, { capabilities: {} });

  test.each([
    ['undecided after 1 s', pigeonhole(14)],
    ['not expanded after 1 s', 'forall i, j in 1..14000 where i * j < 0: a'],
  ])('gets the last lens at its first request: %s', async (lens, text) =>
    expect(await plain.open(text).lens()).toBe(lens),
  );
});
