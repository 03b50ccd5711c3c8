/** The real VS Code without a desktop: code-server, which serves it to a browser. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { npm, run } from './run.js';

/** It holds VS Code 1.100, the oldest that satlens supports, and runs on Node 20. */
const VERSION = '4.100.3';
const START_ATTEMPTS = 300;

const cache = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'satlens',
  `code-server-${VERSION}`,
);
const home = join(cache, 'package');
const entry = join(home, 'out', 'node', 'entry.js');

/** Its own install script does not work unattended, so these are that script's steps. */
function install(): void {
  const marker = join(cache, 'installed');
  if (existsSync(marker)) return;
  console.error(
    `Installing VS Code for the browser into ${cache}. This takes a minute or two, and needs a C++ compiler.`,
  );
  rmSync(cache, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  const inFolder = (cwd: string, ...args: string[]): string => npm(args, { cwd, isQuiet: true });
  const vscode = join(home, 'lib', 'vscode');
  inFolder(cache, 'pack', `code-server@${VERSION}`);
  run('tar', ['xzf', `code-server-${VERSION}.tgz`], { cwd: cache });
  for (const folder of [home, vscode, join(vscode, 'extensions')])
    inFolder(folder, 'install', '--omit=dev', '--ignore-scripts');
  inFolder(home, 'rebuild', 'argon2');
  inFolder(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  symlinkSync(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction');
  writeFileSync(marker, '');
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export interface CodeServerOptions {
  /** Where it keeps its settings and extensions. */
  readonly profile: string;
  /** It has a terminal, so only tests may go without one. */
  readonly password?: string;
  readonly vsix?: string;
}

export interface CodeServer extends AsyncDisposable {
  readonly exited: Promise<unknown>;
  /** The address that opens a folder. The values of `paths` are absolute, such as that of `openFile`. */
  address(folder: string, paths?: Record<string, string>): string;
}

export async function startCodeServer({ profile, password, vsix }: CodeServerOptions): Promise<CodeServer> {
  install();
  const folders = [
    '--config',
    join(profile, 'config.yaml'),
    '--user-data-dir',
    join(profile, 'data'),
    '--extensions-dir',
    join(profile, 'extensions'),
  ];
  // With an empty gallery it does not look for a marketplace.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', PASSWORD: password };
  if (vsix) run(process.execPath, [entry, ...folders, '--install-extension', vsix], { env, isQuiet: true });

  const host = `127.0.0.1:${await freePort()}`;
  const flags = [
    '--bind-addr',
    host,
    '--auth',
    password ? 'password' : 'none',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-workspace-trust',
  ];
  // In a process group of its own, so that its extension hosts end with it.
  const child = spawn(process.execPath, [entry, ...folders, ...flags], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const exited = once(child, 'exit');
  const stop = (): void => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null)
      process.kill(-child.pid, 'SIGKILL');
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

  for (let attempt = 0; !(await fetch(`http://${host}/healthz`).catch(() => undefined)); attempt++) {
    if (attempt === START_ATTEMPTS || child.exitCode !== null)
      throw new Error(`VS Code did not start. Remove ${cache}, and try again.`);
    await sleep(100);
  }
  return {
    exited,
    address(folder, paths = {}) {
      const payload = JSON.stringify(
        Object.entries(paths).map(([key, path]) => [key, `vscode-remote://${host}${path}`]),
      );
      return `http://${host}/?${new URLSearchParams({ folder, payload }).toString()}`;
    },
    async [Symbol.asyncDispose]() {
      stop();
      await exited;
    },
  };
}
