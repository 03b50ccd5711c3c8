/** A bug in a worker reaches whoever can report it, with its message and its place in the sources. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { toError, toFailure } from '../../server/src/jobs/messages.js';
import { Editor } from '../support/editor.js';
import { buildWith } from '../support/faulty-build.js';

/** Every job fails when it first looks whether it is cancelled. */
const faultyBuild = () => buildWith(`Atomics.load = () => { throw new TypeError('planted bug'); };`);
const source = 'server/src/host/node/workers.ts';
const line = readFileSync(source, 'utf8').split('Atomics.load')[0].split('\n').length;
const stack = new RegExp(`TypeError: planted bug\n[^]*${source}:${line}\\b[^]*server/src/jobs/worker.ts:`);

const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' });

test.each(['solve', 'count', 'explain', 'check', 'prove'])('%s shows it on standard error', (command) =>
  expect(node(join(faultyBuild(), 'cli.cjs'), command, '-e', 'a or b; prove a').stderr).toMatch(stack),
);

test('the library has it as the cause, and warns of it', () => {
  const { stdout, stderr } = node(
    '-e',
    `const { count, models, parse, solve } = require(process.argv[1]);
    const problem = parse('a or b');
    const endings = [solve(problem), count(problem), models(problem).next()].map((work) => work.catch((error) => error));
    Promise.all(endings).then((all) => console.log(JSON.stringify(all.map(({ reason, cause }) => [reason, cause.message, cause.stack]))));`,
    join(faultyBuild(), 'index.cjs'),
  );
  expect(JSON.parse(stdout)).toEqual(Array(3).fill(['crashed', 'planted bug', expect.stringMatching(stack)]));
  expect(stderr).toContain('SATLENS_WORKER_CRASH');
  expect(stderr).toMatch(stack);
});

test.each([
  ['a or b', 'undecided: the worker crashed'],
  ['var x[1..600]\nforall i, j in 1..600: x[i] or x[j]', 'not expanded: the worker crashed'],
])('the server logs it, and the lens blames no size: %j', async (text, verdict) => {
  const editor = new Editor(startInNode([], faultyBuild()));
  const log = [];
  editor.connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  await editor.start();
  onTestFinished(() => editor.stop());
  const document = editor.open(text);
  await expect.poll(() => document.lens()).toContain(verdict);
  expect(log.join('\n')).toMatch(stack);
});

test.each([
  ['Array buffer allocation failed', 'memory', false],
  ['Invalid typed array length: 9000000000', 'memory', true],
  ['Invalid typed array length: -1', 'crashed', true],
])('%s is taken for %s, and kept if it may be a bug', (message, reason, isKept) => {
  const error = toError(toFailure(new RangeError(message)));
  expect([error.reason, error.cause?.message]).toEqual([reason, isKept ? message : undefined]);
});
