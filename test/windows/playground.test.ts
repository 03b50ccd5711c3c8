import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { servePlayground } from '../../scripts/served-playground.js';
import { cli, folderWith } from '../support/cli.js';

test('the playground is served, with a file and its import under names with /', async () => {
  const cwd = folderWith({ 'base.bool': 'b' });
  mkdirSync(join(cwd, 'rules'));
  writeFileSync(join(cwd, 'rules', 'main.bool'), 'import "../base.bool"\r\n');
  await using served = await servePlayground(['rules\\main.bool'], { cli, cwd });
  const [page, key] = served.address.split('#given=');
  assert.match(await (await fetch(page)).text(), /satlens playground/);
  const { files } = await (await fetch(`${page}given/${key}.json`)).json();
  assert.deepEqual(
    files.map(({ name }) => name),
    ['rules/main.bool', 'base.bool'],
  );
});
