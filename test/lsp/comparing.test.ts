import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';

const editor = useEditor();
const opened = (old, changed) => ({
  first: editor.open(old, 'old.bool').uri,
  second: editor.open(changed, 'new.bool').uri,
});

test('beside a formula, variables without names are left out, and the view says so', async () => {
  const first = editor.open('a or b', 'rules.bool').uri;
  const cnf = 'c 1 a\nc 2 b\np cnf 3 4\n1 2 -3 0\n-1 3 0\n-2 3 0\n3 0\n';
  const { summary, text } = await editor.request('satlens/compare', {
    first,
    second: editor.open(cnf, 'rules.cnf').uri,
  });
  expect(summary).toBe('rules.bool and rules.cnf are equivalent on their named variables.');
  expect(text).toContain(`
  Variables without a name are taken as helpers, and left out.
  Compared on 2 variables: a and b.
  These determine the 1 other variable of rules.cnf.
`);
});

test('a comparison reads as a diff, with links into both versions', async () => {
  const { summary, text, links } = await editor.request(
    'satlens/compare',
    opened('a or b\n!c', 'a or b\n\n  !b'),
  );
  expect(summary).toBe('old.bool and new.bool are not equivalent.');
  expect(text).toBe(`--- old.bool  3 models
+++ new.bool  2 models

*** Only in the old version
- c

*** The versions are incomparable
- 2 models lost
+ 1 model gained
  The counts are over the 3 variables of both.
  A variable that a version lacks is free in it.

*** Became dead (false in every model)
! b

*** Became core (true in every model)
! a

*** Lost, for example
  It breaks new.bool:3:3
    !b
- a = false
- b = true
- c = false

*** Gained, for example
  It breaks old.bool:2:1
    !c
+ a = true
+ b = false
+ c = true
`);
  const view = TextDocument.create('', 'diff', 1, text);
  expect(
    links.map(({ range, version, target }) => [view.getText(range), version, target.line, target.character]),
  ).toEqual([
    ['old.bool', 'first', 0, 0],
    ['new.bool', 'second', 0, 0],
    ['new.bool:3:3', 'second', 2, 2],
    ['old.bool:2:1', 'first', 1, 0],
  ]);
});

test("files of one name are told apart by their folders, and 'c varname' gives names", async () => {
  const first = editor.open('c varname 1 a\np cnf 1 1\n1 0\n', 'rules.cnf', 'file:///v1/rules.cnf').uri;
  const second = editor.open('c 1 b\nc 2 a\np cnf 2 1\n2 0\n', 'rules.cnf', 'file:///v2/rules.cnf').uri;
  expect((await editor.request('satlens/compare', { first, second })).summary).toBe(
    'v1/rules.cnf and v2/rules.cnf are equivalent.',
  );
});

test('the dead and core variables do not wait for the counts', async () => {
  const texts = [];
  editor.connection.onNotification('satlens/comparison', ({ view }) => texts.push(view.text));
  await editor.request('satlens/compare', { ...opened('a or b', 'a or b; a'), id: 6 });
  const stages = () => texts.map((text) => text.match(/Counting|model lost|Became core/g));
  await expect
    .poll(stages)
    .toEqual([['Counting'], ['Counting', 'Became core'], ['model lost', 'Became core']]);
});

test('the relation comes before the counts, and cancelling them keeps it', async () => {
  const old = pigeonhole(13).replace(/^/gm, 'easy | ');
  const cancel = new CancellationTokenSource();
  const texts = [];
  editor.connection.onNotification('satlens/comparison', ({ view }) => {
    texts.push(view.text);
    cancel.cancel();
  });
  const params = { ...opened(old, `${old}\n!easy | extra`), id: 7 };
  await expect(editor.request('satlens/compare', params, cancel.token)).rejects.toThrow('cancelled');
  await expect.poll(() => texts.length).toBe(2);
  expect(texts[0]).toContain('is stricter\n  Counting…');
  expect(texts[1]).toMatch(/is stricter\n.* left out\.[^]* It was cancelled\./);
});
