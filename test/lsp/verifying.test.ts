import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { requests } from '../../server/src/protocol.js';
import { folderWith } from '../support/cli.js';
import { useEditor } from '../support/editor.js';

const TEXT = 'p cnf 3 3\n-1 2 0\n-2 3 0\n1 3 0\n';

describe.each(['onType', 'off'])('with the analyses %s', (run) => {
  const editor = useEditor({ analysis: { run } });
  const check = ({ uri }, text) => editor.request(requests.checkModel.method, { uri, model: { text } });
  const expectMarked = (document, text) =>
    expect.poll(() => document.markedWith('broken-by-model')).toBe(text);

  test('the broken clauses are marked until the next check or edit', async () => {
    const document = editor.open(TEXT, 'test.cnf');
    expect(await check(document, '1 -2 3 0')).toEqual({
      valid: false,
      message: 'The model is wrong: it breaks 1 clause. See line 2.',
    });
    await expectMarked(document, 'p cnf 3 3\n«-1 2 0»\n-2 3 0\n1 3 0\n');
    expect((await check(document, '1 2 3')).valid).toBe(true);
    await expectMarked(document, TEXT);
    await check(document, '1 -3');
    await expectMarked(document, 'p cnf 3 3\n«-1 2 0»\n«-2 3 0»\n1 3 0\n');
    document.change(`${TEXT}c edited\n`);
    await expectMarked(document, `${TEXT}c edited\n`);
  });

  test('a text that is no model is an error', () =>
    expect(check(editor.open(TEXT, 'test.cnf'), 's UNSATISFIABLE')).rejects.toThrow(
      /^The clipboard.*is no model/,
    ));
});

describe('a proof', () => {
  const editor = useEditor();
  const check = (drat) => {
    const { uri } = editor.open('p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n', 'test.cnf');
    const proofUri = pathToFileURL(join(folderWith({ 'in.drat': drat }), 'in.drat')).href;
    return editor.request(requests.checkProof.method, { uri, proofUri });
  };

  test('that is right is valid', async () => expect((await check('1 0\n0\n')).valid).toBe(true));

  test('that is wrong gets its lemma', async () =>
    expect(await check('0\n')).toEqual({
      valid: false,
      message: expect.stringMatching(
        /^The proof is not valid\. Lemma 1, on line 1, does not follow.*: 0 \(the empty clause\)\. Check/,
      ),
    }));

  test('that is cut off is an error', () => expect(check('1 0\n-1')).rejects.toThrow('cut off'));
});
