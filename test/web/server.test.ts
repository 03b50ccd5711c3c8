/** What the language server does in a way of its own in a browser. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { startInBrowser } from '../../scripts/lsp/browser-server.js';
import { readFileRequest, toWire, unsavedTextRequest } from '../../server/src/protocol.js';
import { limits } from '../../server/src/text/limits.js';
import { Editor } from '../support/editor.js';
import { pigeonhole } from '../support/engine.js';
import { nestings } from '../support/nestings.js';

const files = new Map();
let editor;
let workersStarted = 0;

function solveFile(name, content) {
  files.set(`file:///${name}`, Buffer.from(content));
  return editor.request('workspace/executeCommand', {
    command: 'satlens.solve',
    arguments: [`file:///${name}`],
  });
}

beforeAll(async () => {
  editor = await new Editor(await startInBrowser()).start({
    initializationOptions: { hasPanel: true, hasFiles: true },
    handlers: {
      [unsavedTextRequest.method]: () => null,
      [readFileRequest.method]: ({ uri }) => toWire(files.get(uri)),
    },
  });
  editor.server.page.on('worker', () => workersStarted++);
  await editor.configure({ analysis: { run: 'off' } });
});
afterAll(() => editor[Symbol.asyncDispose]());

// This comes first, since code that has run often takes less stack.
test("a worker's small stack is enough for the limits on nesting", async () => {
  expect(await editor.open(nestings(limits.modellingNesting)).execute('satlens.solve')).toMatchObject({
    status: 'sat',
  });
  const calls = Array.from(
    { length: limits.definitionNesting - 1 },
    (_, i) => `f${i}(a) := f${i + 1}(a) and b`,
  );
  const definitions = `${calls.join('\n')}\nf${calls.length}(a) := a\nf0(c)`;
  expect(await editor.open(definitions).execute('satlens.solve')).toMatchObject({ status: 'sat' });
  const depth = limits.uvlNesting;
  const uvl = `features\n A\nconstraints\n ${'('.repeat(depth)}A${')'.repeat(depth)}`;
  expect(await solveFile('deep.uvl', uvl)).toMatchObject({ status: 'sat' });
});

test('a cancelled worker stops by itself, without SharedArrayBuffer', async () => {
  expect(await editor.server.page.evaluate('typeof SharedArrayBuffer')).toBe('undefined');
  const [easy, hard] = [editor.open('a'), editor.open(pigeonhole(12))];
  await easy.execute('satlens.solve');
  const before = workersStarted;
  for (let round = 0; round < 10; round++) {
    const cancel = new CancellationTokenSource();
    const solving = hard.execute('satlens.solve', {}, cancel.token);
    await editor.server.page.waitForTimeout(500);
    expect(await hard.hover()).toContain('variable');
    cancel.cancel();
    await expect(solving).rejects.toThrow(/cancelled/);
  }
  // Each worker that missed its flag would be replaced.
  expect(workersStarted - before).toBeLessThan(5);
  expect(before).toBeGreaterThan(0);
});

test('the time limit ends a hard search', async () => {
  await editor.configure({ timeLimit: 0.3, analysis: { run: 'off' } });
  expect(await editor.open(pigeonhole(12)).execute('satlens.solve')).toMatchObject({ reason: 'timeout' });
  await editor.configure({ analysis: { run: 'off' } });
});

test('each packing is read', async () => {
  const [xz, bz2] = ['xz', 'bz2'].map((ending) => readFileSync(`test/cases/packed.cnf.${ending}`));
  expect(await solveFile('packed.cnf.xz', xz)).toMatchObject({ status: 'sat' });
  expect(await solveFile('packed.cnf.bz2', bz2)).toMatchObject({ status: 'sat' });
  const gz = gzipSync('p cnf 1 1\n-1 0\n');
  expect(await solveFile('packed.cnf.gz', gz)).toMatchObject({ models: [{ 1: false }] });
  await expect(solveFile('cut.cnf.gz', gz.subarray(0, -3))).rejects.toThrow('damaged or cut off');
  const joined = Buffer.concat([gzipSync('p cnf 1 2\n-1 0\n'), Buffer.alloc(5), gzipSync('1 0\n')]);
  expect(await solveFile('joined.cnf.gz', joined)).toMatchObject({ status: 'unsat' });
  const hashed = execFileSync('xz', ['--check=sha256'], { input: 'p cnf 1 1\n-1 0\n' });
  expect(await solveFile('hashed.cnf.xz', hashed)).toMatchObject({ models: [{ 1: false }] });
});

test('the textbook solvers run, and a program says that it needs the desktop', async () => {
  const document = editor.open('a and not b');
  const offered = (await editor.request('satlens/solvers', null)).map(({ name }) => name);
  expect(offered).toEqual([
    'cadical',
    'dpll',
    'davis-putnam',
    'branching',
    'linear',
    'cdcl',
    'resolution',
    'tableau',
  ]);
  for (const solver of offered)
    expect((await document.execute('satlens.solve', { solver })).models).toEqual([{ a: true, b: false }]);
  await expect(document.execute('satlens.solve', { solver: 'minisat' })).rejects.toThrow('needs the desktop');
});
