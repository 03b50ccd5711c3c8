import { expect, test } from 'vitest';
import { startPanel } from '../support/panel.js';

test('the Rewrite tab has the steps to the chosen form, and saves what it shows', async () => {
  const { panel, solve, answer, copied, saved, user } = await startPanel();
  await solve('not (a -> b) or c', { tab: 'rewrite' });
  panel.setPins([['c', true]]);
  expect((await answer('rewriting')).formula).toBe('(a or c) and (not b or c)');
  panel.look({ normalForm: 'dnf', isCanonical: true });
  expect((await answer('rewriting')).steps.map(({ law }) => law)).toEqual(['truth table']);
  panel.look({ normalForm: 'nnf' });
  expect(await copied({ kind: 'rewriting', format: 'markdown' })).toContain(
    '| (a and not b) or c | double negation |',
  );
  expect(await saved({ kind: 'rewriting', format: 'latex' })).toContain('$(a \\land \\lnot b) \\lor c$');
  expect(user.savedAs).toBe('out-to-nnf.tex');
});
