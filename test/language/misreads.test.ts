/** Text that is valid, and is read in another way than its author meant. Every command must say so. */
import { expect, test } from 'vitest';
import { parse } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

test('a value from outside is checked for typos, and fails no strict check', () => {
  const text = 'let Staff = {alice, bernd}; let Off = {}; forall (p, _) in Off: p in Staff or a';
  expect(parse(text, { set: { Off: [['alcie', 1]] } }).diagnostics).toMatchObject([
    {
      code: 'possible-typo',
      severity: 'information',
      message: expect.stringContaining("Did you mean 'alice'?"),
    },
  ]);
  expect(satlens(['check', '--strict', '--set', 'Off={(alcie, 1)}', '-e', text]).status).toBe(0);
});
