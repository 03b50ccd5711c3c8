import { expect, test } from 'vitest';
import { settingsText } from '../../server/src/output/models/settings.js';
import { satlens } from '../support/cli.js';

const settings = (count, isTrue) => Array.from({ length: count }, (_, i) => [`x${i + 1}`, isTrue(i + 1)]);

test.each([
  ['x1 = false and x2 = true', settings(2, (i) => i === 2)],
  ['x60 = true, and 59 others are false', settings(60, (i) => i === 60)],
  ['all 60 variables are false', settings(60, () => false)],
  ['x1 = false, x60 = true, and 58 others are false', settings(60, (i) => i === 60), 12, 1],
  ['x2 = true, x4 = true, 28 more are true, and 30 others are false', settings(60, (i) => i % 2 === 0), 2],
  ['x1 = true, x2 = true, and 1 more is true', settings(3, () => true), 2],
])('%s', (text, ...args) => expect(settingsText(...args)).toBe(text));

test('a counterexample has the one value that matters', () => {
  const text = 'var on[1..60]; exactly(1, on[i] for i in 1..60); prove exists i in 1..59: on[i]';
  for (const command of ['prove', 'check'])
    expect(satlens([command, '-e', text]).stdout).toContain(
      'Counterexample: on[60] = true, and 59 others are false.',
    );
});
