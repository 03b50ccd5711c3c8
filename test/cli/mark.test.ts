import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mark, parse, render, toCnf } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { anyFormula, assignments } from '../support/formulas.js';
import { property } from '../support/property.js';

async function markOne(key, text, form) {
  const [{ result, reason }] = await mark(parse(key), [{ file: 'answer', text }], { form });
  return { result, reason };
}

const valuesIn = (reason) =>
  Object.fromEntries(
    Array.from(reason.matchAll(/(?:With|,) ([^,=]+) = (true|false)/g), ([, name, value]) => [
      name,
      value === 'true',
    ]),
  );

property(
  'an answer is wrong if the truth tables differ, and the reason is such a row',
  [anyFormula, anyFormula],
  async (key, answer) => {
    const rows = assignments([...new Set([...key.names, ...answer.names])]);
    const { result, reason } = await markOne(key.text, answer.text);
    expect(result).toBe(rows.every((row) => key.value(row) === answer.value(row)) ? 'right' : 'wrong');
    if (result === 'right') return;
    const row = valuesIn(reason);
    expect(reason).toContain(`key is ${key.value(row)} and the answer is ${answer.value(row)}`);
  },
  120,
);

const NAMES = ['a', 'b', 'c'];
const ROWS = assignments(NAMES);
/** Each term over the names, with the rows in which it holds as bits. */
const TERMS = NAMES.reduce(
  (terms, name) => terms.flatMap((term) => [term, [...term, [name, true]], [...term, [name, false]]]),
  [[]],
).map((literals) => ({
  literals,
  rows: ROWS.reduce(
    (bits, row, i) => bits | (Number(literals.every(([name, value]) => row[name] === value)) << i),
    0,
  ),
}));
const rowsOf = (terms) => terms.reduce((bits, { rows }) => bits | rows, 0);
const costOf = (terms) => terms.reduce((sum, { literals }) => sum + 100 + literals.length, 0);
/** The least cost of each function, by shortest paths. */
const LEAST = Array.from({ length: 256 }, (_, rows) => (rows === 0 ? 0 : Infinity));
LEAST.forEach((_, rows) =>
  TERMS.forEach(
    (term) => (LEAST[rows | term.rows] = Math.min(LEAST[rows | term.rows], LEAST[rows] + costOf([term]))),
  ),
);

property(
  'a form is minimal if none has fewer terms or clauses, and then fewer literals',
  [fc.array(fc.constantFrom(...TERMS.slice(1)), { minLength: 1, maxLength: 4 }), fc.boolean()],
  async (terms, isDnf) => {
    const [outer, inner] = isDnf ? [' or ', ' and '] : [' and ', ' or '];
    const text = terms
      .map(
        ({ literals }) =>
          `(${literals.map(([name, value]) => (value === isDnf ? '' : '!') + name).join(inner)})`,
      )
      .join(outer);
    const { result } = await markOne(text, text, isDnf ? 'minimal-dnf' : 'minimal-cnf');
    expect(result).toBe(costOf(terms) === LEAST[rowsOf(terms)] ? 'right' : 'wrong-form');
  },
  120,
);

const HELPED = ['a', 'b', 'phi0', 'phi1'];
const anyLiteral = fc.tuple(fc.constantFrom(...HELPED), fc.boolean());

property(
  "a Tseitin answer is right if its models, without the helpers, are the key's",
  [
    fc.array(fc.array(anyLiteral, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 }),
    fc.constantFrom(0, 0, 1, 2, 4, 8),
  ],
  async (clauses, flipped) => {
    const models = assignments(HELPED).filter((row) =>
      clauses.every((clause) => clause.some(([name, value]) => row[name] === value)),
    );
    const rows = assignments(['a', 'b']).filter(
      (row, i) => models.some(({ a, b }) => a === row.a && b === row.b) !== (flipped === 1 << i),
    );
    const key = `var a, b\n${[...rows.map(({ a, b }) => `(a == ${a} and b == ${b})`), 'false'].join(' or ')}`;
    const text = clauses
      .map((clause) => `{${clause.map(([name, value]) => (value ? '' : '¬') + name).join(', ')}}`)
      .join('\n');
    expect((await markOne(key, text, 'tseitin')).result).toBe(flipped === 0 ? 'right' : 'wrong');
  },
  100,
);

property(
  "satlens's own Tseitin forms are right",
  [anyFormula, fc.constantFrom('classic', 'compact')],
  async ({ text }, encoding) =>
    expect(await markOne(text, toCnf(parse(text), { encoding }).toDimacs(), 'tseitin')).toEqual({
      result: 'right',
      reason: '',
    }),
  40,
);

