/** Imports and data in the editor. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFileRequest, toWire, unsavedTextRequest } from '../../server/src/protocol.js';
import { folderWith, uriOf } from '../support/cli.js';
import { editorForTest, editorInFolder } from '../support/editor.js';

async function editorOn(files, options) {
  const folder = folderWith(files);
  const editor = await (options
    ? editorForTest({}, { folder: uriOf(folder), ...options })
    : editorInFolder(uriOf(folder)));
  const open = (name, text = files[name]) => editor.open(text, name, uriOf(folder, name));
  return { editor, folder, open };
}
const nameOf = (uri) => uri.split('/').pop();
const expectLens = (document, text) => expect.poll(() => document.lens().catch(() => '')).toContain(text);

test('a document follows what it imports and reads, saved or not', async () => {
  const { editor, folder, open } = await editorOn({
    'main.bool': 'import "sub/a.bool"',
    'sub/a.bool': 'var x in read("../k.csv", "k")\nx > 0',
    'k.csv': 'k\n0\n1\n2',
  });
  const main = open('main.bool');
  await expectLens(main, '2 models');
  writeFileSync(join(folder, 'k.csv'), 'k\n0\n1\n2\n3');
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uriOf(folder, 'k.csv'), type: 2 }],
  });
  await expectLens(main, '3 models');
  const imported = open('sub/a.bool', 'a and b');
  await expectLens(main, '1 model');
  imported.notify('didClose');
  await expectLens(main, '3 models');
});

test('without a disk the editor is asked, and not again for a keystroke', async () => {
  const asked = [];
  let unsaved = null;
  const handlers = {
    [unsavedTextRequest.method]: () => unsaved,
    [readFileRequest.method]: ({ uri }) => asked.push(uri) && toWire(Buffer.from('k\n0\n1\n2\n3')),
  };
  const { editor } = await editorOn(
    {},
    { handlers, initializationOptions: { hasPanel: true, hasFiles: true } },
  );
  const main = editor.open('var x in read("k.csv", "k")\nx > 0', 'main.bool', 'memory:/rules/main.bool');
  await expectLens(main, '3 models');
  main.change('var x in read("k.csv", "k")\nx > 1');
  await expectLens(main, '2 models');
  expect(asked).toEqual(['memory:/rules/k.csv']);
  unsaved = 'k\n1\n2';
  await editor.connection.sendNotification('satlens/touched', { uri: 'memory:/rules/k.csv' });
  await expectLens(main, '1 model');
});

test('what is wrong in another file is marked where that is used, with a link', async () => {
  const { open } = await editorOn({ 'a.bool': 'a\nb or', 'k.csv': 'k\n1\nn/a' });
  const main = open('main.bool', 'import "a.bool"\nsum(read("k.csv", "k")) > 0\nimport "../out.bool"');
  const found = await main.diagnostics();
  expect(main.marked(found)).toBe('import «"a.bool"»\nsum(«read("k.csv", "k")») > 0\nimport «"../out.bool"»');
  expect(found.map(({ message }) => message.split(' ')[0]).sort()).toEqual([
    "'../out.bool'",
    'a.bool:2:3:',
    'k.csv:3:1:',
  ]);
  const places = found
    .flatMap(({ relatedInformation = [] }) => relatedInformation)
    .map(({ location }) => `${nameOf(location.uri)} ${location.range.start.line}`);
  expect(places.sort()).toEqual(['a.bool 1', 'k.csv 2']);
});

test('the features of a document keep to its own text', async () => {
  const { open } = await editorOn({ 'a.bool': 'both := (a and\nb)\nprove a\nnot   c' });
  const main = open('main.bool', 'import "a.bool"\n¦both or c\n');
  await expectLens(main, '1 model');
  expect((await main.ask('documentSymbol')).map(({ name }) => name)).toEqual([
    'import "a.bool"',
    'both or c',
  ]);
  expect(await main.ask('foldingRange')).toEqual([]);
  expect(await main.ask('formatting', { options: {} })).toEqual([]);
  expect((await main.ask('semanticTokens/full')).data).toHaveLength(3 * 5);
  expect(await main.ask('documentHighlight')).toHaveLength(1);
  expect(await main.hover()).toContain('// line 1 of a.bool\nboth := (a and b)');
  expect((await main.ask('documentLink')).map(({ target }) => nameOf(target))).toEqual(['a.bool']);
  expect((await main.actions()).map(({ title }) => title)).not.toContain("Inline 'both'");
});

test('definition, references and rename reach all files that have the name, open or not', async () => {
  const files = {
    'lib.bool': 'fast := a and b',
    'one.bool': 'import "lib.bool"\nfast',
    'sub/two.bool': 'import "../lib.bool"\n\nnot fast',
    'other.bool': 'fast',
  };
  const { open } = await editorOn(files);
  const one = open('one.bool', 'import "lib.bool"\n¦fast');
  expect((await one.ask('definition')).map(({ targetUri }) => nameOf(targetUri))).toEqual(['lib.bool']);
  for (const document of [one, open('lib.bool', '¦fast := a and b')]) {
    const references = await document.ask('references', { context: { includeDeclaration: true } });
    expect(references.map(({ uri, range }) => `${nameOf(uri)} ${range.start.line}`).sort()).toEqual([
      'lib.bool 0',
      'one.bool 1',
      'two.bool 2',
    ]);
    const { changes } = await document.ask('rename', { newName: 'quick' });
    expect(
      Object.entries(changes)
        .map(([uri, edits]) => `${nameOf(uri)} ${edits.length}`)
        .sort(),
    ).toEqual(['lib.bool 1', 'one.bool 1', 'two.bool 1']);
  }
});

test('a name that data or a feature model has is not renamed', async () => {
  const { open } = await editorOn({
    'm.uvl': 'features\n  Car\n    optional\n      Radio',
    'k.csv': 'k\nred',
  });
  const feature = open('a.bool', 'import "m.uvl"\n¦Radio');
  await expect(feature.ask('rename', { newName: 'Music' })).rejects.toThrow('rename it there');
  expect(await feature.ask('definition')).toMatchObject([
    { targetRange: { start: { line: 3, character: 6 } } },
  ]);
  const symbol = open('b.bool', 'var x[{¦red}]\nforall k in read("k.csv", "k"): x[k]');
  await expect(symbol.ask('rename', { newName: 'blue' })).rejects.toThrow('is in k.csv too');
});

test.each([
  ['import "¦"', ['a.bool', 'sub/']],
  ['import "¦', ['a.bool', 'sub/']],
  ['let A = read("sub/¦")', ['k.csv']],
  ['let A = read("../¦")', []],
  ['let A = read("sub/k.csv", "name", "¦")', ['Max shifts', 'Day']],
])('%s is completed', async (text, labels) => {
  const { open } = await editorOn({ 'a.bool': '', 'sub/k.csv': 'Staff\nname;Max shifts;Day\na;1;2' });
  expect((await open('main.bool', text).ask('completion')).items.map(({ label }) => label)).toEqual(labels);
});

test('the panel has the breakdown, a grid for the clipboard, and the files of a core', async () => {
  const { editor, open } = await editorOn(
    { 'a.bool': 'var x[{"A b"}, 1..2] in {on, off}\nx["A b", 1] = on' },
    { initializationOptions: { hasPanel: true } },
  );
  const ask = await editor.runOf(
    open('main.bool', 'import "a.bool"\nmaximize(2 * (x["A b", d] = off) for d in 1..2)'),
  );
  const { model, breakdown } = await ask('solve');
  expect(breakdown.map(({ title, rows }) => [title, rows[0].text])).toEqual([
    ['Not met', 'x["A b",1] = off'],
    ['Adds', 'x["A b",2] = off'],
  ]);
  expect(await ask('copy', { kind: 'model', format: 'sheet', grid: 'x', model })).toBe(
    'x\t1\t2\nA b\ton\toff\n',
  );
  const clash = await ask('clash', { pins: [['x["A b",1] = off', true]] });
  expect(JSON.stringify(clash)).toMatch(/"file":\{"name":"a.bool","location":"file:[^"]*a.bool"/);
});
