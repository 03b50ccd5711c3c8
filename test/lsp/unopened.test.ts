import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test('a request on a file that is not open says so', async () => {
  const params = { textDocument: { uri: 'file:///unopened.bool' }, position: { line: 0, character: 0 } };
  await expect(editor.request('textDocument/hover', params)).rejects.toMatchObject({
    code: -32803,
    message: expect.stringContaining("'file:///unopened.bool' is not open"),
  });
});