const KEY = '(a -> b) and c';

test.each([
  ['cnf', '(!a | b) & (c)', 'right', ''],
  ['cnf', 'var a, b, c\n{{¬a, b}, {c}}', 'right', ''],
  ['cnf', '!a | b\nc\nz | !z', 'right', ''],
  ['cnf', 'p cnf 3 2\n-1 2 0\n3 0', 'right', ''],
  ['cnf', 'c 1 c\nc 2 b\nc 3 a\np cnf 3 2\n-3 2 0\n1 0', 'right', ''],
  ['cnf', 'p cnf 3 2\n-3 2 0\n1 0', 'wrong', "read as 'a', 'b' and 'c'"],
  ['cnf', '(!a | B) & c', 'wrong', "The key does not have 'B'. The answer does not have 'b'."],
  ['cnf', '(!a | phi0) & (!phi0 | b) & c', 'wrong', "The key does not have 'phi0'"],
  ['tseitin', '(!a | phi0) & (!phi0 | b) & c', 'right', ''],
  ['tseitin', '(!a | phi0) & (phi0 | b) & c', 'wrong', 'some values of its helpers'],
  ['tseitin', '(phi0 <-> !a | b) & phi0 & c', 'wrong-form', "'phi0 <-> !a | b' has another operator"],
  ['cnf', 'c\na -> b', 'wrong-form', "line 2, column 1: 'a -> b'"],
  ['cnf', '!a & c | b & c', 'wrong-form', "'!a & c' is an 'and' inside an 'or'"],
  ['cnf', 'd := !a | b\nd & c', 'wrong-form', "'d' is not written out"],
  ['cnf', 'atleast(1, !a, b) & c', 'wrong-form', "'atleast(1, !a, b)' is not written out"],
  ['cnf', 'forall i in {1}: (!a | b) & c', 'wrong-form', 'is not written out'],
  ['cnf', 'let n = 1\nL := [!a | b | n < 0]\nL[1] & c', 'wrong-form', "'L[1]' is not written out"],
  ['nnf', 'c & (!a | b & c)', 'right', ''],
  ['nnf', '!(a & !b) & c', 'wrong-form', "'!(a & !b)' negates more"],
  ['nnf', '(!a | b) & !!c', 'wrong-form', "'!!c' negates more"],
  ['dnf', '!a & c | b & c', 'right', ''],
  ['dnf', '(!a | b) & c', 'wrong-form', "'!a | b' is an 'or' inside an 'and'"],
  ['dnf', '!a | b\nc', 'wrong-form', 'several constraints'],
  ['dnf', 'p cnf 3 2\n-1 2 0\n3 0', 'wrong-form', 'line 2'],
  ['minimal-dnf', '!a & c | a & b & c', 'wrong-form', '2 terms and 5 literals, and this has 2 terms and 4'],
  ['minimal-cnf', '(!a | b) & c & true', 'wrong-form', 'Not minimal'],
  ['cnf', '// to do', 'unreadable', 'no formula'],
  ['cnf', 'c &\n(a', 'unreadable', 'At line 2, column 1'],
  ['cnf', 'var n in 1..2\nn = 1', 'unreadable', 'numbers or choices'],
])('--form %s of %j is %s', async (form, text, result, reason) =>
  expect(await markOne(KEY, text, form)).toEqual({ result, reason: expect.stringContaining(reason) }),
);

test.each([
  ['a or !a', 'true', 'minimal-cnf'],
  ['a or !a', 'true', 'minimal-dnf'],
  ['a and !a', '{}', 'minimal-cnf'],
  ['a and b', 'a\nb', 'minimal-dnf'],
  ['var b, a\na -> b', 'p cnf 2 1\n1 -2 0', 'cnf'],
  ['true', 'phi0', 'tseitin'],
  ['var x[{mon}]\nx[mon]', 'var x[{mon}]\nx[mon]', 'cnf'],
  ['p cnf 2 1\n1 -2 0', 'p cnf 3 2\n1 3 0\n-3 -2 0', 'tseitin'],
])('for %j, %j is right as %s', async (key, text, form) =>
  expect((await markOne(key, text, form)).result).toBe('right'),
);

