/** Text that has been through a word processor, or that a script has printed. */
import { expect, test } from 'vitest';
import { readPins } from '../../server/src/language/given/pins.js';
import { findingsOf, sourceOf } from '../support/engine.js';

test.each([
  ['let S = {(a, –5)}', 'This is a dash'],
  ['let S = {1–8}', 'This is a dash'],
  ['let n = 1_200', 'only digits'],
  ['let n = 1.2e+3', 'only digits'],
  ['features\n\tR\n\t\tor\n\t\t\t“air con”', 'straight double quotes'],
])('the error in %j names its cause', (text, cause) =>
  expect(findingsOf(text).filter(({ severity }) => severity === 'error')).toMatchObject([
    { message: expect.stringContaining(cause) },
  ]),
);

test.each(['not “air con”', "visit['New York']"])('the pin %j is refused for its quotes', (text) =>
  expect(() => readPins(sourceOf(text))).toThrow('straight double quotes'),
);
