/** Words, lines and lists far larger than a person writes. Where a size is large, quadratic work would take minutes. */
import { expect, test } from 'vitest';
import { parse, verify } from '../../server/src/index.js';

const LONG = 'a'.repeat(5000);
const SUM = 'sum(read("t.csv", "a")) > 0';

test.each([
  [`let ${LONG} = 1\nlet ${LONG} = 2`, {}, /'a{39}…a{38}' .{20,200}$/],
  [SUM, { 't.csv': `a\n1\n${LONG}` }, /a…a.{1,100} but a number belongs here/],
])('a message with a long word keeps its cause: %#', (text, files, message) =>
  expect(() => parse(text, { files })).toThrow(message),
);

test('a message has no control characters', () =>
  expect(verify(parse('a'), { model: '{"b\\u001b[2J\\n": true}' })).rejects.toThrow("'b\\u{1b}[2J\\u{a}'"));
