/** Words, lines and lists far larger than a person writes. Where a size is large, quadratic work would take minutes. */
import { describe, expect, test } from 'vitest';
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

describe('a word of millions of characters is refused', () => {
  const word = 'ж'.repeat(6_000_000);

  test.each([
    ['<text>:2:1', 'import "a.bool"\nWORD', 'a.bool', 'x'],
    ['a.bool:1:1', 'import "a.bool"', 'a.bool', 'WORD'],
    ['a.uvl:2:2', 'import "a.uvl"', 'a.uvl', 'imports\n WORD\nfeatures\n R'],
  ])('at %s', (place, text, name, imported) =>
    expect(() =>
      parse(text.replace('WORD', word), { files: { [name]: imported.replace('WORD', word) } }),
    ).toThrow(`${place}: error limit-exceeded`),
  );

  test('in a model', async () => {
    const problem = parse('var n in 1..2');
    await expect(verify(problem, { model: word })).rejects.toThrow('limit-exceeded');
    await expect(verify(problem, { model: { [word]: true } })).rejects.toThrow('unknown-name');
  });
});
