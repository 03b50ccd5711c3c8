/** Words, lines and lists far larger than a person writes. Where a size is large, quadratic work would take minutes. */
import { describe, expect, onTestFinished, test } from 'vitest';
import { load, parse, verify } from '../../server/src/index.js';
import { readingOf } from '../../server/src/library/given-files.js';
import { readBriefly } from '../../server/src/lsp/documents/reading.js';
import { limits } from '../../server/src/text/limits.js';
import { sourceOf } from '../support/engine.js';

const repeated = (length, item) => Array.from({ length }, (_, i) => item(i)).join('\n');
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

test.each([
  ['WORD', {}],
  ['features\n R {abstract}\n  or\n   WORD', {}],
  ['c 1 WORD\np cnf 1 1\n1 0', {}],
  ['size(read("t.csv")) > 0 -> a', { 't.csv': 'WORD' }],
])('a letter can have any number of accents in %j', (text, { 't.csv': cells = '' }) => {
  const filled = (form) => form.replace('WORD', `x${'\u0301\u0316'.repeat(200_000)}`);
  const options = {
    files: { 't.csv': filled(cells) },
    from: text.startsWith('features') ? 'uvl' : undefined,
  };
  expect(parse(filled(text), options).variables).not.toEqual([]);
});

test.each([
  ['primes', "A'".repeat(100_000), '', 'wrong-spelling'],
  ['the word read', `"a" // ${'read '.repeat(200_000)}\n@`, '', 'syntax-error'],
  [
    'names one letter apart',
    `${repeated(4900, (i) => `abc${String.fromCharCode(0x4e00 + i)}`)}\n@`,
    '',
    'syntax-error',
  ],
  ['clashing names', `f(${'p, '.repeat(8000)}p) := a`, '', 'name-clash'],
  ['zeros in a cell', SUM, `a\n${'0'.repeat(500_000)}x`, 'wrong-sort'],
  ['stray quotes', SUM, `a;b,c\t${'"x"y,'.repeat(13_000)}`, 'invalid-data'],
])('a text with very many %s gets its error', (_, text, cells, code) =>
  expect(() => parse(text, { files: { 't.csv': cells } })).toThrow(code),
);

test('a list with a symbol in it is not called a symbol', () =>
  expect(() => parse('let L = [tea]\nsum(L) > 0')).toThrow("'L' has a symbol, tea, but"));

test('a graph with an endless number in its header is refused there', () =>
  expect(() =>
    parse('size(read("g.col")) > 0', { files: { 'g.col': `p edge 2 ${'9'.repeat(400)}` } }),
  ).toThrow('g.col:1:1: error invalid-data'));

describe('a small UVL model that stands for a large one', () => {
  /** Each file has the next one twice. */
  const doubling = (alias) => (i) =>
    `imports\n f${i} as ${alias}\n f${i} as b\nfeatures\n R\n  or\n   ${alias}.R\n   b.R`;
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`f${i}.uvl`, doubling('a')(i + 1)]));
  const sums = `features\n R {a 1}\n  or\n${repeated(500, (i) => `   f${i}`)}\nconstraints${'\n sum(a) > 0'.repeat(500)}`;

  test.each([doubling('a')(0), sums])('is left to a worker: %#', (text) => {
    const source = sourceOf(text, 'main.uvl');
    expect(readBriefly(source, readingOf(source, { files }))).toBeUndefined();
  });

  test.each([
    ['longer than', doubling('a'.repeat(100_000))(0)],
    ['more than 1,000 parts', `features\n R\nconstraints\n ${'a.'.repeat(100_000)}b`],
  ])('is refused: %s', (message, text) => expect(() => parse(text, { from: 'uvl', files })).toThrow(message));

  test('has a limit on its sums', () => {
    const real = limits.uvlSummands;
    onTestFinished(() => void (limits.uvlSummands = real));
    limits.uvlSummands = 1000;
    expect(() => parse(sums)).toThrow('more than 1,000 features');
  });
});

test('a file that many paths lead to is read once', () => {
  const source = sourceOf(repeated(900, (i) => `import "d${i}/../a.cnf"`));
  const { linked } = readingOf(source, { files: { 'a.cnf': 'p cnf 1 1\n1 0' } });
  expect(new Set(Array.from(linked.targets.values(), ({ content }) => content)).size).toBe(1);
});

test('a path with a null character is refused in plain words', () =>
  expect(load('a\0.bool')).rejects.toThrow('the name has a null character'));

test('the first of very many unknown names get a suggestion', () => {
  const text = `let count = 1\n${repeated(300, (i) => `let v${i} = coutn`)}`;
  expect(() => parse(text)).toThrow(/^<text>:2:10: .*Did you mean 'count'/);
});
