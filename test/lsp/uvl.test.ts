import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { unsavedTextRequest } from '../../server/src/protocol.js';
import { useEditor } from '../support/editor.js';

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
