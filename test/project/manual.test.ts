/** Runs the examples in the README and in docs/. docs/development.md says how they are written. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { count, parse } from '../../server/src/index.js';
import { assetPath } from '../support/assets.js';
import { commandsIn, folderWith, NOT_FOR_EVERY_SHELL } from '../support/cli.js';
import { replay } from '../support/transcripts.js';

const pages = [
  'README.md',
  ...['docs', 'docs/guide', 'docs/reference', 'media/walkthrough'].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.md'))
      .map((name) => `${folder}/${name}`),
  ),
];

function anchorsOf(page) {
  const headings = readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function scratch(files) {
  const cwd = folderWith(files);
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  return cwd;
}

const checks = {
  console(block, files) {
    const shown = replay(block, scratch(files));
    const withoutTimes = (text) => text.replace(/"seconds": [\d.]+/g, '');
    expect(withoutTimes(shown)).toBe(withoutTimes(block));
  },
  async bool(block, files) {
    const [, stated] = /\/\/ (\d+) models?\n$/.exec(block);
    expect(await count(parse(block, { from: 'bool', files }))).toBe(BigInt(stated));
  },
  js(block) {
    const cwd = scratch();
    const library = JSON.stringify(pathToFileURL(assetPath('index.js')).href);
    writeFileSync(join(cwd, 'example.mjs'), block.replace("'satlens'", library));
    const { stdout, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
    const stated = Array.from(block.matchAll(/console\.log.*; \/\/ (.*\n)/g), ([, line]) => line);
    expect(stderr + stdout).toBe(stated.join(''));
  },
};

test.each(['README.md', 'docs/reference/cli.md'])(
  'the commands of %s mean the same in cmd.exe and in a Unix shell',
  (page) => {
    const commands = commandsIn(readFileSync(page, 'utf8'));
    expect(commands).not.toEqual([]);
    expect(commands.filter((line) => NOT_FOR_EVERY_SHELL.test(line))).toEqual([]);
  },
);

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  const saved = {};
  for (const [, language, name, block] of text.matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```$/gm)) {
    if (name) saved[name] = block;
    const files = { ...saved };
    if (language in checks)
      test(`${language}: ${block.split('\n')[0]}`, () => checks[language](block, files));
  }

  test('its links lead to files, and to their headings', () => {
    const broken = Array.from(text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?/g)).filter(
      ([, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
