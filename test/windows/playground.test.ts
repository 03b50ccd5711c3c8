import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { servePlayground } from '../../scripts/served-playground.js';
import { cli, folderWith, satlens } from '../support/cli.js';

/** Under Wine, `fetch` fails to connect. */
async function textAt(address) {
  const [response] = await once(get(address, { agent: false }), 'response');
  return text(response);
}

describe('the playground', () => {
  test('is served, with a file and its import under names with /', async () => {
    const cwd = folderWith({ 'base.bool': 'b' });
    mkdirSync(join(cwd, 'rules'));
    writeFileSync(join(cwd, 'rules', 'main.bool'), 'import "../base.bool"\r\n');
    await using served = await servePlayground(['rules\\main.bool'], { cli, cwd });
    const [page, key] = served.address.split('#given=');
    assert.match(await textAt(page), /satlens playground/);
    const { files } = JSON.parse(await textAt(`${page}given/${key}.json`));
    assert.deepEqual(
      files.map(({ name }) => name),
      ['rules/main.bool', 'base.bool'],
    );
  });

  test('is written for a host', () => {
    const cwd = folderWith();
    assert.equal(satlens(['playground', '-o', 'www\\logic'], { cwd }).status, 0);
    assert.match(readFileSync(join(cwd, 'www', 'logic', 'index.html'), 'utf8'), /satlens playground/);
  });
});
