import { expect, test } from 'vitest';
import { modelCount } from '../../server/src/text/wording.js';

test.each([
  [999_999_999_999_999n, '999,999,999,999,999 models'],
  [2n ** 200n, 'about 1.61e60 models'],
  [10n ** 400n - 1n, 'about 1.00e400 models'],
])('a count of models is exact or rounded', (count, text) => expect(modelCount(String(count))).toBe(text));
