import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';
import { linkTo, useHost } from './host.js';
import { usePlayground } from './page.js';

const host = useHost();
const open = usePlayground(host);

async function withOwnWork(text) {
  const playground = await open('#new');
  await playground.append(text);
  await playground.page.waitForURL(/#work=/);
  return playground;
}

test('a link carries the files, the pins and the tab to another browser, and nothing is sent', async () => {
  const sender = await open('#example=phone/claims.bool', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await sender.button('All models').click();
  await sender.choose('More', 'Pin a random model');
  await sender.expectShown('.tally', /1 model.*pins/s);
  const tally = await sender.page.locator('.tally').innerText();
  host.served.length = 0;
  await sender.button('Share').click();
  await sender.button('Copy the link').click();
  await sender.expectShown('dialog', 'Copied.');
  await sender.screenshot('share');
  const link = await sender.page.evaluate(() => navigator.clipboard.readText());
  expect(host.served.map(({ path }) => path).filter((path) => !path.endsWith('icon.svg'))).toEqual([]);

  const receiver = await open(link.slice(host.address.length));
  await receiver.expectShown('.tally', tally);
  await receiver.expectShown('.file-bar nav button', 'claims.bool,phone.uvl,camera.uvl,power.uvl');
  await receiver.expectShown('[role=tab][aria-selected=true]', 'Explore');
});

test('own work survives a reload, and a link with a file of the same name', async () => {
  const playground = await withOwnWork('mine');
  const { page } = playground;
  const expectText = (text) => expect.poll(() => playground.text()).toBe(text);
  await page.reload();
  await expectText('mine');

  await page.goto(host.address + linkTo({ 'problem.bool': 'theirs' }));
  await expectText('theirs');
  await playground.append(' or ours');
  await page.waitForURL(/#work=/);
  await page.goBack();
  await expectText('mine');

  const later = await open('', { beside: playground });
  await expect.poll(() => later.text()).toBe('theirs or ours');
  await later.button('My work').click();
  await expect.poll(() => later.dialog.getByRole('link').count()).toBe(2);
  await later.screenshot('my-work');
  await later.dialog
    .getByRole('button', { name: /^Delete/ })
    .first()
    .click();
  await later.button('Delete').click();
  await expect.poll(() => later.dialog.getByRole('link').count()).toBe(1);
  await later.dialog.getByRole('link').click();
  await expect.poll(() => later.text()).toBe('mine');
});

test('two tabs that change one piece of work each keep theirs', async () => {
  const first = await withOwnWork('a');
  const second = await open(new URL(first.page.url()).hash, { beside: first });
  await second.append(' or second');
  await second.expectVerdict('3 models');
  await first.append(' and first');
  await expect.poll(() => first.page.url()).not.toBe(second.page.url());
  for (const { page } of [first, second]) await page.reload();
  expect([await first.text(), await second.text()]).toEqual(['a and first', 'a or second']);
});

test('what is typed while the work is stored and left is kept, and the next project stays out of its record', async () => {
  const playground = await withOwnWork('a');
  const { page } = playground;
  const address = page.url();
  await page.evaluate(
    (link) => {
      const type = (text) => document.execCommand('insertText', false, text);
      const { put } = IDBObjectStore.prototype;
      const keys = [...'cdef'];
      IDBObjectStore.prototype.put = function (...given) {
        if (keys.length > 0) queueMicrotask(() => type(keys.shift()));
        return put.apply(this, given);
      };
      type('b');
      location.hash = link;
    },
    linkTo({ 'problem.bool': 'theirs' }),
  );
  await expect.poll(() => playground.text()).toBe('theirs');
  const later = await open(new URL(address).hash, { beside: playground });
  await expect.poll(() => later.text()).toBe('abcdef');
});

test('a browser that stores nothing says so, and asks before the work is lost', async () => {
  const prepare = () =>
    (IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError');
    });
  const playground = await open('', { prepare });
  await playground.append('towbar');
  await playground.expectShown('.foot', 'does not store your work');
  await playground.button('New').click();
  await playground.dialog.getByRole('button', { name: 'Cancel' }).click();
  await playground.page.waitForURL(/#example=tour/);
  await playground.expectVerdict('12 models');
});

test.each([
  ['cut short', linkTo({ 'a.bool': 'a or b' }).slice(0, -8), 'The link is damaged'],
  ['too large', linkTo({ 'a.bool': ' '.repeat(5e7) }), 'The link is too large'],
  ['of an unknown kind', '#v9=abc', 'newer version'],
  ["of another browser's work", '#work=abc', 'click Share'],
])('a link that is %s gets a message, above the own work', async (_, fragment, message) => {
  const playground = await open(fragment, { beside: await withOwnWork('mine') });
  await playground.expectShown('dialog', message);
  await playground.screenshot('bad-link');
  await playground.button('OK').click();
  expect(await playground.text()).toBe('mine');
});

test("a stranger's markup stays text, and the policy lets nothing else run or leave", async () => {
  const markup = '<img src=x onerror=alert(1)><b id=injected>[x](command:satlens.solve) ``` </code>';
  const name = '<b id=injected>.bool';
  const playground = await open(
    linkTo({ [name]: `"${markup}" xor b\nb\nprove "${markup}"` }, { tab: '<b>', main: '__proto__' }),
  );
  const { page } = playground;
  await playground.expectVerdict(/claim/);
  await playground.editor.getByText('<img').first().hover();
  await playground.expectShown('.cm-tooltip-hover', '<img src=x');
  for (const tab of ['Explore', 'Models', 'Circuit']) {
    await playground.results.getByRole('tab', { name: tab }).click();
    await playground.expectShown('[role=tabpanel]:not([hidden])', '<img');
  }
  expect(await page.locator('#injected, img[src=x]').count()).toBe(0);

  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});

test.each([
  ['a search without end', { 'a.cnf': satlens(['generate', 'pigeonhole', '--size', '14']).stdout }],
  [
    'an expansion without end',
    { 'a.bool': 'var x[1..3000]\nforall i in 1..3000, j in 1..3000, k in 1..3000: x[i] or x[j] or x[k]' },
  ],
  ['a line of two million characters', { 'a.bool': `${'a or '.repeat(390_000)}b` }],
  ['brackets without end', { 'a.bool': 'if ('.repeat(400_000) }],
])('%s leaves the page free for other work', async (_, files) => {
  const playground = await open(linkTo(files));
  await playground.editor.waitFor();
  await playground.page.waitForTimeout(1500);
  await playground.button('New').click();
  await playground.expectShown('.file-bar nav button', 'problem.bool');
  await playground.append('a or b');
  await playground.expectVerdict('3 models');
});

test('a hard search is cancelled, and gets the time that is set', async () => {
  const playground = await open(
    linkTo({ 'a.cnf': satlens(['generate', 'pigeonhole', '--size', '14']).stdout }),
  );
  await playground.results.getByRole('button', { name: 'Cancel' }).first().click();
  await playground.expectShown('.results-pane', /cancelled/);
  await playground.choose('File', 'Settings');
  await playground.page.getByLabel('satlens.timeLimit').fill('0.5');
  await playground.press('Enter');
  await playground.page.locator('.lens').getByRole('button', { name: 'Solve' }).click();
  await playground.expectShown('.results-pane', /satlens\.timeLimit/);
});
