import { expect, test } from 'vitest';
import { modelCount, shellWord } from '../../server/src/text/wording.js';

test.each([
  [999_999_999_999n, '999,999,999,999 models'],
  [10n ** 12n, '1.0 × 10¹² models'],
  [2n ** 200n, '1.6 × 10⁶⁰ models'],
  [10n ** 400n - 1n, '1.0 × 10⁴⁰⁰ models'],
])('a count of models is exact or rounded', (count, text) => expect(modelCount(String(count))).toBe(text));

test('an apostrophe does not end a word for the shell', () =>
  expect(shellWord(`p="o'x"`)).toBe(String.raw`'p="o'\''x"'`));
