import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { count, equivalent, expand, explain, parse } from '../../server/src/index.js';
import { readInput } from '../../server/src/language/read.js';
import { folderWith, satlens } from '../support/cli.js';
import { findingsOf, problemOf, readModels, sourceOf } from '../support/engine.js';
import { featureModels, featuresOf, layouts, productsOf, uvlText } from '../support/feature-models.js';
import { property } from '../support/property.js';

const phones = `namespace Phones
features
    Phone {abstract}
        mandatory
            Screen
                alternative
                    Basic
                    "High resolution"
        optional
            Camera {price 40}
            GPS
constraints
    Camera => "High resolution"
    !(GPS & Basic)
`;

const productsIn = (text, name) =>
  readModels(text, name).map((model) => Object.keys(model).filter((feature) => model[feature]));
const asSet = (products) => products.map((product) => JSON.stringify(product.toSorted())).sort();

property(
  'a model has the products of its definition, in any layout',
  [featureModels, layouts],
  (model, layout) =>
    expect(asSet(productsIn(uvlText(model, layout), 'model.uvl'))).toEqual(asSet(productsOf(model))),
  500,
);

property(
  'the count is that of the definition, and the expansion keeps the variables and the products',
  [featureModels, layouts],
  async (model, layout) => {
    const problem = parse(uvlText(model, layout), { from: 'uvl' });
    const flat = await expand(problem);
    const names = featuresOf(model.root).map(({ name }) => name);
    expect([problem.variables, parse(flat, { from: 'bool' }).variables]).toEqual([names, names]);
    expect(asSet(productsIn(flat, 'model.bool'))).toEqual(asSet(productsOf(model)));
    expect(await count(problem)).toBe(BigInt(productsOf(model).length));
  },
);

test("'=>' groups to the left", async () => {
  const model = parse('features\n R\n  optional\n   A\n   B\n   C\nconstraints\n A => B => C');
  expect(await equivalent(model, parse('R and ((A -> B) -> C)'))).toMatchObject({ equivalent: true });
  expect(await equivalent(model, parse('R and (A -> B -> C)'))).toMatchObject({ equivalent: false });
});

test('the tree has its groups in the order of the text', () =>
  expect(problemOf(phones, 'phones.uvl').featureTree.groups).toMatchObject([
    { kind: 'mandatory', parent: 1, children: [2], fewest: 1, most: 1 },
    { kind: 'alternative', parent: 2, children: [3, 4], fewest: 1, most: 1 },
    { kind: 'optional', parent: 1, children: [5, 6], fewest: 0, most: 2 },
  ]));

describe('the format', () => {
  const formatOf = (text, name) => readInput(sourceOf(text, name)).format;

  test.each([
    phones,
    'features\n\tPhone\n\t\toptional\n\t\t\tCamera\n',
    '\ufefffeatures\n\tPhone\n\t\t[1]\n\t\t\tCamera',
    '// A phone\n\nfeatures\n  Phone {abstract,\n price 3}\n\n    or // one\n      A\n      B\n',
    'features\n    Phone\nconstraints\n    Phone\n',
  ])('is known by the content of %j', (text) => {
    for (const name of ['f', 'f.txt', 'f.bool', 'f.cnf'])
      for (const lineBreak of ['\n', '\r\n', '\r'])
        expect(formatOf(text.replaceAll('\n', lineBreak), name)).toBe('uvl');
  });

  test('is known by the name, where the content could be a formula', () => {
    const names = ['f.uvl', 'F.UVL.gz', 'f.txt'];
    expect(names.map((name) => formatOf('features\n\tPhone', name))).toEqual(['uvl', 'uvl', 'bool']);
  });

  test('is known with wrong indentation too, except in a .bool file', () => {
    const text = 'features\n\tPhone\n\toptional\n\t\tCamera';
    expect(readInput(sourceOf(text)).findings).toMatchObject([{ code: 'wrong-indentation' }]);
    expect(formatOf(text, 'f.bool')).toBe('bool');
  });
});

