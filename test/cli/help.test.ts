import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../server/src/cli/catalog.js';
import { argumentsIn, cli, examplesIn, folderWith, NOT_FOR_EVERY_SHELL, satlens } from '../support/cli.js';

const help = satlens(['--help']).stdout;
const examples = examplesIn(help);

test('each command has a line and an example, within 80 columns', () => {
  expect([...examples.keys()]).toEqual([...catalog.keys(), 'help']);
  expect(help.split('\n').filter(({ length }) => length > 80)).toEqual([]);
});

test('the examples mean the same in cmd.exe and in a Unix shell', () =>
  expect([...examples.values()].filter((line) => NOT_FOR_EVERY_SHELL.test(line))).toEqual([]));

test.each([...examples].filter(([name]) => name !== 'lsp' && name !== 'help'))(
  'the example of %s runs in an empty folder',
  (_, line) =>
    expect(satlens(argumentsIn(line), { cwd: folderWith() })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/\S/),
      stderr: '',
    }),
);

test("the example of help shows a command's options and its example", () => {
  const { stdout } = satlens(argumentsIn(examples.get('help')));
  expect(stdout).toContain('--solver');
  expect(stdout).toContain(examples.get('solve'));
});

test('the example of lsp answers', async () => {
  const server = spawn(process.execPath, [cli, ...argumentsIn(examples.get('lsp'))]);
  onTestFinished(() => void server.kill());
  const request = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { capabilities: {} },
  });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  expect(String(await once(server.stdout, 'data'))).toMatch(/^Content-Length/);
});