test('an answer that takes too long is undecided, and the next has its own time', async () => {
  const answers = {
    1: `${pigeonhole(14)}\n`,
    2: 'forall i, j, k in 1..500 where (i * j + k) mod 7 = 9: a',
    3: 'f(n) := n < 0 or f(n + 1)\nf(1)',
    4: 'false',
  };
  const marks = await mark(
    parse('false'),
    Object.entries(answers).map(([file, text]) => ({ file, text })),
    { timeLimit: 0.7 },
  );
  expect(marks).toMatchObject([
    { result: 'undecided', reason: expect.stringContaining("Raise 'timeLimit'") },
    { result: 'undecided' },
    { result: expect.stringMatching(/^un(decided|readable)$/) },
    { result: 'right' },
  ]);
});

test("the library renders marks in the command's formats", async () => {
  const key = parse('a');
  const marks = await mark(key, [{ file: 'ada', text: 'not not a' }]);
  expect(await render(key, marks, { format: 'csv' })).toBe('file,result,reason\nada,right,\n');
  expect(JSON.parse(await render(key, marks, { format: 'json' }))).toEqual(marks);
});

test('cancelling ends the whole marking', () =>
  expect(
    mark(parse('a'), [{ file: 'one', text: 'a' }], { signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ reason: 'cancelled' }));

test.skipIf(process.platform === 'win32')('each hostile file gets its own row', async () => {
  const folder = folderWith({
    'key.bool': 'żółć or b',
    'in/.hidden': 'a',
    'in/binary.pdf': Buffer.from([37, 80, 68, 70, 0, 1, 2, 255]),
    'in/bomb.gz': gzipSync(Buffer.alloc(11_000_000, 'a')),
    'in/deep/utf16.txt': Buffer.from('\ufeffb ∨ żółć\r\n', 'utf16le'),
    'in/empty': '',
    'in/empty.cnf': '',
    'in/huge.cnf': '',
    'in/import.bool': 'import "../key.bool"',
    'in/nested.bool': `${'('.repeat(50_000)}żółć or b${')'.repeat(50_000)}`,
    'in/read.bool': 'let T = read("../key.bool")\nb',
  });
  const at = (name) => join(folder, 'in', name);
  truncateSync(at('huge.cnf'), 2 ** 31);
  execFileSync('mkfifo', [at('pipe.bool')]);
  for (const [name, target] of Object.entries({ key: '../key.bool', up: '..', zero: '/dev/zero' }))
    symlinkSync(target, at(`to-${name}`));

  const marks = await mark(parse('żółć or b'), [at('to-key'), at(''), at('absent'), '/dev/zero'], {
    form: 'cnf',
  });
  const unreadable = (cause) => expect.stringMatching(`^unreadable .*${cause}`);
  expect(
    marks.map(({ file, result, reason }) => [file.replace(`${at('')}/`, ''), `${result} ${reason}`]),
  ).toEqual([
    ['/dev/zero', unreadable('pipe or a device')],
    ['absent', unreadable('no such file')],
    ['binary.pdf', unreadable('')],
    ['bomb.gz', unreadable('10 MB')],
    ['deep/utf16.txt', 'right '],
    ['empty', unreadable('no formula')],
    ['empty.cnf', unreadable('no formula')],
    ['huge.cnf', unreadable('10 MB')],
    ['import.bool', unreadable('cannot import')],
    ['nested.bool', 'right '],
    ['pipe.bool', unreadable('pipe or a device')],
    ['read.bool', unreadable('cannot import')],
    ['to-key', unreadable('a link')],
    ['to-up', unreadable('a link')],
    ['to-zero', unreadable('a link')],
  ]);
});

test('no name or reason becomes a formula in a spreadsheet', () => {
  const files = { '=1+1': 'a', ' @b': 'a', 'c;-1': '"x;=1"' };
  const cwd = folderWith(files);
  expect(satlens(['mark', '--format', 'csv', '-e', 'a', ...Object.keys(files)], { cwd })).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /^file,result,reason\n '@b,right,\n'=1\+1,right,\n"c;'-1",wrong,"With a = true, x;'=1 = false, [^;]*'x;'=1'[^;]*"\n$/,
    ),
  });
});

test('the rows are not written over an answer', () => {
  const cwd = folderWith({ 'key.bool': 'a', 'in/one.bool': 'a' });
  expect(satlens(['mark', 'key.bool', 'in', '-o', 'in/one.bool'], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, 'in/one.bool'), 'utf8')).toBe('a');
});

test('JSON is a list of the rows', () => {
  const cwd = folderWith({ 'key.bool': 'a', 'in/one.bool': 'a' });
  expect(JSON.parse(satlens(['mark', 'key.bool', 'in/', '--format', 'json'], { cwd }).stdout)).toEqual([
    { file: 'in/one.bool', result: 'right', reason: '' },
  ]);
});
