/**
 * Firefox and WebKit as Debian has them, through WebDriver. Playwright drives only builds of its own, and under
 * Puppeteer's protocol Firefox now and then hangs as one worker starts another.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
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

/** `commandFor` gives the driver's command line for a port. */
async function startSession(commandFor, alwaysMatch) {
  const port = await freePort();
  const [program, ...words] = commandFor(port);
  const driver = spawn(program, words, {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
    detached: true,
  });
  const stop = () => process.kill(-driver.pid, 'SIGTERM');
  async function call(method, path, body) {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect.poll(() => call('GET', '/status')).toMatchObject({ ready: true });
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

const firefox = findOnPath('geckodriver') && findOnPath('firefox-esr', 'firefox');
const webKit = findOnPath('WebKitWebDriver') && findMiniBrowser();

export const otherBrowsers = [
  {
    name: 'Firefox',
    isInstalled: Boolean(firefox),
    start: () =>
      startSession((port) => ['geckodriver', '--host=127.0.0.1', `--port=${port}`], {
        'moz:firefoxOptions': { binary: firefox, args: ['-headless'], prefs: QUIET_FIREFOX },
      }),
  },
  {
    name: 'WebKit',
    isInstalled: Boolean(webKit),
    start: () =>
      startSession((port) => ['xvfb-run', '-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
        'webkitgtk:browserOptions': { binary: webKit, args: ['--automation', '--geometry=1200x800'] },
      }),
  },
];
