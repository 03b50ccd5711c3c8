/** The rules of LSP 3.17, with clients that are less able or less willing than VS Code. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource, ResponseError } from 'vscode-languageserver/node.js';
import { snippetText } from '../../server/src/lsp/features/snippets.js';
import { Editor, useEditor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';

async function started(options) {
  const editor = await new Editor().start(options);
  onTestFinished(() => void editor.server.child.stdin.end());
  return editor;
}

const refuse = () => new ResponseError(-32603, 'No.');

describe('a full client', () => {
  const editor = useEditor();

  test.each([
    'file:///C:/My%20Rules/a@b.bool',
    'file:///d%3a/caf%c3%a9/(1).bool',
    'file:////host/share/rules.bool',
    'untitled:Untitled-1',
    'zipfile:///tmp/a.zip::rules.bool',
    'git://Host/rules.bool?ref=HEAD&x=%26#top',
  ])('gets %s back as it wrote it', async (uri) => {
    const document = editor.open('d := b\n¦d\nnot b', 'test.bool', uri);
    await expect.poll(() => document.markedWith('unsatisfiable')).toContain('«not b»');
    const answers = [
      await document.diagnostics(),
      await document.ask('definition'),
      await document.ask('references', { context: { includeDeclaration: true } }),
      await document.ask('rename', { newName: 'e' }),
      await document.ask('codeLens'),
      await document.actions(),
    ];
    for (const answer of answers)
      expect(new Set(JSON.stringify(answer).match(/(?<=")(file|untitled|zipfile|git):[^"]*/g))).toEqual(
        new Set([uri]),
      );
    expect((await document.execute('satlens.solve')).status).toBe('unsat');
    document.notify('didClose');
    await expect.poll(() => document.history.at(-1).diagnostics).toEqual([]);
  });

  test('gets -32800 for any request that it cancels', async () => {
    const { uri } = editor.open(pigeonhole(12));
    const { id: run } = await editor.request('satlens/open', { uri });
    for (const [method, params] of [
      ['textDocument/codeLens', { textDocument: { uri } }],
      ['satlens/solve', { run, pins: [], occasion: 'asked' }],
      ['satlens/count', { run, pins: [] }],
    ]) {
      const cancel = new CancellationTokenSource();
      const answer = editor.request(method, params, cancel.token);
      cancel.cancel();
      await expect(answer).rejects.toMatchObject({ code: -32800 });
    }
  });

  test('gets a result from a search that it stops', async () => {
    const ask = await editor.openRun(pigeonhole(12));
    const solved = ask('solve');
    await ask('stop', { searcher: 'solve' });
    expect((await solved).json).toMatchObject({ status: 'unknown', reason: 'cancelled' });
  });

  test('gets an error for an unknown command', () =>
    expect(editor.open('a').execute('satlens.slove')).rejects.toMatchObject({
      code: -32602,
      message: expect.stringContaining('satlens.solve'),
    }));
});

describe('a client that declares next to nothing', () => {
  const applied = [];
  const editor = useEditor(
    {},
    {
      capabilities: { workspace: { applyEdit: true }, textDocument: { foldingRange: { rangeLimit: 1 } } },
      handlers: { 'workspace/applyEdit': ({ edit }) => ({ applied: applied.push(edit) > 0 }) },
    },
  );

  test('gets hovers as plain text, with the names untouched', async () => {
    const document = editor.open('"**a** `b`" ¦or c');
    const { contents } = await document.ask('hover');
    expect(contents.kind).toBe('plaintext');
    expect(contents.value).toMatch(/^phi0 = "\*\*a\*\* `b`" OR c\n\n/);
    expect(contents.value).not.toContain('```');
  });

  test('gets no snippets', async () => {
    const { items } = await editor.open('a or ¦').ask('completion');
    expect(items.find(({ label }) => label === 'atmost')).toMatchObject({
      insertText: 'atmost(1, a, b)',
      insertTextFormat: 1,
    });
    expect(JSON.stringify(items)).not.toContain('${');
  });

  test('gets locations, a flat outline and no more folds than it wants', async () => {
    const document = editor.open(
      'd := (a or\n b or\n c)\n¦d or (a and\n b and\n c)',
      'x.bool',
      'file:///C:/a@b.bool',
    );
    const { uri } = document;
    expect(await document.ask('definition')).toEqual([{ uri, range: expect.anything() }]);
    expect((await document.ask('documentSymbol'))[0]).toEqual({
      name: 'd',
      kind: 12,
      location: { uri, range: expect.anything() },
    });
    expect(await document.ask('foldingRange')).toHaveLength(1);
    expect(editor.initialized.capabilities.renameProvider).toBe(true);
  });

  test('gets diagnostics without tags, links or a version', async () => {
    const document = editor.open('a\na or b');
    await expect.poll(() => document.history.at(-1)?.diagnostics.length).toBe(1);
    const { version, diagnostics } = document.history.at(-1);
    expect([version, ...Object.keys(diagnostics[0])]).toEqual([
      undefined,
      'range',
      'severity',
      'code',
      'source',
      'message',
    ]);
  });

  test('gets code actions as commands, which apply their edits', async () => {
    const document = editor.open('¦phi0 or a');
    const [fix] = await document.actions();
    expect(editor.initialized.capabilities.executeCommandProvider.commands).toContain(fix.command);
    await editor.request('workspace/executeCommand', fix);
    expect(document.edited(applied[0])).toBe('phi_0 or a');
    expect((await editor.open('a').action('Solve')).command).toBe('satlens.solve');
  });
});

