/** The playground in Chromium. Each test has a browser profile of its own, and fails on any complaint of the page. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

class PlaygroundPage {
  constructor(page) {
    this.page = page;
    this.editor = page.locator('.text-pane .cm-content');
    this.results = page.locator('.results-pane');
    this.dialog = page.locator('dialog').last();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  expectVerdict(text) {
    return expect.poll(() => this.page.locator('.lens > b').textContent()).toMatch(text);
  }

  expectShown(part, text) {
    return expect.poll(() => this.page.locator(part).allInnerTexts().then(String)).toMatch(text);
  }

  /** Of the lines in view, without the hints. */
  text() {
    return this.editor.evaluate((content) => {
      const copy = content.cloneNode(true);
      copy.querySelectorAll('.cm-hint, .cm-placeholder').forEach((hint) => hint.remove());
      return Array.from(copy.children, (line) => line.textContent).join('\n');
    });
  }

  async append(text) {
    await this.editor.press('Control+End');
    await this.page.keyboard.insertText(text);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async drop(files) {
    const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
    const dataTransfer = await this.page.evaluateHandle((given) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, entries);
    await this.editor.dispatchEvent('drop', { dataTransfer });
  }

  async downloaded(work) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), work()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  screenshot(name) {
    return this.page.screenshot({ path: `out/screenshots/playground-${name}.png` });
  }
}

/** Returns a function that opens the page at a fragment, in a new profile or in another tab `beside` a page. */
export function usePlayground(host) {
  let browser;
  const complaints = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });

  return async (fragment = '', { beside, prepare, ...options } = {}) => {
    const context =
      beside?.page.context() ??
      (await browser.newContext({ viewport: { width: 1200, height: 760 }, ...options }));
    const page = await context.newPage();
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => {
      // A flag for cancelling is a script that is taken away.
      if (message.type() === 'error' && !message.location().url.startsWith('blob:'))
        complaints.push(message.text());
    });
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(new URL(host.address).origin) || complaints.push(request.url()),
    );
    page.on('dialog', (dialog) => dialog.accept());
    if (prepare) await page.addInitScript(prepare);
    await page.goto(host.address + fragment);
    return new PlaygroundPage(page);
  };
}
