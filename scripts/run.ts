/** Starting programs from scripts, on any system and without a shell. */
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');
/** npm runs scripts in the project's root, but a user's paths start from where they typed the command. */
export const callerFolder = process.env.INIT_CWD ?? process.cwd();
/** For what takes long to build, and is the same for every checkout. */
export const cacheFolder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'satlens');

interface Options extends SpawnSyncOptions {
  /** Its output is returned, and shown only if it fails. */
  readonly isQuiet?: boolean;
}

/** Throws unless the program succeeds. */
export function run(program: string, args: readonly string[], { isQuiet, ...options }: Options = {}): string {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    stdio: isQuiet ? 'pipe' : 'inherit',
    maxBuffer: 1 << 28,
    ...options,
  });
  if (status === 0) return String(stdout ?? '');
  throw new Error(
    `'${[program, ...args].join(' ')}' failed. ${error?.message ?? ''}\n${String(stdout ?? '')}${String(stderr ?? '')}`,
  );
}

export function binOf(packageName: string): string {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return join(folder, typeof bin === 'string' ? bin : Object.values(bin)[0]);
}

/** Runs the program of an installed package. */
export function runBin(packageName: string, args: readonly string[], options?: Options): string {
  return run(process.execPath, [binOf(packageName), ...args], options);
}

/** On Windows `npm` is a batch file, so npm's own script is run where it is known. */
export function npm(args: readonly string[], options?: Options): string {
  const script = process.env.npm_execpath;
  return script ? run(process.execPath, [script, ...args], options) : run('npm', args, options);
}

export function findOnPath(...names: string[]): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}