test('a hover as plain text has no markup, and keeps the signs that the user wrote', async () => {
  const editor = await started({ capabilities: {} });
  expect(await editor.open('"¦**x** `y`" or a').hover()).toMatch(/^"\*\*x\*\* `y`"\n\nDIMACS variable 1 /);
  expect(await editor.open('p cnf 1 1\n¦-1 0', 'a.cnf').hover()).toContain('0 times as 1 and 1 time as -1.');
});

test('a snippet as plain text', () => {
  expect(snippetText('${1|all,some|} ${2:x in {${3:1}\\}} {a} \\$1$0${4}')).toBe('all x in {1} {a} $1');
});

test('a client that cannot show a document is told where the CNF is, until the server ends', async () => {
  const editor = await new Editor().start({ capabilities: {} });
  await editor.open('a').execute('satlens.showCnf');
  const [, path] = /^Open (.*) to see the CNF\.$/.exec(editor.messages.at(-1));
  expect(readFileSync(path, 'utf8')).toBe('(a)\n');
  await Promise.all([once(editor.server.child, 'exit'), editor.stop()]);
  expect(existsSync(path)).toBe(false);
});

test('a client may refuse whatever the server asks of it', async () => {
  const asked = new Set();
  const methods = [
    'client/registerCapability',
    'window/showDocument',
    'window/workDoneProgress/create',
    'workspace/codeLens/refresh',
    'workspace/configuration',
    'workspace/inlayHint/refresh',
  ];
  const editor = await started({
    capabilities: {
      workspace: {
        configuration: true,
        didChangeConfiguration: { dynamicRegistration: true },
        codeLens: { refreshSupport: true },
        inlayHint: { refreshSupport: true },
      },
      window: { workDoneProgress: true, showDocument: { support: true } },
    },
    handlers: Object.fromEntries(methods.map((method) => [method, () => asked.add(method) && refuse()])),
  });
  const document = editor.open('a');
  expect(await document.execute('satlens.showCnf')).toBe('(a)\n');
  await expect.poll(() => [...asked].sort()).toEqual(methods);
  await expect.poll(() => editor.messages.at(-1)).toMatch(/^Open /);
  expect((await document.execute('satlens.solve')).status).toBe('sat');
});

test('a command waits for the settings, at the start and after each change', async () => {
  const questions = [];
  const editor = await started({
    handlers: { 'workspace/configuration': () => new Promise((resolve) => questions.push(resolve)) },
  });
  const document = editor.open('a');
  for (const solver of ['dpll', 'linear']) {
    const solving = document.execute('satlens.solve');
    // Once this is answered, the server has the command too.
    await document.hover();
    await expect.poll(() => questions.length).toBe(1);
    questions.pop()([{ solver }]);
    expect((await solving).solver).toBe(solver);
    await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
  }
});

test('requests are refused before initialize and after shutdown', async () => {
  const editor = new Editor();
  const initialize = () => editor.request('initialize', { processId: null, rootUri: null, capabilities: {} });
  await expect(editor.open('a').hover()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await editor.connection.sendRequest('shutdown');
  await expect(editor.open('a').hover()).rejects.toMatchObject({ code: -32600 });
  await editor.connection.sendNotification('exit');
  expect(await once(editor.server.child, 'exit')).toEqual([0, null]);
});
