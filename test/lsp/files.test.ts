/** Files that only the editor can reach, as in a virtual workspace. */
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ResponseError } from 'vscode-languageserver';
import {
  fromWire,
  readFileRequest,
  toWire,
  unsavedTextRequest,
  writeFileRequest,
} from '../../server/src/protocol.js';
import { useEditor } from '../support/editor.js';

const files = new Map();
const refuse = (cause) => new ResponseError(-32803, cause);
const editor = useEditor(
  {},
  {
    initializationOptions: { hasPanel: true, hasFiles: true },
    handlers: {
      [unsavedTextRequest.method]: () => null,
      [readFileRequest.method]: ({ uri }) =>
        files.has(uri) ? toWire(files.get(uri)) : refuse('there is no such file'),
      [writeFileRequest.method]: ({ uri, bytes }) =>
        uri.includes('locked')
          ? refuse('permission is denied')
          : void files.set(uri, Buffer.from(fromWire(bytes))),
    },
  },
);
const solve = (uri) =>
  editor.request('workspace/executeCommand', { command: 'satlens.solve', arguments: [uri] });
const exportCnf = (uri, file) =>
  editor.request('satlens/exportCnf', { uri, file, format: 'text', encoding: 'compact' });

test('a file that is not open is read, whatever its packing and encoding', async () => {
  files.set('memory:/rules.bool.gz', gzipSync(Buffer.from('"é" and not b', 'utf16le')));
  expect((await solve('memory:/rules.bool.gz')).models).toEqual([{ é: true, b: false }]);
  await expect(solve('memory:/gone.cnf')).rejects.toThrow('The file cannot be read: there is no such file.');
});

test('the claims of a file that is not open are listed', async () => {
  files.set('memory:/claims.bool', Buffer.from('a\nprove a or b\n'));
  expect(await editor.request('satlens/listClaims', { uri: 'memory:/claims.bool' })).toMatchObject([
    { text: 'prove a or b' },
  ]);
});

test('an export is written, but not over its source', async () => {
  files.set('memory:/f.bool', Buffer.from('"é ∧" or b'));
  await exportCnf('memory:/f.bool', 'memory:/f.txt');
  expect(String(files.get('memory:/f.txt'))).toBe('("é ∧" or b)\n');
  await expect(exportCnf('memory:/f.bool', 'memory:/F.bool')).rejects.toThrow('it is the input');
  await expect(exportCnf('memory:/f.bool', 'memory:/locked')).rejects.toThrow(
    'cannot be written: permission is denied.',
  );
});
