/** The web extension's server, started as the extension does it, in a page of Chromium that has nothing else. */
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  Disposable,
  type DataCallback,
  type Message,
} from 'vscode-languageserver/node.js';
import { launchChromium } from '../chromium.js';
import { root } from '../run.js';
import type { Server } from './client.js';

export interface BrowserServer extends Server {
  readonly page: Page;
}

/** Playwright serves this origin itself, so no request leaves the browser. */
const ORIGIN = 'http://127.0.0.1';

/** Runs in the page. */
const START = `
  import { startInWorker } from './client/common/browser-server.js';
  window.starting = startInWorker(async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer())).then((server) => {
    window.server = server;
    server.onmessage = ({ data }) => deliver(JSON.stringify(data));
  });`;

class PageReader extends AbstractMessageReader {
  deliver: DataCallback = () => {};

  listen(deliver: DataCallback): Disposable {
    this.deliver = deliver;
    return Disposable.create(() => (this.deliver = () => {}));
  }
}

class PageWriter extends AbstractMessageWriter {
  constructor(private readonly page: Page) {
    super();
  }

  write(message: Message): Promise<void> {
    const post = (json: string): void =>
      (window as unknown as { server: Worker }).server.postMessage(JSON.parse(json));
    return this.page.evaluate(post, JSON.stringify(message));
  }

  end(): void {}
}

export async function startInBrowser(dist = join(root, 'dist')): Promise<BrowserServer> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const reader = new PageReader();
  await page.route(`${ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(pathname === '/' ? { contentType: 'text/html' } : { path: join(dist, pathname) });
  });
  await page.exposeFunction('deliver', (json: string) => reader.deliver(JSON.parse(json) as Message));
  await page.goto(ORIGIN);
  const { outputFiles } = await build({
    stdin: { contents: START, resolveDir: root },
    bundle: true,
    write: false,
  });
  await page.evaluate(`${outputFiles[0].text} window.starting`);
  return { page, reader, writer: new PageWriter(page), [Symbol.asyncDispose]: () => browser.close() };
}
