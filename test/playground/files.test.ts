import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { linkTo, useHost } from './host.js';
import { usePlayground } from './page.js';

const open = usePlayground(useHost());

async function name(playground, item, text) {
  await playground.choose('File', item);
  await playground.dialog.getByRole('textbox').fill(text);
  await playground.press('Enter');
}

test('a file is added, imported, renamed and removed', async () => {
  const playground = await open(linkTo({ 'main.bool': 'import "lib/base.bool"\na or b' }));
  await playground.expectShown('.advice', 'The playground has no such file');
  await name(playground, 'Add an empty file', 'MAIN.bool');
  await playground.expectShown('dialog [role=alert]', 'There is a file named main.bool already.');
  await playground.press('Escape');
  await name(playground, 'Add an empty file', 'lib/base.bool');
  await playground.append('not a');
  await playground.expectVerdict('1 model');
  await playground.expectShown('.results-pane', /The results of main\.bool[^]*b = true/);
  await playground.screenshot('import');

  await name(playground, 'Rename this file', 'base.bool');
  await playground.button('main.bool').click();
  await playground.expectVerdict('fix the errors');
  await playground.button('base.bool').click();
  await playground.choose('File', 'Remove this file');
  await playground.button('Remove').click();
  await playground.expectShown('.file-bar nav button', /^main\.bool$/);
});

test('a name is followed to its file, and renamed in all files', async () => {
  const playground = await open(
    linkTo({ 'main.bool': 'import "base.bool"\nboth', 'base.bool': 'both := a and b' }),
  );
  await playground.expectVerdict('1 model');
  await playground.editor.press('Control+End');
  await playground.press('F2');
  await playground.dialog.getByRole('textbox').fill('all');
  await playground.press('Enter');
  await expect.poll(() => playground.text()).toBe('import "base.bool"\nall');
  await playground.expectShown('.foot', 'This has changed base.bool.');
  await playground.editor.press('Control+b');
  await expect.poll(() => playground.text()).toBe('all := a and b');
  await playground.button('main.bool').click();
  await playground.expectVerdict('1 model');
});

test('a preview ends with its file, and a question with its project', async () => {
  const playground = await open('#new');
  const { page } = playground;
  await playground.expectVerdict('no constraints');
  await page.evaluate(
    (link) => (location.hash = link),
    linkTo({ 'main.bool': 'import "base.bool"', 'base.bool': 'a or b' }),
  );
  await playground.expectVerdict('3 models');
  await playground.button('base.bool').click();
  await playground.button('Show CNF').click();
  await playground.expectShown('.preview h2', 'The CNF of base.bool');
  await playground.button('main.bool').click();
  await playground.expectShown('.preview', /^$/);

  await playground.choose('File', 'Rename this file');
  await playground.expectShown('dialog', 'Rename main.bool');
  await page.goBack();
  await playground.expectShown('dialog', /^$/);
  await page.keyboard.insertText('p');
  await expect.poll(() => playground.text()).toBe('p');
});

test("a spreadsheet's CSV is dropped, edited and read", async () => {
  const playground = await open(linkTo({ 'a.bool': 'var here[read("staff.csv", "name")]\nhere["Léa"]' }));
  await playground.expectVerdict('fix the errors');
  await playground.drop({ 'staff.csv': Buffer.from('name\r\nLéa\r\nJo\r\n', 'latin1') });
  await playground.expectVerdict('2 models');
  await playground.button('staff.csv').click();
  await playground.append('Yuki');
  await playground.expectShown('.tally', '4 models');
  await playground.drop({ 'staff.csv': 'name\nLéa' });
  await playground.button('Replace it').click();
  await playground.expectShown('.tally', '1 model');
});

test('packed DIMACS is dropped and solved, and what is no text is refused', async () => {
  const playground = await open();
  await playground.drop({
    'plan.xlsx': Buffer.from('PK\x03\x04\x14\0\0\0\x08\0\0\0\x01\x02\x03\0\0\0\x07'),
    'out.cnf.gz': gzipSync('p cnf 3 1\n1 2 3 0\n'),
  });
  await playground.expectVerdict('7 models');
  await playground.expectShown('.foot [role=alert]', /plan\.xlsx.*binary data/);
  await playground.drop({ 'huge.cnf.gz': gzipSync('1 0\n'.repeat(6e6)) });
  await playground.expectShown('.foot [role=alert]', 'huge.cnf.gz is too large');
  await playground.expectShown('.file-bar nav button', /^tour\.bool,out\.cnf$/);
});

test('a file is downloaded, or all', async () => {
  const texts = { 'a.bool': 'é or b', 'data/b.csv': 'x\n1\n' };
  const playground = await open(linkTo(texts));
  const one = await playground.downloaded(() => playground.choose('File', 'Download this file'));
  expect([one.name, String(one.bytes)]).toEqual(['a.bool', 'é or b']);
  const all = await playground.downloaded(() => playground.choose('File', 'Download all'));
  const unzipped = Object.entries(unzipSync(all.bytes)).map(([path, bytes]) => [
    path,
    String(Buffer.from(bytes)),
  ]);
  expect(Object.fromEntries(unzipped)).toEqual(texts);
});

test('the panel saves pins as a download, and loads them from the computer', async () => {
  const playground = await open(
    linkTo({}, { files: [{ name: 'a.bool', text: 'a or b', pins: [['a', false]] }] }),
  );
  await playground.expectShown('.tally', /1 model.*1 pin/s);
  const { name, bytes } = await playground.downloaded(() => playground.choose('More', 'Save the pins'));
  await playground.expectShown('.results-pane footer', 'Saved a-pins.bool');
  await playground.choose('More', 'Clear the pins');
  await playground.expectShown('.tally', '3 models');
  const [chooser] = await Promise.all([
    playground.page.waitForEvent('filechooser'),
    playground.choose('More', 'Load pins'),
  ]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: bytes });
  await playground.expectShown('.tally', /1 model.*1 pin/s);
});
