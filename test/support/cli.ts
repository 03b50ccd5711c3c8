import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { assetPath } from './assets.js';
import { runWarm } from './warm-cli.js';

export const cli = assetPath('cli.cjs');

/** Runs the built command line as a process of its own. `node` has flags for Node. */
export function satlensProcess(args, { node = [], script = cli, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, script, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    ...options,
  });
  return { status, stdout, stderr };
}

const isAlwaysProcess = process.platform === 'win32' || Boolean(process.env.SATLENS_PROCESSES);
/** These use the descriptors of the process, or start other programs. */
const NEEDS_PROCESS = /^(lsp$|-$|--drat=-|--solver-command|\/dev\/)/;

/** Runs the built command line. It gets a process only if the arguments or the options need one. */
export function satlens(args, { cwd, input, ...others } = {}) {
  return isAlwaysProcess || Object.keys(others).length > 0 || args.some((word) => NEEDS_PROCESS.test(word))
    ? satlensProcess(args, { cwd, input, ...others })
    : runWarm(cli, args, { cwd, input });
}

/** The words after `satlens` in a command line. Quotes around a word work as in a shell. */
export function argumentsIn(line) {
  return line
    .match(/'[^']*'|"[^"]*"|\S+/g)
    .slice(1)
    .map((word) => word.replace(/^(['"])(.*)\1$/s, '$2'));
}

/** What cmd.exe and a Unix shell read differently: single quotes, comments, escapes and expansions. */
export const NOT_FOR_EVERY_SHELL = /['#!$%^`\\]/;

/** The commands that the main help lists. */
export const commandNamesIn = (help) => help.match(/(?<=^ {2})\w+(?= {2})/gm);

/** The example in a help text. */
export const exampleIn = (help) => /^ {2}\$ (satlens .*)$/m.exec(help)[1];

/** The command lines in a page's blocks of `sh` and `console`. */
export const commandsIn = (page) =>
  Array.from(page.matchAll(/^```(sh|console)\r?\n([^]*?)^```/gm)).flatMap(([, language, block]) =>
    block.match(language === 'sh' ? /^.+/gm : /(?<=^\$ ).+/gm),
  );

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'satlens-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const uriOf = (...parts) => pathToFileURL(join(...parts)).href;
