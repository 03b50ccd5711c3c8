import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { LanguageClient, OpenDocument } from '../../scripts/lsp/client.js';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { folderWith, uriOf } from '../support/cli.js';
import { holdOpen } from './system.js';

/** VS Code writes a drive as `c%3A`. */
const editorUriOf = (...parts) =>
  uriOf(...parts).replace(/(?<=^file:\/\/\/)(\w):/, (_, drive) => `${drive.toLowerCase()}%3A`);

describe('the language server', { timeout: 120_000 }, () => {
  let client;
  before(async () => {
    client = new LanguageClient(startInNode());
    await client.initialize({ initializationOptions: { hasPanel: true } });
  });
  after(() => client[Symbol.asyncDispose]());

  const exportCnf = (uri, file) =>
    client.request('satlens/exportCnf', { uri, file, encoding: 'compact', format: 'dimacs' });

  test('gives a verdict, and another after an edit', async () => {
    const uri = editorUriOf(folderWith(), 'größe 1.bool');
    const verdict = (pattern) => client.next('satlens/verdict', ({ text }) => pattern.test(text));
    const counted = verdict(/3 models/);
    const document = new OpenDocument(client, uri, 'bool', 'a or b\r\n');
    assert.equal((await counted).uri, uri);
    const refuted = verdict(/unsatisfiable/i);
    document.change('a\r\nnot a\r\n');
    assert.equal((await refuted).uri, uri);
  });

  test('exports from a file on the disk, but not over it', async () => {
    const folder = folderWith({ 'in.bool': 'a or b' });
    const source = editorUriOf(folder, 'in.bool');
    await exportCnf(source, editorUriOf(folder, 'out.cnf'));
    assert.match(readFileSync(join(folder, 'out.cnf'), 'utf8'), /^p cnf 2 1$/m);
    await assert.rejects(exportCnf(source, uriOf(folder, 'IN.bool')), /it is the input/);
  });

  test('says that Excel holds the export open', async () => {
    const folder = folderWith({ 'in.bool': 'a or b', 'out.cnf': '' });
    using _excel = holdOpen(join(folder, 'out.cnf'));
    await assert.rejects(
      exportCnf(editorUriOf(folder, 'in.bool'), editorUriOf(folder, 'out.cnf')),
      /holds it open/,
    );
  });
});
