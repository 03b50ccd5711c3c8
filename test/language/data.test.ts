/** `read`: files as people save them give the clean file's values, or an error at the cell. */
import fc from 'fast-check';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { check, count, parse, solve } from '../../server/src/index.js';
import { withoutExponent } from '../../server/src/data/numbers.js';

const holds = async (text, files, options) =>
  (await solve(parse(text, { files, ...options }))).status === 'sat';
const said = async (text, files, options) =>
  (await check(text, { name: 'm.bool', files, ...options }))
    .filter(({ severity }) => severity === 'error' || severity === 'warning')
    .map(({ file, line, column, code, message }) => `${file}:${line}:${column} ${code} ${message}`);

describe('a table with headings', () => {
  const goods = 'read("g.csv", "name", "price") = [(tent, 12.5), ("Crème, brûlée", -3), ("007", empty)]';
  const clean = 'name,price\ntent,12.50\n"Crème, brûlée",-3\n007,\n';
  const semicolons = 'name;price\ntent;12,50\nCrème, brûlée;-3\n007;\n';

  test.each([
    ['clean', clean],
    ['semicolons and decimal commas', semicolons],
    ['tabs', semicolons.replaceAll(';', '\t')],
    ['sep=', `sep=|\n${semicolons.replaceAll(';', '|')}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['decomposed accents', clean.normalize('NFD')],
    ['a title and empty rows', `Goods, March;\n;\n${semicolons.replace('\nt', '\n\n;\nt')};\n`],
    ['other columns, order and case', 'PRICE,kg, Name \n12.50,1,tent\n-3,2,"Crème, brûlée"\n,3,007'],
    ['blanks and a short row', ' name , price \n tent , 12.50 \n "Crème, brûlée" , −3\n007\n'],
    ['a cell that wraps', clean.replace(', b', ',\nb')],
    ['repeated headings', clean.replace('007', 'name,price\n007')],
  ])('%s', async (_, content) => expect(await holds(goods, { 'g.csv': content })).toBe(true));

  test('any cells come back as they were written, and none is source text', async () => {
    const word = fc
      .stringMatching(/^[a-z=+"][a-z ,;"'()|&-]{0,6}[a-z)"]$/)
      .filter((text) => text !== 'empty');
    const rows = fc.array(fc.tuple(word, fc.integer()), { minLength: 1, maxLength: 5 });
    for (const [table, delimiter] of fc.sample(fc.tuple(rows, fc.constantFrom(',', ';', '\t')), {
      seed: 29,
      numRuns: 80,
    })) {
      const csv = stringify([['k', 'n'], ...table], { delimiter });
      const written = table.map(([key, n]) => `(${JSON.stringify(key)}, ${n})`).join(', ');
      expect(await holds(`read("t.csv", "k", "n") = [${written}]`, { 't.csv': csv }), csv).toBe(true);
    }
  });

  test.each([
    ['1-2', '"1-2"'],
    ['2026-03-02', '"2026-03-02"'],
    ['+49123', '"+49123"'],
    ['123456789012345678', '"123456789012345678"'],
    ['5" pipe', '"5\\" pipe"'],
    ['.5', '0.5'],
    ['1.29950E+03', '1299.5'],
    ['1.23457E+15', '"1.23457E+15"'],
    ['Anna\u00a0Berg', '"Anna Berg"'],
    ['1.200', '1.2'],
    ['"1,234.50"', '1234.5'],
    ['"1,234,567"', '1234567'],
    ['192.168.100.200', '"192.168.100.200"'],
  ])('the cell %s', async (cell, value) => {
    expect(await holds(`read("t.csv", "v") = [${value}]`, { 't.csv': `k,v\na,${cell}` })).toBe(true);
  });

  test('a long file keeps its cells and its lines, wherever it is cut up', async () => {
    const files = { 't.csv': `k,v\n${'"a,\n""b""",1\n\n'.repeat(20_000)}z,n/a\n` };
    expect(
      await holds('sum(v for (k, v) in read("t.csv", "k", "v") where k = "a, \\"b\\"") = 20000', files),
    ).toBe(true);
    expect(await said('sum(read("t.csv", "v")) > 0', files)).toEqual([
      expect.stringMatching(/^t.csv:60002:2 /),
    ]);
  });

  test('the other cells tell what 1,200 is', async () => {
    const is = (value, content) => holds(`let V = read("t.csv", "v")\nV[1] = ${value}`, { 't.csv': content });
    expect(await is('1.2', 'k;v\na;1,200\nb;0,5')).toBe(true);
    expect(await is('1200', 'k;v\na;1.200\nb;0,5')).toBe(true);
    expect(await is('1200', 'k,v\na,"1,200"\nb,0.5')).toBe(true);
  });

  test('text gives a cell as it was written', async () => {
    const text = 'var v in {text(each) for each in read("t.csv", "v")}\nv != "1.10"';
    expect(await count(parse(text, { files: { 't.csv': 'v\n1.1\n1.10\n2.0\n2\nbeta' } }))).toBe(4n);
  });
});

test.each([
  ['1,2\n3,4\n', '[[1, 2], [3, 4]]'],
  ['Distances;\n;\n1;2,5\n3;4\n;\n', '[[1, 2.5], [3, 4]]'],
  ['1,2,\n3,4,\n', '[[1, 2], [3, 4]]'],
  ['1,\n,\n', '[[1, empty], [empty, empty]]'],
  [',2,3\n,,\n1,,3\n', '[[empty, 2, 3], [empty, empty, empty], [1, empty, 3]]'],
])('the rows of %j', async (content, rows) =>
  expect(await holds(`read("m.csv") = ${rows}`, { 'm.csv': content })).toBe(true),
);

test("a puzzle's empty cells are left out by a condition", async () => {
  const text =
    'let G = read("g.csv")\nvar x[1..2, 1..2] in 1..3\nforall r, c in 1..2 where G[r, c] != empty: x[r, c] = G[r, c]\nG[1, 1] = 3';
  expect(await count(parse(text, { files: { 'g.csv': '3,\n,1' } }))).toBe(9n);
});

test('JSON', async () => {
  const files = {
    'a.json':
      '{"n": 1.5e2, "p": 0.1, "s": "12", "none": null, "ok": true, "edges": [[1, 2], [2, 3]], "__proto__": []}',
    'b.json': '[{"name": "a", "n": 1}, {"N": 2, "name": "b"}, {"name": "c"}]',
  };
  const text = `let A = read("a.json")
    A["n"] = 150 and A["p"] + 0.2 = 0.3 and A["s"] = "12" and A["none"] = empty and A["ok"] and size(A["__proto__"]) = 0
    (2, 3) in A["edges"] and A["edges", 1, 2] = 2 and forall (u, v) in A["edges"]: u < v
    read("b.json", "name", "n") = [(a, 1), (b, 2), (c, empty)]`;
  expect(await holds(text, files)).toBe(true);
});

test.each([
  ['1.5e2', '150'],
  ['-1.25E-2', '-0.0125'],
  ['12e-1', '1.2'],
  ['0.5e+1', '5'],
])('%s is %s', (text, plain) => expect(withoutExponent(text)).toBe(plain));

test('a triangle has six colourings', async () => {
  const files = { 'g.col': 'c a triangle\r\np edge 3 3\r\ne 1 2\r\ne 2 3\r\ne 1 3\r\n' };
  expect(
    await count(parse('var c[1..3] in 1..3\nforall (u, v) in read("g.col"): c[u] != c[v]', { files })),
  ).toBe(6n);
});

test("a file's own definition hides read and text, and import stays a name", async () => {
  expect(
    await count(parse('read(a, b) := a and b\ntext(a) := not a\nread("x", import) or text(empty)')),
  ).toBe(5n);
});

describe('faults', () => {
  const total = 'let G = read("g.csv", "name", "price")\nsum(p for (n, p) in G) > 0';
  const away = 'var x[{ann, bob}, 1..9]\nforall (p, d) in read("g.csv", "name", "day"): x[p, d]';

  test.each([
    [
      total,
      'name,cost\n',
      /^m.bool:1:9 unknown-column .*no column "price". Its columns are "name" and "cost"/,
    ],
    [total, 'name,price,price\n', /unknown-column .*2 columns/],
    [total, 'name,price\na,1\nb,n/a\n', /^g.csv:3:2 wrong-sort .*"n\/a".*It is used at m.bool:2:5/],
    [total, 'price,name\n1,"a\nb"\n\n,c\n', /^g.csv:5:1 wrong-sort .*Fill in the cell/],
    [total, 'name,price\na,12 €\n', /^g.csv:2:2 .*without units/],
    [total, 'name,price\na,"12,5"\n', /^g.csv:2:2 .*decimal comma needs semicolons/],
    [total, 'name,price\na,0.30000000000000004\n', /^g.csv:2:2 .*more than 9 decimal places/],
    [total, 'name,price\na,"1,200"\n', /^g.csv:2:2 invalid-data '1,200' can be 1200 or 1.2/],
    [total, 'name;price\na;1.200\n', /^g.csv:2:2 invalid-data '1.200' can be 1200 or 1.2/],
    [total, 'name,price\na,1,200\n', /^g.csv:2:3 invalid-data This row has 3 cells/],
    [total, 'name,price\na,1\n"b,2\nc,3\n', /^g.csv:3:1 invalid-data A double quote/],
    [total, 'name,price\na,1\nTotal,1\n,\n', /^g.csv:3:1 total-row/],
    [away, 'name,day\nann,1\ncyd,2\n', /^g.csv:3:1 index-out-of-range x\[cyd,2\] does not exist/],
    [away, 'name,day\nann,1\nbob,10\n', /^g.csv:3:2 index-out-of-range/],
    [away, 'name,day\nann,1.5\n', /^g.csv:2:2 wrong-sort .*text/],
    [
      'let M = {n: p for (n, p) in read("g.csv", "name", "p")}',
      'name,p\na,1\na,2',
      /^g.csv:3:1 .*two values/,
    ],
    [
      'var x[1..9]\nforall d in 1..9 where d in read("g.csv", "day"): x[d]',
      'day\n1\n08\n',
      /^g.csv:3:1 never-equal .*Remove the zero/,
    ],
    [
      'var s in {early, late}\nmaximize(s = w for w in read("g.csv", "w"))',
      'w\nlate\nnight',
      /^g.csv:3:1 never-equal .*night/,
    ],
    ['let A = read("g.xlsx")', '', /unsupported-format .*save its sheet as CSV/],
    ['let A = read("h.csv")', '', /^m.bool:1:14 unreadable-file .*It has g.csv/],
    ['let A = read(g.csv)', '', /wrong-arguments .*double quotes/],
    ['let A = read("g.csv", "a")\nA[1] = yes', 'a\nyes', /write "yes"/],
  ])('%s with %j', async (text, content, message) => {
    expect(await said(text, { 'g.csv': content })).toEqual([expect.stringMatching(message)]);
  });

  test('of two equal cells, the one that is used is blamed', async () => {
    const text = 'sum(p for (n, p) in read("g.csv", "n", "p") where n != "a") > 0';
    expect(await said(text, { 'g.csv': 'n,p\na,n/a\nb,n/a\nc,1' })).toEqual([
      expect.stringMatching(/^g.csv:3:2/),
    ]);
    expect(await holds(text.replace('n != "a"', 'p != "n/a"'), { 'g.csv': 'n,p\na,n/a\nc,1' })).toBe(true);
  });

  test.each([
    ['a.json', '{"a": 1\n "b": 2}', /^a.json:2:2 invalid-data A comma/],
    ['a.json', '{"a": 1, "a": 2}', /^a.json:1:10 invalid-data The key "a"/],
    ['a.json', '[1, 2', /cut off/],
    ['a.json', '['.repeat(100_000), /limit-exceeded/],
    ['a.col', 'p edge 3 3\ne 1 2', /^a.col:1:1 cut-off/],
    ['a.col', 'p edge 3 1\ne 1 4', /^a.col:2:1 .*no node 4/],
    ['a.csv', Buffer.from('PK\x03\x04\0\0\0\0\x01'), /binary-data .*save its sheet as CSV/],
  ])('%s, case %#', async (name, content, message) => {
    expect(await said(`let A = read("${name}")`, { [name]: content })).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

describe('two spellings', () => {
  const text =
    'let Staff = read("staff.csv", "k")\nlet Away = read("away.csv", "k")\nvar x[Staff]\nforall p in Staff where p in Away: x[p]';
  const files = (staff, away) => ({
    'staff.csv': `k\n${staff.join('\n')}`,
    'away.csv': `k\n${away.join('\n')}`,
  });

  test.each([
    ['Anna Berg', 'anna berg'],
    ['Anna Berg', 'Ana Berg'],
    ['Anna Berg', 'Anna  Berg'],
    ['Chloé', 'Chloe'],
    ['gear', 'gear.'],
    ['gear', 'ｇｅａｒ'],
    ["O'Neil", 'O’Neil'],
    ['2026-03-02', '02.03.2026'],
    ['2026-03-02', '3/2/26'],
    ['2026-03-02', '2 Mar 2026'],
  ])('%s and %s', async (usual, odd) => {
    expect(await said(text, files(['Zed', usual, 'Kim'], [odd]))).toEqual([
      expect.stringMatching(/^away.csv:2:1 two-spellings .* at staff.csv:3:1\./),
    ]);
  });

  test('also where the right spelling is there too', async () => {
    const found = await said(
      text,
      files(['Anna Berg', 'Kim'], ['Anna Berg', 'Kim', 'Anna Berg', 'Ana Berg']),
    );
    expect(found).toEqual([expect.stringMatching(/^away.csv:5:1 two-spellings/)]);
  });

  test.each([
    [['Anna', 'Anne', 'Kim'], ['Anna']],
    [['room 101', 'room 102'], ['room 103']],
    [['A+', 'A-', 'K', 'k'], ['A+']],
    [['02/03/2026', '03/02/2026'], ['03/02/2026']],
  ])('%j are different things', async (staff, away) =>
    expect(await said(text, files(staff, away))).toEqual([]),
  );

  test('a symbol in the text is held to the data', async () => {
    const found = await said('forall ok in read("t.csv", "ok") where ok = "yes": a', {
      't.csv': 'ok\nno\nYes',
    });
    expect(found).toEqual([
      expect.stringMatching(/^m.bool:1:45 two-spellings yes is not the same as Yes, at t.csv:3:1/),
    ]);
  });

  test('a value from outside gets a warning only if it is read', async () => {
    const severities = async (value) =>
      (await check(text, { files: files(['Anna Berg', 'Kim'], ['anna berg']), set: { Away: value } }))
        .filter(({ code }) => code === 'two-spellings')
        .map(({ severity }) => severity);
    expect(await severities('read("away.csv", "k")')).toEqual(['warning']);
    expect(await severities('{"anna berg"}')).toEqual(['information']);
  });
});
