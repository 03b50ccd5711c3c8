import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { audiences } from '../../client/playground/work/examples.js';
import { packed, unpacked } from '../../client/playground/work/links.js';
import { examplesIn } from '../../scripts/examples.js';
import { property } from '../support/property.js';

const linkOf = (json) =>
  deflateSync(typeof json === 'string' ? json : JSON.stringify(json)).toString('base64url');
const pin = fc.tuple(fc.string(), fc.boolean());
const projects = fc
  .array(
    fc.record(
      { text: fc.string({ unit: 'binary' }), pins: fc.array(pin, { minLength: 1 }) },
      { requiredKeys: ['text'], noNullPrototype: true },
    ),
    { minLength: 1 },
  )
  .map((files) => ({
    files: files.map((file, i) => ({ name: `é ${i}.bool`, ...file })),
    main: 'é 0.bool',
    tab: 'explore',
  }));

property('a link gives back its project', [projects], async (project) => {
  const link = await packed(project);
  expect(link).toMatch(/^[\w-]+$/);
  expect(await unpacked(link)).toEqual(project);
});

property(
  'a link that is cut or changed is refused, or still has the same project',
  [projects, fc.nat(), fc.nat(3), fc.string({ maxLength: 2 })],
  async (project, place, removed, inserted) => {
    const link = await packed(project);
    const at = place % link.length;
    const damaged = link.slice(0, at) + (removed === 3 ? '' : inserted + link.slice(at + removed));
    const opened = await unpacked(damaged).catch(({ message }) => message);
    expect(opened).toEqual(
      typeof opened === 'string' ? expect.stringMatching(/^The link is damaged/) : project,
    );
  },
);

test('a link of release 0.3.0 opens', async () =>
  expect(
    await unpacked(
      'eJxVyz0KgDAMgNGrlG8uHqBXKR0iRCjEJv4Mgnh3cXR_72bppgel3gxZlYJMs7uROfU6KUTyPW1koo8PVoK8iB3a2tMyq_TxazJT0CvMd-V5AQH3Hz4',
    ),
  ).toEqual({
    files: [{ name: 'a.bool', text: 'p or q', pins: [['p', false]] }],
    main: 'a.bool',
    tab: 'explore',
  }));

const file = { name: 'a.bool', text: '' };

test.each([
  ['no JSON', '{'],
  ['null', 'null'],
  ['no files', { files: [] }],
  ['a text that is none', { files: [{ ...file, text: 1 }] }],
  ['a pin that is none', { files: [{ ...file, pins: [['a', 'yes']] }] }],
  ['a name twice', { files: [file, { ...file, name: 'A.bool' }] }],
  ['a name outside the folder', { files: [{ ...file, name: '../a.bool' }] }],
  ['a name that shows its ending reversed', { files: [{ ...file, name: 'a\u202eloob.exe' }] }],
  ['too many files', { files: Array.from({ length: 101 }, (_, i) => ({ ...file, name: `${i}.bool` })) }],
  ['deep nesting', '['.repeat(500_000)],
])('%s is damage', (_, json) => expect(unpacked(linkOf(json))).rejects.toThrow(/^The link is damaged/));

test.each([
  ['a long one', randomBytes(80_000).toString('base64')],
  ['a short one with much in it', ' '.repeat(3e6)],
])('%s is neither made nor opened', async (_, text) => {
  const project = { files: [{ ...file, text }] };
  await expect(packed(project)).rejects.toThrow(/too much for a link.*Download the files/);
  await expect(unpacked(linkOf(project))).rejects.toThrow(/^The link is too large/);
});

test('the menu has every example, and no other', () => {
  const offered = Object.values(audiences)
    .flat()
    .flatMap(({ paths }) => paths);
  expect(offered.sort()).toEqual(
    Object.keys(examplesIn('examples'))
      .filter((path) => !path.endsWith('.mjs'))
      .sort(),
  );
});
