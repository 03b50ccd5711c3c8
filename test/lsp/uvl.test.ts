import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL, fileURLToPath } from 'node:url';
import { expect, test, describe } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { unsavedTextRequest } from '../../server/src/protocol.js';
import { folderWith, uriOf } from '../support/cli.js';
import { editorInFolder, useEditor } from '../support/editor.js';

const unsaved = new Map();
const editor = useEditor(
  {},
  {
    initializationOptions: { hasPanel: true, hasFiles: true },
    handlers: { [unsavedTextRequest.method]: ({ uri }) => unsaved.get(uri) ?? null },
  },
);

test('a command reads a model from disk, unless the editor has another text of it', async () => {
  const path = resolve('examples/bicycle.uvl');
  const uri = pathToFileURL(path).href;
  const solve = () =>
    editor.request('workspace/executeCommand', { command: 'satlens.solve', arguments: [uri] });
  expect((await solve()).status).toBe('sat');
  unsaved.set(uri, `${readFileSync(path, 'utf8')}    Carbon & Rack`);
  expect((await solve()).status).toBe('unsat');
  unsaved.set(uri, 'features\nBicycle');
  await expect(solve()).rejects.toThrow('bicycle.uvl, line 2, column 1: Wrong indentation');
});

test('a model in a document that the server follows is analysed, and never rewritten', async () => {
  const document = editor.open('features\n  R\n    mandatory\n      ¦A\nconstraints\n  !A');
  await expect
    .poll(() => document.markedWith('unsatisfiable'))
    .toBe('features\n  «R»\n    mandatory\n      «A»\nconstraints\n  «!A»');
  await expect.poll(() => document.hover()).toContain('R needs its mandatory feature A');
  expect(await document.ask('formatting', { options: { tabSize: 2, insertSpaces: true } })).toEqual([]);
  expect((await document.actions()).filter(({ edit }) => edit)).toEqual([]);
});

const files = {
  'parts/camera.uvl':
    'features\n  Camera\n    optional\n      Flash {price 5}\n      Zoom\nconstraints\n  Zoom => Flash',
  'phone.uvl': `imports
  parts.camera as back
features
  Phone {abstract}
    optional
      back.Camera
      "Big battery" {price 9}
constraints
  back.Camera => back.Zoom
  back.Flash.price > 1 => "Big battery"`,
  'claims.bool': 'import "phone.uvl"\nprove "back.Zoom" -> "back.Flash"',
};

describe('a model in several files', () => {
  /** Opens a file with the cursor at the first `¦` of an edit to its text. */
  async function opened(name, from, to) {
    const folder = folderWith(files);
    const own = await editorInFolder(uriOf(folder));
    const open = (each, text = files[each]) => own.open(text, each, uriOf(folder, each));
    return Object.assign(open(name, from ? files[name].replace(from, to) : undefined), { open });
  }

  test('has its count, and its anomalies follow an unsaved edit to an import', async () => {
    const phone = await opened('phone.uvl', 'Flash.', 'Fl¦ash.');
    await expect.poll(() => phone.lens()).toContain('3 models');
    await expect
      .poll(() => phone.hover())
      .toMatch(
        /back.Flash {price 5}[^]*False-optional[^]*so back.Flash is true, by line 7 of parts.camera.uvl/,
      );
    phone.open('parts/camera.uvl', `${files['parts/camera.uvl']}\n  !Flash`);
    await expect.poll(() => phone.markedWith('dead-feature')).toContain('      «back.Camera»\n');
  });

  test('leads to a definition and to its imports, and has its tree as the outline', async () => {
    const phone = await opened('phone.uvl', 'Zoom', 'Zo¦om');
    const [{ targetUri, targetSelectionRange }] = await phone.ask('definition');
    expect([targetUri, targetSelectionRange.start]).toEqual([
      expect.stringMatching(/camera.uvl$/),
      { line: 4, character: 6 },
    ]);
    expect(await phone.ask('documentLink')).toMatchObject([{ target: targetUri }]);
    const [root, ...constraints] = await phone.ask('documentSymbol');
    expect([
      root.name,
      ...root.children.map(({ name, detail }) => `${name}: ${detail}`),
      constraints.length,
    ]).toEqual(['Phone', 'back.Camera: optional', 'Big battery: optional', 2]);
  });

  test.each([
    ['parts/camera.uvl', 'Flash {'],
    ['phone.uvl', 'Flash.'],
  ])('renames a feature in every file that names it, from %s', async (name, place) => {
    const document = await opened(name, place, `¦${place}`);
    const { changes } = await document.ask('rename', { newName: 'LED light' });
    const texts = Object.entries(changes).map(([uri, edits]) =>
      TextDocument.applyEdits(
        TextDocument.create(uri, '', 0, readFileSync(fileURLToPath(uri), 'utf8')),
        edits,
      ),
    );
    expect(texts.sort()).toEqual(
      Object.entries(files)
        .map(([path, text]) => text.replaceAll('Flash', path.endsWith('.bool') ? 'LED light' : '"LED light"'))
        .sort(),
    );
    await expect(document.ask('rename', { newName: 'Zoom' })).rejects.toThrow('would merge the two');
  });

  test.each([
    [' & back.¦', /$(?![^])/, ['back.Zoom', 'sum(price)']],
    ['\n  back.Flash.¦', /$(?![^])/, ['back.Flash.price']],
    ['\n  sum(¦', /$(?![^])/, ['price']],
    ['\n        al¦\nconstraints', '\nconstraints', ['alternative']],
    ['\n      ¦\nconstraints', '\nconstraints', ['back.Camera']],
    ['\n  parts.¦\nfeatures', '\nfeatures', ['parts.camera']],
  ])('completes %j', async (typed, place, labels) => {
    const phone = await opened('phone.uvl', place, typed);
    expect((await phone.ask('completion')).items.map(({ label }) => label)).toEqual(
      expect.arrayContaining(labels),
    );
  });
});

test('several mistakes are marked at once, and a misspelling has its fix', async () => {
  const document = editor.open(
    'features\n  R\n    optionl\n      Sensor\nconstraints\n  R -> R\n  ¦Sensr',
    'm.uvl',
  );
  expect(document.marked(await document.diagnostics())).toBe(
    'features\n  R\n    «optionl»\n      Sensor\nconstraints\n  R «->» R\n  «Sensr»',
  );
  expect(await document.afterAction("Write 'Sensor'")).toMatch(/\n {2}Sensor$/);
});
