import { join } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { launchChromium } from '../chromium.js';
import { root } from '../run.js';
import type { LanguageClient } from './client.js';

/** The panel in Chromium, without VS Code, showing a document of the client's. */
export async function showPanel(
  client: LanguageClient,
  uri: string,
): Promise<AsyncDisposable & { page: Page }> {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'scripts', 'lsp', 'bare-page.ts')],
    bundle: true,
    write: false,
    outdir: 'out',
  });
  const textOf = (ending: string): string | undefined =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 500, height: 900 } });
  await page.exposeFunction('askServer', (method: string, params: object) => client.request(method, params));
  await page.exposeFunction('documentUri', () => uri);
  await page.setContent('<!doctype html><title>satlens</title>');
  await page.addStyleTag({ content: textOf('.css') });
  await page.addScriptTag({ content: textOf('.js') });
  return { page, [Symbol.asyncDispose]: () => browser.close() };
}
