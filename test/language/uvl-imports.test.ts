import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, count, explain, parse, prove } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';
import { onUnix } from '../support/platform.js';

const files = {
  'parts/camera.uvl': `imports
  lens
features
  Camera {price 10}
    mandatory
      lens.Lens
    optional
      Flash {price 5}
constraints
  Flash | lens."Wide angle"
  sum(price) <= 18`,
  'parts/lens.uvl': 'features\n  Lens\n    alternative\n      Plain {price 1}\n      "Wide angle" {price 4}',
};
const phone = `imports
  parts.camera as front // "not.this"
  parts.camera as back
features
  Phone
    optional
      front.Camera
      back.Camera {price 12}
constraints
  front.Camera => back.Camera
`;
const read = (text, more = {}) => parse(text, { name: 'phone.uvl', files: { ...files, ...more } });

async function errorsOf(text, more = {}) {
  const found = await check(text, { name: 'phone.uvl', files: { ...files, ...more } });
  return found.map(({ file, line, code, message }) => `${file}:${line} ${code}: ${message}`);
}

test('an imported tree hangs where its root is named, once for each alias, under qualified names', () => {
  const camera = ['Camera', 'lens.Lens', 'lens.Plain', 'lens.Wide angle', 'Flash'];
  expect(read(phone).variables).toEqual([
    'Phone',
    ...['front', 'back'].flatMap((alias) => camera.map((name) => `${alias}.${name}`)),
  ]);
});

test('its constraints hold when its root is on, and its sums are over its own features', async () => {
  // A camera is plain with a flash, or wide without one. So there is none, one at the back, or two.
  expect(await count(read(phone))).toBe(1n + 2n + 2n * 2n);
  expect(await count(read(`${phone}  sum(price) < 19 & back.lens.Plain.price == 1`))).toBe(1n);
});

test('a reason names the file of each line', async () => {
  const { core } = await explain(read(`${phone}  back.Flash\n  back.lens."Wide angle"`));
  expect(core.map(({ file, line }) => `${file}:${line}`)).toEqual(
    expect.arrayContaining(['parts/camera.uvl:11', 'phone.uvl:11', 'phone.uvl:12']),
  );
});

describe('a formula that imports such a model', () => {
  const claims = 'import "phone.uvl"\nprove "back.Flash" -> "back.lens.Plain"';

  test('has its features, and cites their own files', async () => {
    const {
      claims: [claim],
    } = await prove(parse(claims, { files: { ...files, 'phone.uvl': phone } }));
    expect(claim.holds).toBe(true);
    expect(claim.argument.map(({ file, line }) => `${file}:${line}`)).toContain('parts/lens.uvl:3');
  });

  test('is told of a mistake at its place', () => {
    const cwd = folderWith({
      ...files,
      'parts/lens.uvl': 'features\nLens',
      'phone.uvl': phone,
      'claims.bool': claims,
    });
    expect(satlens(['check', 'claims.bool'], { cwd }).stdout).toMatch(
      /^parts.lens.uvl:2:1: error wrong-indentation/,
    );
  });
});

test.each([
  [
    'imports\n a\nfeatures\n R\n  or\n   a.A\nconstraints\n a.B',
    /^phone.uvl:2 unreadable-file: 'a.uvl' cannot be used/,
  ],
  [
    'imports\n parts.lens as l\nfeatures\n R\n  or\n   l.Plain',
    /^phone.uvl:6 unknown-name: Only the root.*'l.Lens'/,
  ],
  ['features\n R\n  or\n   l.Lens', /^phone.uvl:4 unknown-name: There is no import 'l'/],
  [
    'imports\n parts.lens as l\nfeatures\n R\n  or\n   l.Lens\n   l.Lens',
    /^phone.uvl:7 duplicate-definition/,
  ],
  ['imports\n parts.lens as l\n parts.camera as l\nfeatures\n l.Lens', /^phone.uvl:3 duplicate-definition/],
  [
    'imports\n parts.lens as l\nfeatures\n R\nconstraints\n l.Plain',
    /^phone.uvl:6 unknown-name: .*not in the tree/,
  ],
  ['imports\n parts.lens as l\nfeatures\n l.Lens\nconstraints\n Plain', /Did you mean 'l.Plain'\?/],
  ['imports\n parts.lens like l\nfeatures\n l.Lens', /^phone.uvl:2 syntax-error/],
  ['imports\n phone\nfeatures\n R\n  or\n   phone.R', /^phone.uvl:2 definition-cycle/],
])('one error in %j', async (text, error) =>
  expect((await errorsOf(text)).filter((line) => !line.includes('unused-definition'))).toEqual([
    expect.stringMatching(error),
  ]),
);

test('a mistake in a file that is imported twice is reported once', async () =>
  expect(
    await errorsOf(phone, { 'parts/lens.uvl': `${files['parts/lens.uvl']}\nconstraints\n  Zoom` }),
  ).toEqual([expect.stringMatching(/^parts\/lens.uvl:7 unknown-name/)]));

test('a few files that stand for a huge model are refused', async () => {
  const doubling = (i) =>
    `imports\n m${i + 1} as a\n m${i + 1} as b\nfeatures\n R\n  or\n   a.R\n   b.R\n// ${'.'.repeat(5000)}`;
  const many = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`m${i}.uvl`, doubling(i)]));
  expect(await errorsOf(doubling(0), { ...many, 'm60.uvl': 'features\n R' })).toEqual([
    expect.stringContaining('limit-exceeded'),
  ]);
});

onUnix('an import cannot leave the root, by name or through a link', () => {
  const outside = folderWith({ 'secret.uvl': 'features\n Secret' });
  const importing = (path) => `imports\n ${path} as s\nfeatures\n s.Secret`;
  const cwd = folderWith({ 'link.uvl': importing('secret'), 'name.uvl': importing(`"${outside}".secret`) });
  symlinkSync(join(outside, 'secret.uvl'), join(cwd, 'secret.uvl'));
  for (const name of ['link.uvl', 'name.uvl'])
    expect(satlens(['check', name], { cwd }).stdout).toMatch(/^\S+ error outside-root[^\n]*\n$/);
});

test.each([
  ['lens.Plian', "Did you mean 'lens.Plain'?"],
  ['lens.Plian.price > 1', "Did you mean 'lens.Plain.price'?"],
  ['lens.Lens.Plain', "Write 'lens.Plain'."],
  ['lens.prize > 1', "Did you mean 'price'?"],
])('%s is put right, where a feature has the name of an import', async (constraint, advice) => {
  const text = `imports\n parts.lens as lens\nfeatures\n lens {price 1}\n  or\n   lens.Lens\nconstraints\n ${constraint}`;
  expect(await errorsOf(text)).toEqual([expect.stringContaining(advice)]);
});
