import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';

const editor = useEditor({ analysis: { run: 'off' } });

const name = (i) => `a_name_that_is_long_enough_to_fill_a_file_with_few_lines_${i}`;
const anyOf = (count) => Array.from({ length: count }, (_, i) => name(i)).join(' or ');

/** Returns a function that exports into an empty folder. */
async function exporter(method, text, params) {
  const { uri } = editor.open(text);
  const { id: run } = await editor.request('satlens/open', { uri });
  const path = join(folderWith(), 'export');
  const write = (warnsIfHuge) =>
    editor.request(method, { uri, run, pins: [], file: uriOf(path), warnsIfHuge, ...params });
  return { write, path };
}

test.each([
  ['32,767 models', 'satlens/export', anyOf(15), { kind: 'models', format: 'json' }],
  ['32,768 rows', 'satlens/export', anyOf(15), { kind: 'table', format: 'markdown' }],
  [
    '202,500 clauses',
    'satlens/exportCnf',
    `var ${name(0)}[1..450], ${name(1)}[1..450]\nforall i in 1..450, j in 1..450: ${name(0)}[i] or ${name(1)}[j]`,
    { format: 'text', encoding: 'compact' },
  ],
])('an export of %s tells its size, and writes nothing until it is meant', async (contents, ...request) => {
  const { write, path } = await exporter(...request);
  const { warning } = await write(true);
  const [, megabytes] = new RegExp(`^This export has ${contents}, which take about (\\d+) MB\\.$`).exec(
    warning,
  );
  expect(readdirSync(join(path, '..'))).toEqual([]);
  await write(false);
  expect(statSync(path).size / 1e6 / megabytes).toBeCloseTo(1, 1);
});

test('a small export is written at once', async () => {
  const { write, path } = await exporter('satlens/export', 'a and b', { kind: 'models', format: 'csv' });
  expect(await write(true)).toEqual({ note: '1 model' });
  expect(statSync(path).size).toBe('a,b\n1,1\n'.length);
});
