/** A message tells the user what they cannot see for themselves. */
import { expect, test } from 'vitest';
import { check } from '../../server/src/index.js';

const messagesOn = async (text) => (await check(text)).map(({ message }) => message).join('\n');

test.each([
  ['p; prove [p]', "Use parentheses: 'prove (p)'."],
  ['p; q; prove [p] and q', "Use parentheses: 'prove (p)'."],
  ['possible[p]', "Use parentheses: 'possible (p)'."],
  ['if [p] then q', 'Use parentheses.'],
])('the brackets in %s get advice that works', async (text, advice) => {
  expect(await messagesOn(text)).toContain(advice);
  expect(await messagesOn(text.replace('[p]', ' (p)'))).toBe('');
});

test.each([
  ['a or b; a', "it follows from 'a'."],
  ['a; possible not a', "it is ruled out by 'a'."],
  ['a -> b\na; not b', "together with 'not b' and line 1."],
])('what is on the same line is quoted, in %j', async (text, reason) =>
  expect(await messagesOn(text)).toContain(reason),
);
