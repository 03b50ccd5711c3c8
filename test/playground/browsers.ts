/** Firefox and WebKit as Debian has them. Playwright drives only builds of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { expect } from 'vitest';
import { findOnPath } from '../../scripts/run.js';

/** All of Firefox's own traffic goes to a port of this machine where nothing listens. Loopback is exempt. */
const QUIET_FIREFOX = {
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': 1,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': 1,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
};

async function startFirefox(executablePath) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: QUIET_FIREFOX,
    defaultViewport: { width: 1200, height: 760 },
  });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    run: (script, ...args) => page.evaluate(script, ...args),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function findMiniBrowser() {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return folders
    .map((folder) => join('/usr/lib', folder, 'webkit2gtk-4.1', 'MiniBrowser'))
    .find((path) => existsSync(path));
}

async function startWebKit(binary) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
    detached: true,
  });
  const stop = () => process.kill(-driver.pid, 'SIGTERM');
  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect.poll(() => call('GET', '/status')).toMatchObject({ ready: true });
    const alwaysMatch = {
      'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1200x800'] },
    };
    const session = `/session/${(await call('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    const presses = (text) =>
      [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return {
      goto: (url) => call('POST', `${session}/url`, { url }),
      run: (script, ...args) =>
        call('POST', `${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
      type: (text) =>
        call('POST', `${session}/actions`, {
          actions: [{ type: 'key', id: 'keys', actions: presses(text) }],
        }),
      screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
      [Symbol.asyncDispose]: () => call('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const otherBrowsers = [
  { name: 'Firefox', program: findOnPath('firefox-esr', 'firefox'), start: startFirefox },
  { name: 'WebKit', program: findOnPath('WebKitWebDriver') && findMiniBrowser(), start: startWebKit },
];