describe('reasons', () => {
  const lines = (excerpts) => excerpts.map(({ line, text }) => `${line}: ${text}`);

  test('speak of the tree, and quote constraints as they are written', async () => {
    const { core, repair } = await explain(parse(`${phones}    !Basic & ( !"High resolution")`));
    expect(lines(core)).toEqual([
      '3: Phone is the root, which every product has',
      '5: Phone needs its mandatory feature Screen',
      '6: Screen needs exactly one of Basic, High resolution',
      '15: !Basic',
      '15: !"High resolution"',
    ]);
    expect(lines(repair)).toEqual(['15: !"High resolution"']);
  });

  test.each([
    ['or', 'needs at least one'],
    ['[2]', 'needs exactly 2'],
    ['[2..*]', 'needs at least 2'],
    ['[1..2]', 'needs 1 to 2'],
    ['[0..1]', 'allows at most one'],
    ['[0]', 'allows none'],
  ])("word '%s' as '%s'", (heading, words) =>
    expect(problemOf(`features\n R\n  ${heading}\n   A\n   B\n   C`, 'f.uvl').treeFacts[1]).toBe(
      `R ${words} of A, B, C`,
    ),
  );

  test('call only written constraints redundant', async () => {
    const { redundant } = await explain(parse(`${phones}    GPS => Screen`));
    expect(lines(redundant)).toEqual(['15: GPS => Screen']);
  });
});

describe('the command line', () => {
  test('counts standard input', () => expect(satlens(['count'], { input: phones }).stdout).toBe('5\n'));

  test('checks the models of a folder, and marks the lines that clash', () => {
    const cwd = folderWith({ 'a.uvl': phones, 'b.uvl': 'features\n R\n  mandatory\n   A\nconstraints\n !A' });
    const { status, stdout } = satlens(['check', '--strict', '.'], { cwd });
    expect(status).toBe(1);
    expect(stdout.match(/^\S+ \w+/gm)).toEqual([
      'b.uvl:2:2: warning',
      'b.uvl:4:4: warning',
      'b.uvl:6:2: warning',
    ]);
    expect(stdout).toContain("'R needs its mandatory feature A' cannot hold together with lines 2 and 6");
  });

  test('says once that a group is too small', () => {
    const { stdout } = satlens(['check'], { input: 'features\n R\n  optional\n   A\n    [2]\n     B' });
    expect(stdout).toMatch(
      /^<stdin>:4:4: information dead-feature.*\n<stdin>:5:5: information always-false: The group has only 1 feature.*\n$/,
    );
  });

  test('leaves the bytes of a model alone when formatting', () => {
    const text = `\ufeff${phones.replaceAll('\n', ' \r\n')}`;
    const cwd = folderWith({ 'a.uvl': text, 'b.txt': text, 'c.bool': 'a', 'broken.uvl': 'features' });
    expect(satlens(['fmt', '--write', 'a.uvl', 'b.txt', '.'], { cwd }).status).toBe(0);
    for (const name of ['a.uvl', 'b.txt']) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
  });

  test('keeps a feature apart from the helper of the same name', () => {
    const input = 'features\n phi0\n  optional\n   A';
    const { stdout } = satlens(['cnf', '--format', 'text'], { input });
    expect(readModels(stdout.replace(/(?<!")phi(\d)/g, 'helper$1'), 'f.bool')).toHaveLength(2);
  });
});

test.each([
  String.raw`{dir 'C:\logs\', unit 'MB'}`,
  String.raw`{dirs ['a\', 'b\']}`,
  String.raw`{note 'it\'s \'on\', or off'}`,
])('a backslash in a string: %s', (attributes) =>
  expect(findingsOf(`features\n\tRoot ${attributes}\n`, 'a.uvl')).toEqual([]),
);
