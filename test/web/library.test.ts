/** The example of docs/reference/library.md for a browser, bundled as a user would, in a page with no special headers. */
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run.js';
import { folderWith } from '../support/cli.js';

test.each([false, true])('the library runs in a page, with splitting %s', async (splitting) => {
  const [, example] = /^## In a browser\n[^]*?^```js\n([^]*?)^```$/m.exec(
    readFileSync('docs/reference/library.md', 'utf8'),
  );
  const folder = folderWith({
    'main.js': example,
    'out/index.html': '<script type="module" src="main.js"></script>',
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules', 'satlens'), 'junction');
  await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    splitting,
    outdir: 'out',
  });

  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.route('**/*', (route) =>
    route.fulfill({ path: join(folder, 'out', new URL(route.request().url()).pathname) }),
  );
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  page.on('pageerror', (error) => printed.push(error.message));
  await page.goto('http://localhost/index.html');
  await expect
    .poll(() => printed)
    .toEqual(Array.from(example.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => line));
});
