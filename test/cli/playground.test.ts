import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { servePlayground } from '../../scripts/served-playground.js';
import { folderWith, satlens } from '../support/cli.js';

async function givenBy(words, cwd) {
  await using served = await servePlayground(words, { cwd });
  const [page, key] = served.address.split('#given=');
  return await (await fetch(`${page}given/${key}.json`)).json();
}

test('it serves the page on loopback, and nothing else to nobody else', async () => {
  await using served = await servePlayground();
  const { hostname, port } = new URL(served.address);
  const statusOf = async (path, headers) => {
    const [response] = await once(get({ hostname, port, path, headers }), 'response');
    return response.resume().statusCode;
  };
  expect(hostname).toBe('127.0.0.1');
  expect([await statusOf('/'), await statusOf('/cadical.wasm')]).toEqual([200, 200]);
  for (const path of ['/cli.cjs', '/../package.json', '/playground/../cli.cjs', '/given/0.json'])
    expect(await statusOf(path)).toBe(404);
  expect(await statusOf('/', { host: 'elsewhere.invalid' })).toBe(403);
  expect(satlens(['playground', '--port', port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

test('a file comes with what it imports and reads, even if it has errors', async () => {
  const cwd = folderWith({
    'base.bool': 'let S = read("staff.csv", "name")',
    'staff.csv': 'name\nAna\n',
    'other.bool': 'x',
  });
  const text = 'import "../base.bool"\nimport "missing.bool"\na or';
  mkdirSync(join(cwd, 'rules'));
  writeFileSync(join(cwd, 'rules', 'main.bool'), text);
  expect(await givenBy([join('rules', 'main.bool')], cwd)).toEqual({
    main: 'rules/main.bool',
    files: [
      { name: 'rules/main.bool', text },
      { name: 'base.bool', text: 'let S = read("staff.csv", "name")' },
      { name: 'staff.csv', text: 'name\nAna\n' },
    ],
  });
});

test('a packed file is unpacked, and gets the ending of its format', async () => {
  const text = 'p cnf 1 1\n1 0\n';
  const { files } = await givenBy(['out.txt.gz'], folderWith({ 'out.txt.gz': gzipSync(text) }));
  expect(files).toEqual([{ name: 'out.txt.cnf', text }]);
});

test('a name that the page would refuse is refused at once', () => {
  const cwd = folderWith({ ' a.bool': 'a' });
  expect(satlens(['playground', '--port', '0', ' a.bool'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Rename  a.bool'),
  });
});

test("'--output' writes over its own page, and over no other", () => {
  const cwd = folderWith({ 'index.html': 'mine' });
  for (let i = 0; i < 2; i++) expect(satlens(['playground', '-o', 'site'], { cwd }).status).toBe(0);
  expect(satlens(['playground', '-o', '.'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Name an empty folder'),
  });
  expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toBe('mine');
});
